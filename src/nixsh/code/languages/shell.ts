import { covers, type Hole, hole, invocation, type Outline, unquoted } from "../../../shell/outline.js";
import type { TracedText } from "../traced-text.js";
import type { CodeContext, ContextAt } from "../uses.js";
import { anyOf, token } from "./scanner.js";

/** The context of each value in code for another shell, or for a trap of the script's own. */
export function contextsInShell(code: TracedText, outline: Outline, isTrap: boolean): ContextAt {
  const holes = new Map(outline.holes.map((found) => [found.offset, found]));
  return (index) => {
    const found = holes.get(index);
    const takesVariable = isTrap && found && !code[index]?.value?.isIndirect && isData(found);
    return { ...contextOf(found), trapHole: takesVariable ? found : undefined };
  };
}

/** Not so in `trap "${NAME}" EXIT`, where the value is meant to be the command. */
function isData({ quoting, role, command, offset }: Hole): boolean {
  const [program] = invocation(command);
  const isProgram = program?.text === hole && covers(program, offset);
  return quoting !== "verbatim" && (role === undefined || role === "operand" || role === "pattern") && !isProgram;
}

function contextOf(found: Hole | undefined): CodeContext {
  const { quoting = "none", role, document, inBackticks } = found ?? {};
  const expands = "$`\\";
  // Backticks and here-documents end before the shell looks at the quotes inside them.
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
