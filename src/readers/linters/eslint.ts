import { eachLine, type LogReader, sections, upTo } from "../reader.js";

/** The default format: a file's absolute path, and below it a row for each problem. */
export const eslint: LogReader = (lines) =>
  sections(lines, /^(\/.+)$/).flatMap(({ groups: [path = ""], body }) =>
    eachLine(/^ +(\d+):(\d+) +(error|warning) +(\S.*)$/, ([line, column, level, text = ""]) => ({
      path,
      line: Number(line),
      column: Number(column),
      rule: "build-log",
      level: level === "error" ? "error" : "warning",
      message: text
        .split(/ {2,}/)
        .map((cell, index) => (index === 0 ? cell : `[${cell}]`))
        .join(" "),
    }))(upTo(body, /^(?! )/)),
  );
