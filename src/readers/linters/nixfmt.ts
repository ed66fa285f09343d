import { eachLine, type LogReader, unformatted } from "../reader.js";

const changed = eachLine(/^(.+): not formatted$/, ([path = ""]) => unformatted(path, "nixfmt"));

/** A parse error is its place alone on a line, then an excerpt, then what was unexpected. */
const unreadable: LogReader = (lines) =>
  lines.flatMap((text, index) => {
    const [, path, line, column] = /^(.+\.nix):(\d+):(\d+):$/.exec(text) ?? [];
    const reasons = path
      ? lines.slice(index + 1, index + 6).filter((next) => /^(?:unexpected|expecting) /.test(next))
      : [];
    if (!path || reasons.length === 0) return [];
    const message = `nixfmt cannot read this file: ${reasons.join(", ")}`;
    return [{ path, line: Number(line), column: Number(column), rule: "nixfmt", message }];
  });

export const nixfmt: LogReader = (lines) => [...changed(lines), ...unreadable(lines)];
