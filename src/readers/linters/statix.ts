import { eachLine, type LogReader } from "../reader.js";
import { readBoxes } from "./boxes.js";

const drawn: LogReader = (lines) =>
  readBoxes(lines).flatMap(({ title, path, line, column, labels }) => {
    const [, code, heading] = /^\[([WEI]\d+)\] \w+: (.+)$/.exec(title) ?? [];
    const message = [heading, ...labels.map(({ text }) => text)].join(": ");
    return code ? [{ path, line, column, rule: `statix-${code}`, message }] : [];
  });

/** `-o errfmt`, which git-hooks.nix asks for. */
const errfmt = eachLine(
  /^([^>]+)>(\d+):(\d+):([WEI]):(\d+):(.*)$/,
  ([path = "", line, column, kind, code = "", message = ""]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: `statix-${kind}${code.padStart(2, "0")}`,
    message,
  }),
);

export const statix: LogReader = (lines) => [...drawn(lines), ...errfmt(lines)];
