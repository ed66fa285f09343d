import type { Elsewhere } from "../fixes/values.js";
import type { Project, ProjectFile } from "./project.js";

/** What Nix computes is as unknown as a command's output. */
const computed = "$(nix)";
const shellValue = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|\$\([^)]*\)|\\.|[^\s;"'])*/s;

/** The values that other files give to the variables of a script in `file`. Where unsure, it finds too many. */
export function elsewhereFor(
  project: Project,
  file: string | undefined,
  sourced: () => readonly Pick<ProjectFile, "text">[],
): Elsewhere {
  const inSourced = remembered((name) => sourced().flatMap(({ text }) => valuesIn(name, { text })));
  const anywhere = remembered((name) => [
    ...inSourced(name),
    ...project.mentioning(name, file).flatMap((other) => valuesIn(name, other)),
  ]);
  return { sourced: inSourced, anywhere };
}

function remembered(find: (name: string) => string[]): (name: string) => string[] {
  const known = new Map<string, string[]>();
  return (name) => {
    const values = known.get(name) ?? [...new Set(find(name))];
    known.set(name, values);
    return values;
  };
}

/** Reads `a=b` as shell does, and `a = b`, `a ? b`, `A: b` and `--set a b` as Nix, make and YAML do. */
function valuesIn(name: string, { text, parsed }: Pick<ProjectFile, "text" | "parsed">): string[] {
  const isNix = parsed !== undefined;
  const spaced = isNix
    ? `"? +[=?] |(?<=--set(?:-default)? +${name}) `
    : name === name.toUpperCase()
      ? " +[:+?]?=|: "
      : " += ";
  const given = new RegExp(`(?<![\\w$\\{-])${name}(?:(\\+?=)|${spaced})`, "g");
  return [...text.matchAll(given)].flatMap(({ 0: head, 1: operator, index }) => {
    const rest = text.slice(index + head.length, index + head.length + 500);
    if (operator === "+=") return "$@";
    const word = (operator ? shellValue.exec(rest)?.[0] : /^ *([^\n;,]*)/.exec(rest)?.[1]?.trim()) ?? "";
    // `IFS=: read` holds for that command alone.
    if (operator && /^ +read\b/.test(rest.slice(word.length))) return [];
    if (!isNix) return word;
    const isWritten = operator || /^(?:"|\d|\.{0,2}\/)/.test(word);
    return isWritten ? word.replace(/(?<!'')\$\{[^}]*\}(\/)?/g, (_, slash?: string) => slash ?? computed) : computed;
  });
}
