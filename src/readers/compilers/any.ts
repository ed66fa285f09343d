import { shellcheckRule } from "../linters/shellcheck.js";
import type { LogPlace, LogReader } from "../reader.js";
import { diagnostic, quotedBelow } from "./diagnostic.js";

/** `file:line:column: message`, as Go's compiler and most linters print. A line of context is indented further. */
const oneLine: LogReader = (lines) =>
  lines.flatMap((text, index) => {
    const [, path, row, column, said] = /^\s*(?:[\w-]+: )?([^\s:][^:]*):(\d+):(\d+):? (\S.*)$/.exec(text) ?? [];
    if (!path || !said) return [];
    const place: LogPlace = { path, line: Number(row), column: Number(column) };
    const [, message = "", code] = /^\w+: (.*) \[(SC\d+)\]$/.exec(said) ?? [];
    if (code) return [{ ...place, ...shellcheckRule(code), message, script: {} }];
    if (/^(?:note|remark|info|help):/i.test(said)) return [];
    return [diagnostic({ ...place, quoted: quotedBelow(lines, index, Number(row)) }, said)];
  });

/** The message, and below it `--> file:line:column`, as rustc, ruff and nixfmt-rs print. */
const twoLines: LogReader = (lines) =>
  lines.flatMap((text, index) => {
    const [, path, row, column] = /^ *(?:-->|┌─) ([^:]+):(\d+):(\d+)$/.exec(text) ?? [];
    const message = lines[index - 1] ?? "";
    if (!path || !message || /^(?:note|help):/.test(message)) return [];
    return [
      diagnostic(
        { path, line: Number(row), column: Number(column), quoted: quotedBelow(lines, index, Number(row)) },
        message,
      ),
    ];
  });

/** The two forms that many tools share. A tool's own reader goes before it. */
export const anyCompiler: LogReader = (lines) => [...oneLine(lines), ...twoLines(lines)];
