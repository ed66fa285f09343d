import { excerpt, type LogReader, sections, upTo } from "../reader.js";
import { diagnostic } from "./diagnostic.js";

/** `a.ts(1,7): error` when piped, and `a.ts:1:7 - error` on a terminal. The reasons follow, indented. */
export const tsc: LogReader = (lines) =>
  sections(lines, /^(\S.*)[(:](\d+)[,:](\d+)(?:\):| -) ((?:error|warning) TS\d+: .*)$/).map(({ groups, body }) => {
    const [path = "", line, column, message = ""] = groups;
    return diagnostic(
      { path, line: Number(line), column: Number(column) },
      excerpt([message, ...upTo(body, /^(?! {2})/)]),
    );
  });
