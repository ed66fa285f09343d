import { eachLine, type LogReader, summedUp, unformatted } from "../reader.js";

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

const summary = /^(?:\[warn\] Code style issues |Error occurred when checking code style |\[error\] [> ] *\d* \|)/;

export const prettier: LogReader = summedUp(summary, (lines) => [...changed(lines), ...unreadable(lines)]);
