import { type Landing, landAt, type Piece } from "./landing.js";

/** A plain value, and what Nix writes for it where it goes straight into the text. All other Nix code gets the value. */
export interface Mark {
  readonly name: string;
  readonly value: string;
  readonly mark: string;
}

/** Chance keeps values from forging a mark. */
const chance = Math.random().toString(36).slice(2);
/** Nix writes `<NAME` between two of these before a part of that value, and `>` between two after it. */
export const bracket = `\x02${chance}\x02`;
const brackets = new RegExp(`${bracket}([^\x02]*)${bracket}`, "g");

export function markOf(name: string, value: string): Mark {
  return { name, value, mark: `\x01${name}${chance}\x01` };
}

export function findMarks(pieces: readonly Piece[], marks: readonly Mark[]): readonly Piece[] {
  return marks.reduce((found, { name, value, mark }) => landAt(found, mark, { name, text: value }), pieces);
}

export function unmarked(text: string, marks: readonly Mark[]): string {
  return marks.reduce((result, { value, mark }) => result.replaceAll(mark, value), text.replace(brackets, ""));
}

/** Makes one landing of each part of a value that Nix has taken, so that its plain characters are data too. */
export function joinParts(pieces: readonly Piece[]): Piece[] {
  const open: { name: string; pieces: Piece[] }[] = [];
  const all: Piece[] = [];
  const add = (piece: Piece): void => void (piece && (open.at(-1)?.pieces ?? all).push(piece));
  for (const piece of pieces) {
    for (const [index, token] of (typeof piece === "string" ? piece.split(brackets) : [piece]).entries()) {
      if (index % 2 === 0 || typeof token !== "string") add(token);
      else if (token.startsWith("<")) open.push({ name: token.slice(1), pieces: [] });
      else add(asLanding(open.pop()));
    }
  }
  return all;
}

function asLanding({ name = "", pieces = [] }: { name?: string; pieces?: readonly Piece[] } = {}): Landing | "" {
  const [only, ...more] = pieces;
  if (typeof only !== "string" && more.length === 0) return only ?? "";
  return { name, text: pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("") };
}
