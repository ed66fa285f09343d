import { wordParts } from "./commands.js";

/** A piece of a shell word. `text` is a literal's characters, or what stands inside an expansion's brackets. */
export interface WordSlice {
  readonly kind: "literal" | "parameter" | "output" | "number";
  readonly text: string;
  readonly quoted: boolean;
}

/** Splits a word into its literals and expansions, or a list of words, whose blanks are then unquoted literals. */
export function partsOf(word: string): WordSlice[] {
  return wordParts(word).flatMap((part): WordSlice | [] => {
    if (part.kind === "text") return { kind: "literal", text: part.text, quoted: part.isQuoted };
    if (part.kind === "list" || part.kind === "file") return [];
    const written = word.slice(part.start, part.end);
    const text = /^\$[({[]/.test(written) ? written.slice(2, -1) : written.replace(/^.|`$/g, "");
    return { kind: part.kind, text, quoted: part.isQuoted };
  });
}
