import { eachLine, type Reader } from "./reader.js";
import { shellcheckRule } from "./shellcheck.js";

/** `file:line:column: message`, as compilers and most linters print. */
const oneLine = eachLine(/^\s*([^\s:][^:]*):(\d+):(\d+):? +(\S.*)$/, ([path = "", line, column, text = ""]) => {
  const place = { path, line: Number(line), column: Number(column) };
  const [, message = "", code] = /^\w+: (.*) \[(SC\d+)\]$/.exec(text) ?? [];
  if (code) return { ...place, ...shellcheckRule(code), message, script: {} };
  if (text.startsWith("note:")) return undefined;
  return { ...place, rule: "build-log", message: text, level: /^warning\b/i.test(text) ? "warning" : "error" };
});

/** The message, and below it `--> file:line:column`, as rustc, ruff and nixfmt-rs print. */
const twoLines: Reader = (lines) =>
  lines.flatMap((text, index) => {
    const [, path, line, column] = /^ *(?:-->|┌─) ([^:]+):(\d+):(\d+)$/.exec(text) ?? [];
    const message = lines[index - 1] ?? "";
    if (!path || !message || /^(?:note|help):/.test(message)) return [];
    const level = /^warning/i.test(message) ? "warning" : "error";
    return [{ path, line: Number(line), column: Number(column), rule: "build-log", message, level } as const];
  });

export const compiler: Reader = (lines) => [...oneLine(lines), ...twoLines(lines)];
