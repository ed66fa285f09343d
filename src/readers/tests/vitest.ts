import { failedTest, type LogReader, placesIn, sections, upTo } from "../reader.js";

export const vitest: LogReader = (lines) =>
  sections(lines, /^ FAIL {2}(?:[^>]* > )?(.+)$/).flatMap(({ groups: [name = ""], body }) => {
    const failure = upTo(body, /^⎯/);
    // A function's name may stand before the path, and a path may hold spaces.
    const frames = failure.flatMap((text) => [
      ...placesIn([text], /^ ❯ (.+):(\d+):(\d+)$/),
      ...placesIn([text], /^ ❯ \S+ (.+):(\d+):(\d+)$/),
    ]);
    return failedTest(name, upTo(failure, /^ ❯ /), frames);
  });
