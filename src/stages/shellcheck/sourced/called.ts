import type { Span } from "../../../nix/syntax/tree.js";
import { unquoted } from "../../../shell/outline.js";
import { GateError } from "../../../system/errors.js";
import type { ShellCheckComment } from "../comments.js";
import { Structure } from "../fixes/structure.js";
import { escaped } from "./project.js";

const [unreachable, neverCalled] = [2317, 2329];

/** Tells the comments that take a function for dead code, though the script hands it to `trap` or to another command. */
export function indirectCalls(text: string): (comment: ShellCheckComment, span: Span) => boolean {
  let structure: Structure | undefined;
  const known = new Map<string, boolean>();
  const isHandedOn = (name: string, depth: number): boolean => {
    if (known.has(name) || depth > 50) return known.get(name) ?? false;
    known.set(name, false);
    const use = new RegExp(`(?<![\\w$-])${escaped(name)}(?![\\w-]|\\s*\\(\\)|=)`, "g");
    const found = [...text.matchAll(use)].some(({ index }) => {
      const before = text.slice(text.lastIndexOf("\n", index) + 1, index);
      if (/(?:^|\s)#|\bfunction +$/.test(before)) return false;
      if (/\b(?:trap|complete|export -f|declare -f)\s|=\(?["']?$/.test(before)) return true;
      const { word, command } = structure?.wordAt(index) ?? {};
      if (word && word !== command?.words[0] && unquoted(word) === name) return true;
      const caller = structure?.functionAt(index)?.name;
      return caller !== undefined && isHandedOn(caller, depth + 1);
    });
    known.set(name, found);
    return found;
  };
  return ({ code }, { end }) => {
    if (code !== unreachable && code !== neverCalled) return false;
    try {
      structure ??= new Structure(text);
    } catch (error) {
      if (error instanceof GateError) return false;
      throw error;
    }
    const name = structure.functionAt(end - 1)?.name;
    return name !== undefined && isHandedOn(name, 0);
  };
}
