import type { SourceText } from "../system/text/source-text.js";

const directive = /(?:#|\/\*)\s*nixgate:? +disable(-file)?=([\w-]+(?:, *[\w-]+)*)/g;
const commentLine = /^\s*(#|\/\*)/;

/**
 * Whether `# nixgate disable=RULE` stands on the line or among the comments right above it, or `disable-file` anywhere.
 * It goes by the text, so that a shell comment inside a Nix string counts too.
 */
export function silencer(source: SourceText, rule: string): (line: number) => boolean {
  const lines = new Set<number>();
  for (const match of source.text.matchAll(directive)) {
    const [, wholeFile, rules = ""] = match;
    if (!rules.split(/, */).includes(rule)) continue;
    if (wholeFile) return () => true;
    let { line } = source.position(match.index);
    lines.add(line);
    while (commentLine.test(source.line(line))) lines.add(++line);
  }
  return (line) => lines.has(line);
}
