import type { Span } from "../../../nix/syntax/tree.js";
import type { Structure } from "./structure.js";

/** Why `|| exit` after a `cd`, `pushd` or `popd` may end a script that works, or nothing if it cannot. */
export function exitRisk({ start, end }: Span, structure: Structure): string | undefined {
  const { text } = structure;
  const before = text.slice(Math.max(0, start - 500), start).replace(/[ \t]#.*$/gm, "");
  const after = text.slice(end, end + 500).replace(/(?<=^|\s)#.*/g, "");
  if (/(?:[&|]|!|\btime)[\s\\]*$/.test(before) || !/^[ \t]*(?:[;\n)`]|$)/.test(after))
    return "the command is part of a longer list, whose other commands would then end the script too";
  if (/2>|&>|>&/.test(text.slice(start, end))) return "the command's errors are hidden, so it may be allowed to fail";
  const next = after.replace(/^(?:[\s;)]|(?:fi|done|esac)\b)*/, "");
  if (/^.*(?:\$\{?\?|PIPESTATUS)/.test(next) || /^(?:then|do|return\s*(?:[;\n]|$)|&&|\|\|)/.test(next))
    return "the script looks at the command's status itself";
  const within = structure.functionAt(start);
  if (within && /^(?:\}|else\b|elif\b)/.test(next)) return "the command's status is what its function returns";
  const isHandedOn = within && !structure.callsOf(within.name).areAll;
  return isHandedOn ? "this function may run in a trap or in another shell, which exit would end" : undefined;
}
