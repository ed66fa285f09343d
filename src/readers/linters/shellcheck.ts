import type { LogReader, Reported } from "../reader.js";

const tabWidth = 8;

export function shellcheckRule(code: string): Pick<Reported, "rule" | "url"> {
  return { rule: code, url: `https://www.shellcheck.net/wiki/${code}` };
}

/** ShellCheck's default format: "In PATH line N:", the line, and under it one marker for each finding. */
export const shellcheck: LogReader = (lines) => {
  const found: Reported[] = [];
  for (const [index, heading] of lines.entries()) {
    const [, path, line] = /^In (.+) line (\d+):$/.exec(heading) ?? [];
    if (!path) continue;
    const quoted = lines[index + 1] ?? "";
    for (let at = index + 2; ; at++) {
      const [, indent = "", code, message = ""] =
        /^( *)\^-*\^? (SC\d+)(?: \(\w+\))?: (.*)$/.exec(lines[at] ?? "") ?? [];
      if (!code) break;
      const column = columnAt(quoted, indent.length);
      found.push({ path, line: Number(line), column, ...shellcheckRule(code), message, script: { quoted } });
    }
  }
  return found;
};

/** The marker stands where a terminal shows the character, with tabs expanded. */
function columnAt(line: string, width: number): number {
  let [column, shown] = [1, 0];
  for (const character of line) {
    if (shown >= width) break;
    shown += character === "\t" ? tabWidth - (shown % tabWidth) : 1;
    column++;
  }
  return column;
}
