import type { Span } from "../../../nix/syntax/tree.js";
import type { Splice } from "../../../report/edits.js";
import { assignment, invocation, programName } from "../../../shell/outline.js";
import { partsOf } from "../../../shell/slices.js";
import type { Structure } from "./structure.js";
import { type Doubt, inFileName, inFolderName, type Values } from "./values.js";

const reasons: Readonly<Record<Doubt, string>> = {
  list: "the variable looks like a list, which quotes would join into one word",
  spaces: "the value may hold white space, at which it is now split",
  grows: "the variable is built up from pieces, so it may be a list",
  pattern: "the value may be a pattern, which quotes would stop from matching",
  interpolation: "the value is filled in from elsewhere, and may be a list",
  tangled: "the value has too many sources to follow",
  empty: "the value may be empty, and quotes would pass an empty argument",
  output: "the value is computed, and may be a list",
  word: "the value is computed, and may be a pattern",
  unseen: "the script does not show the value, which may be a list",
  environment: "the value comes from the environment, and may be a list or empty",
  argument: "the argument may be optional, and quotes would pass an empty one",
};

const unknown: readonly Doubt[] = ["argument", "environment", "unseen", "output", "word"];
/** Their operands are files, and an argument of the script that is given to one is taken for a file. */
const takesFiles =
  /^(?:\.|source|basename|cat|chgrp|chmod|chown|cmp|cp|diff|dirname|grep|head|install|ln|ls|mkdir|mv|readlink|realpath|rm|rmdir|stat|tail|tee|touch|wc)$/;
const needsSeveral = /^(?:chgrp|chmod|chown|cmp|cp|diff|grep|install|ln|mv)$/;
const takesOneWord = /^(?:cd|pushd|sleep)$/;
const comparesNumbers = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** Why quotes around an expansion may change what a working script does, or nothing if they cannot. */
export function quotingRisk(span: Span, structure: Structure, values: Values): string | undefined {
  if (values.changesSeparators) return "the script sets IFS, so it may split the value on purpose";
  const doubts = values.doubtsAbout(structure.text.slice(span.start, span.end), span.start);
  const isInFolder = /\/\S*$/.test(structure.text.slice(Math.max(0, span.start - 200), span.start));
  return firstReason(doubts, [...harmlessAt(span, structure), ...(isInFolder ? [] : ["word"])]);
}

/** In `${a#$b}`, quotes change only what a pattern in `b` does. */
export function patternRisk({ start, end }: Span, { text }: Structure, values: Values): string | undefined {
  const doubts = values.doubtsAbout(text.slice(start, end), start);
  return doubts.size > 0 && [...doubts].some((doubt) => doubt !== "empty") ? reasons.pattern : undefined;
}

/**
 * ShellCheck makes `"disk ""$n"" ready"` of `"disk "$n" ready"`. This takes away the quotes beside the expansion
 * instead, except where it would then run together with the text in them.
 */
export function joinedWithQuotes(text: string, splices: readonly Splice[]): readonly Splice[] {
  const [opening, closing, more] = splices;
  if (opening?.text !== '"' || closing?.text !== '"' || more) return splices;
  const followsQuote = /[^\\$\0]"$/.test(text.slice(Math.max(0, opening.start - 2), opening.start));
  const nameEnds = text[closing.start - 1] === "}" || !/[\w\\\0"]/.test(text.charAt(closing.start + 1));
  const precedesQuote = text[closing.start] === '"' && nameEnds;
  return [
    followsQuote ? { start: opening.start - 1, end: opening.start, text: "" } : opening,
    precedesQuote ? { start: closing.start, end: closing.start + 1, text: "" } : closing,
  ];
}

function firstReason(doubts: ReadonlySet<string>, harmless: readonly string[]): string | undefined {
  return Object.entries(reasons).find(([doubt]) => doubts.has(doubt) && !harmless.includes(doubt))?.[1];
}

/** The doubts that do not matter where the expansion stands, as a script that works has one word there. */
function harmlessAt({ start, end }: Span, structure: Structure): readonly Doubt[] {
  const { text } = structure;
  const before = text.slice(Math.max(0, start - 200), start);
  if (/<<<\s*\S*$/.test(before)) return ["argument", "environment", "empty"];
  // Bash refuses to redirect to several words or to none.
  if (/[<>][&|]?[ \t]*[^\s<>();|&`]*$/.test(before)) return [...unknown, "empty"];
  const found = structure.wordAt(start);
  if (!found) return [];
  const { word, command } = found;
  const around = partsOf(text.slice(word.start, start) + text.slice(end, word.start + word.text.length));
  const literal = around.flatMap((part) => (part.kind === "literal" ? part.text : [])).join("");
  const following = partsOf(text.slice(end, word.start + word.text.length));
  const called = invocation(command);
  const at = called.indexOf(word);
  const program = at > 0 ? programName(called[0]) : "";
  if (following.some((part) => part.kind === "literal" && part.text.includes("/"))) {
    // Elsewhere it may be `cc $(pkg-config --cflags a)/sub`.
    const isFile = takesFiles.test(program) || takesOneWord.test(program) || program === "[";
    return isFile ? [...inFolderName, "output"] : inFolderName;
  }
  if (literal.includes("/") || assignment.test(word.text) || /^--?[\w-]+=/.test(word.text)) return inFileName;
  if (literal) return ["argument", "environment", "empty"];

  const [previous = "", next = ""] = [called[at - 1]?.text, called[at + 1]?.text];
  if (program === "[" || program === "test") {
    if (comparesNumbers.test(previous) || comparesNumbers.test(next)) return [...unknown, "empty"];
    // With nothing after it, `-n` or `-f` is a true test.
    return /^-[^z]$/.test(previous) ? [] : ["argument", "environment", "empty"];
  }
  if (takesOneWord.test(program)) return unknown;
  if (program === "echo" || program === "printf") return ["argument", "environment"];
  // In `touch $1 $2 $3`, the later ones are there in case they are needed.
  if (/^"?\$\{?\d/.test(previous) && !needsSeveral.test(program)) return [];
  if (takesFiles.test(program)) return next ? ["argument"] : ["argument", "environment"];
  return [];
}
