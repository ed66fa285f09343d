import { eachLine, type Reader, unformatted } from "../reader.js";

const changed = eachLine(/^\[warn\] (?!Code style issues )(.+)$/, ([path = ""]) => unformatted(path, "prettier"));

const unreadable = eachLine(
  /^\[error\] ([^:]+): (\w*Error: .*) \((\d+):(\d+)\)$/,
  ([path = "", message = "", line, column]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: "prettier",
    message,
  }),
);

export const prettier: Reader = (lines) => [...changed(lines), ...unreadable(lines)];
