import { landAt, type Piece } from "./landing.js";

/** A plain value, and what Nix writes for it where it goes straight into the text. All other Nix code gets the value. */
export interface Mark {
  readonly name: string;
  readonly value: string;
  readonly mark: string;
}

/** Chance keeps other values from forging one. */
export function markOf(name: string, value: string): Mark {
  return { name, value, mark: `\x01${name}${Math.random()}\x01` };
}

export function findMarks(pieces: readonly Piece[], marks: readonly Mark[]): readonly Piece[] {
  return marks.reduce((found, { name, value, mark }) => landAt(found, mark, { name, text: value }), pieces);
}

export function unmarked(text: string, marks: readonly Mark[]): string {
  return marks.reduce((result, { value, mark }) => result.replaceAll(mark, value), text);
}
