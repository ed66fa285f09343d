import { failedTest, type LogReader, placesIn, type Reported, sections, upTo } from "../reader.js";
import { nativeFrames, tracebackFailure } from "./python.js";

/** A frame ends in nothing, in the exception's name, or in the function's. */
const frame = /^(\S[^:]*):(\d+):(?: in \S+| [\w.]*)?$/;

/** The FAILURES and ERRORS sections, in every style of `--tb`. */
export const pytest: LogReader = (lines) =>
  sections(lines, /^=+ (.+) =+$/).flatMap(({ groups: [title], body }) => {
    if (title !== "FAILURES" && title !== "ERRORS") return [];
    const tests = sections(body, /^_+ (?!_ )(.+) _+$/);
    if (tests.length === 0) return oneLineEach(body);
    return tests.flatMap(({ groups: [name = ""], body: all }) => {
      return failure(name.replace(/^ERROR (?:at )?/, "The "), upTo(all, /^-+ Captured .* -+$/));
    });
  });

function failure(name: string, lines: readonly string[]): Reported[] {
  // Of chained exceptions, the last is the one that failed the test.
  const last = lines.slice(
    lines.findLastIndex((line) => /^(?:During handling of|The) (?:the )?above exception/.test(line)) + 1,
  );
  const said = last.filter((line) => /^E( |$)/.test(line));
  if (said.length === 0) return tracebackFailure(name, last);
  const places = [...placesIn(last, frame), ...nativeFrames(said)].reverse();
  return failedTest(
    name,
    said.map((line) => line.slice(1)),
    places,
  );
}

function oneLineEach(lines: readonly string[]): Reported[] {
  return lines.flatMap((text) => {
    const [, path, line, said = ""] = /^(\/[^:]+):(\d+): (.+)$/.exec(text) ?? [];
    return path ? failedTest("A test", [said], [{ path, line: Number(line) }]) : [];
  });
}
