import { withCommas } from "../../system/text/wording.js";

/** Every string is plain text, which may come from the user. */
export type Phrase =
  string | { readonly code: string } | { readonly warning: string } | { readonly link: string; readonly url: string };

export type Line = readonly Phrase[];

/** The plan's layout, from which the terminal's text and the Markdown are both made. */
export type Block =
  | { readonly kind: "title" | "heading" | "paragraph"; readonly line: Line }
  | { readonly kind: "list"; readonly lines: readonly Line[] }
  /** Lines that start with `+`, `-` or a space, below the file's name. */
  | { readonly kind: "diff"; readonly files: readonly { readonly name: string; readonly lines: readonly string[] }[] }
  /** What most readers can do without. */
  | { readonly kind: "fold"; readonly line: Line; readonly blocks: readonly Block[] };

/** Gives an output's short name. */
export type Label = (name: string) => string;

export const shownNames = 8;

/** "a, b and 3 more". */
export function joined(parts: readonly Line[], shown: number): Line {
  const kept =
    parts.length > shown + 1 ? [...parts.slice(0, shown), [`${withCommas(parts.length - shown)} more`]] : parts;
  return kept.flatMap((part, at) => (at === 0 ? part : [at === kept.length - 1 ? " and " : ", ", ...part]));
}

export function names(all: readonly string[], shown: number): Line {
  return joined(
    all.map((code) => [{ code }]),
    shown,
  );
}
