import type { LogPlace, LogReader, Reported } from "../reader.js";
import { diagnostic, quotedBelow } from "./diagnostic.js";

/** gcc and clang. An error in a library's template or macro belongs to the line that used it. */
export const gcc: LogReader = (lines) => {
  const found: Reported[] = [];
  let required: LogPlace[] = [];
  let users: LogPlace[] = [];
  for (const [index, text] of lines.entries()) {
    const [, path, row, column, said] = /^([^\s:][^:]*):(\d+):(\d+): (.+)$/.exec(text) ?? [];
    if (!path || !said) continue;
    const place = { path, line: Number(row), column: Number(column), quoted: quotedBelow(lines, index, Number(row)) };
    // gcc names the users before the error, and clang after it.
    if (said.startsWith(" ")) required.push(place);
    else if (said.startsWith("note: in ")) users.push(place);
    else if (/^(?:fatal error|error|warning): /.test(said) && !/ \[SC\d+\]$/.test(said)) {
      [users, required] = [required, []];
      found.push({ ...diagnostic(place, said), otherwise: users });
    }
  }
  return found;
};
