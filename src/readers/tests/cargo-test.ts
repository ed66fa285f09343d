import { failedTest, type LogPlace, type LogReader, sections, upTo } from "../reader.js";

const panic = /^ *thread '(.*?)' (?:\(\d+\) )?panicked at (?:'(.*)', )?(.+):(\d+):(\d+):?$/;
const endOfPanic = /^ *(?:$|note: run with|stack backtrace:)/;

/** The panics of the tests that libtest or nextest lists as failed. Other tests may panic on purpose. */
export const cargoTest: LogReader = (lines) => {
  const failed = failedTests(lines);
  const panics = sections(lines, panic).filter(({ groups: [thread = ""] }) => failed.has(thread));
  return [
    ...panics.flatMap(({ groups: [thread = "", inline, path = "", line, column], body }) => {
      const place: LogPlace = { path, line: Number(line), column: Number(column) };
      return failedTest(thread, inline ? [inline] : upTo(body, endOfPanic), [place]);
    }),
    // The lines in a doc test's own messages are those of a program that rustdoc made.
    ...sections(lines, /^---- (?:(.+?) - .*\(line (\d+)\)|.+) stdout ----$/).flatMap(
      ({ groups: [path, line], body }) => {
        const said = upTo(sections(upTo(body, /^failures:$/), panic)[0]?.body ?? body, endOfPanic);
        return path ? failedTest("The doc test", said, [{ path, line: Number(line) }]) : [];
      },
    ),
  ];
};

function failedTests(lines: readonly string[]): Set<string> {
  const lists = sections(lines, /^failures:$/).flatMap(({ body }) => upTo(body, /^(?! {4}\S)/));
  const ofNextest = lines.flatMap((text) => /^ +FAIL \[.*\] .* (\S+)$/.exec(text)?.[1] ?? []);
  return new Set([...lists.map((name) => name.trim()), ...ofNextest]);
}
