// Finds the commands that the README and the manual show, in code spans and in code blocks.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";
import { project } from "../project.js";

/** Each code span, and each line of a code block that is not a program's output, without a prompt or a comment. */
export function codeIn(markdown: string): string[] {
  const found: string[] = [];
  marked.walkTokens(marked.lexer(markdown), (token: Token) => {
    if (token.type === "codespan") found.push(token.text);
    if (token.type !== "code") return;
    const lines: string[] = token.text.replace(/ \\\n\s*/g, " ").split("\n");
    const isSession = ["text", "console", ""].includes(token.lang ?? "");
    found.push(...lines.filter((line) => !isSession || line.startsWith("$ ")));
  });
  return found.flatMap((line) =>
    line
      .replace(/\s+# .*/, "")
      .replace(/^\s*(?:\$ |(?:- )?run: |exec )?/, "")
      .split(/ (?:&&|\|\|?|>) /),
  );
}

export const codeOf = (page: string) => codeIn(readFileSync(join(project, page), "utf8"));
const allCode = globSync(["README.md", "docs/*.md"], { cwd: project }).flatMap(codeOf);

/** The distinct first groups of the pattern, over all code that is shown. Variables may stand before it. */
export function shown(pattern: RegExp, code = allCode): string[] {
  const whole = new RegExp(`^(?:[A-Z_]+=\\S* )*(?:${pattern.source})$`);
  return [...new Set(code.flatMap((line) => whole.exec(line)?.[1]?.trim() ?? []))];
}

/** Its group is the arguments. What ends in a bracket is a check run's name. */
export const nixgateCall = /(?!.*\)$)(?:nixgate|nix run github:\S+\/nixgate\S*(?:(?! -- ).)*(?: --)?)((?: .*)?)/;
