import type { Span } from "../../../nix/syntax/tree.js";
import { hole } from "../../../shell/outline.js";
import { partsOf } from "../../../shell/slices.js";
import type { Structure } from "./structure.js";

/** A fix, with the stretch of the script from its first splice to its last. */
export interface Proposal extends Span {
  readonly covered: string;
  readonly structure: Structure;
}

/** Backticks take one level of backslashes away, and end even in a comment or a here-document. */
export function keepsSubstitution({ covered, start, structure }: Proposal): boolean {
  const differs = /\\[$`\\"\n]|^`\(|(?:^`|[\s;])#|<<(?!<)|\bcase\b/;
  return /^`[^`]*`$/.test(covered) && !differs.test(covered.replaceAll("<<<", "")) && structure.text[start - 1] !== "$";
}

/** Bash expands a reference to an array's items differently in braces. */
export function keepsVariable(proposal: Proposal): boolean {
  const name = /^\$([A-Za-z_]\w*|\d)$/.exec(proposal.covered)?.[1];
  return !!name && !nameGoesOn(proposal) && !proposal.structure.itemReferences.has(name);
}

/** Lines are joined and brace lists expanded first, so `$a{1,2}` reads `a1` and `a2`. */
function nameGoesOn({ covered, end, structure }: Proposal): boolean {
  return /^\$\w+$/.test(covered) && /^(?:\{|\\\n\w|(?:,\S*)?\}[\w{])/.test(structure.text.slice(end, end + 200));
}

/** In double quotes, `${a:-~}` has no home folder and `${a:-'b'}` keeps its single quotes. */
export function readsTheSameInQuotes(proposal: Proposal): boolean {
  const isOperandPlain = !proposal.covered.startsWith("${") || !/[~'\\]/.test(proposal.covered);
  return isOperandPlain && !nameGoesOn(proposal);
}

/** ShellCheck takes the `=` of `[key]+=value` for text too, so the quote must open at an item's start or after a closed part. */
export function keepsArrayItem({ covered, start, structure }: Proposal): boolean {
  return /^[\w=.,:/+@%-]+$/.test(covered) && /[\s("'}]/.test(structure.text.charAt(start - 1));
}

/** In an associative array, a subscript is text and not a sum. */
export function keepsArithmetic({ covered, start, structure: { text } }: Proposal): boolean {
  if (!/^\$?\(.*\)$/s.test(covered)) return false;
  const [, array] = /(\w+)\[\s*$/.exec(text.slice(Math.max(0, start - 200), start)) ?? [];
  return !array || (new RegExp(`\\b${array}=\\(`).test(text) && !/\b(?:declare|typeset|local) +-\w*A/.test(text));
}

/** `[ "$a" ]` to `[ -n "$a" ]`, and `[ -a "$f" ]` to `[ -e "$f" ]`. */
export function keepsUnaryTest(proposal: Proposal): boolean {
  const { isDouble, operands } = testAround(proposal);
  return isDouble || (operands.length === (proposal.covered ? 2 : 1) && operands.every(isOneWord));
}

/** `[ "x$a" = xb ]` to `[ "$a" = b ]`. */
export function keepsComparison(proposal: Proposal): boolean {
  const { isDouble, operands } = testAround(proposal);
  const [left = "", , right = ""] = operands;
  const letters = [left, right].map((side) => /^["']?(x)(?:["'\w$]|$)/i.exec(side)?.[1]);
  const areWords = isDouble ? !`${left}${right}`.includes(hole) : operands.every(isOneWord);
  return operands.length === 3 && areWords && letters[0] !== undefined && letters[0] === letters[1];
}

/** `[[` computes with the operands of `-eq`, so `08` fails there. */
export function keepsTest(proposal: Proposal): boolean {
  const { operands } = testAround(proposal);
  const operator = operands.at(-2) ?? "-n";
  const isSame =
    operands.length === 3 ? /^(?:==?|!=|-nt|-ot|-ef)$/.test(operator) : /^-[b-hknprsuwxzLS]$/.test(operator);
  const isPlain = operands.length <= 3 && operands.every(isOneWord) && !/^[-!]/.test(operands.at(-1) ?? "-");
  return isSame && isPlain && !proposal.structure.matchesLoosely;
}

function testAround({ start, structure }: Proposal): { isDouble: boolean; operands: string[] } {
  const [opener, ...words] = structure.wordAt(start)?.command.words.map(({ text }) => text) ?? [];
  return { isDouble: opener === "[[", operands: opener === "test" ? words : words.slice(0, -1) };
}

function isOneWord(word: string): boolean {
  return partsOf(word).every(({ kind, text, quoted }) =>
    kind === "literal"
      ? quoted || /^[\w=!./:+-]*$/.test(text)
      : quoted && !(kind === "parameter" && text.includes("@")),
  );
}
