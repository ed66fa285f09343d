import { failedTest, type LogPlace, type LogReader, placesIn, type Reported, sections, upTo } from "../reader.js";

const nativeFrame = /^E? +File "(.+)", line (\d+)/;

/** Python's own traceback. What was raised follows the last frame. */
export function tracebackFailure(name: string, lines: readonly string[]): Reported[] {
  const lastFrame = lines.findLastIndex((line) => nativeFrame.test(line));
  const raised = lines.findIndex((line, at) => at > lastFrame && /^\S/.test(line));
  return failedTest(name, raised < 0 ? [] : lines.slice(raised), nativeFrames(lines).reverse());
}

export function nativeFrames(lines: readonly string[]): LogPlace[] {
  return placesIn(lines, nativeFrame);
}

/** The standard library's runner, which Django's builds on. */
export const unittest: LogReader = (lines) =>
  sections(lines, /^(?:FAIL|ERROR): (\S+) \(/).flatMap(({ groups: [name = ""], body: [rule = "", ...rest] }) => {
    // A test's doc string stands between the heading and the rule.
    const body = /^-{70}$/.test(rule) ? rest : /^-{70}$/.test(rest[0] ?? "") ? rest.slice(1) : [];
    return tracebackFailure(name, upTo(body, /^[-=]{70}$/));
  });
