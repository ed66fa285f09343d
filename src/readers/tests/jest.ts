import { failedTest, type LogReader, sections, upTo } from "../reader.js";
import { stackFrames } from "./javascript.js";

export const jest: LogReader = (lines) =>
  sections(lines, /^ {2}● (.+)$/).flatMap(({ groups: [name = ""], body }) => {
    // Jest shows what passing tests logged under the same mark.
    if (name === "Console") return [];
    const failure = upTo(body, /^ {0,2}\S/);
    const frames = stackFrames(failure.filter((text) => /^ +at /.test(text)));
    return failedTest(name, upTo(failure, /^[ >]+(?:at |\d+ \|)/), frames);
  });
