import { type Hole, unquoted } from "../../../shell/outline.js";
import type { Place } from "../text.js";
import { anyOf, token } from "./scanner.js";

/** What is active at a spot of another shell's code. */
export function placeInShell(spot: Hole | undefined): Place {
  const { quoting = "none", role, document, inBackticks } = spot ?? {};
  const expands = "$`\\";
  const always = [
    !!inBackticks && /[`\\]/,
    !!document && token(`\n${unquoted(document.delimiter)}\n`),
    !!document?.stripsTabs && /(?<=\n\t*)\t/,
  ];
  const afterDollar = /(?<=\$)[({[]/;
  if (quoting === "single")
    return { active: anyOf("'", ...always), undoes: inBackticks || document ? undefined : "shell" };
  if (quoting === "ansi") return { active: anyOf("'\\", ...always) };
  if (quoting === "comment") return { active: anyOf("\n", ...always) };
  if (quoting === "verbatim") return { active: anyOf("", ...always) };
  if (quoting === "none" || role)
    return { active: anyOf(` \t\n"&'()*;<>?[]{|}${expands}`, ...always), atEnds: /^[#~!]/ };
  return { active: anyOf(quoting === "double" ? `"${expands}` : expands, afterDollar, ...always) };
}
