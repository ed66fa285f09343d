// A plain value has no special character that could show where it ends up, as masks.ts needs. So where a value or a
// part of one goes straight into the text, Nix writes marks around it: `echo ${STAGE}` gives `echo |<STAGE|prod|>|`,
// with `markEdge` for each `|`. Nix code that computes with the value gets it without marks.
import type { ScriptPiece } from "./insertion.js";

/** It is random, so that no value can hold a mark. */
export const markEdge = `\x02${Math.random().toString(36).slice(2)}\x02`;
const marks = new RegExp(`${markEdge}([^\x02]*)${markEdge}`, "g");

export function withoutMarks(text: string): string {
  return text.replace(marks, "");
}

/**
 * Makes one insertion of all that lies between two marks. An empty part of a value leaves none, but a variable that
 * is empty as a whole does, if `empty` names it.
 */
export function joinMarked(pieces: readonly ScriptPiece[], empty: readonly string[]): ScriptPiece[] {
  const open: { name: string; pieces: ScriptPiece[] }[] = [];
  const all: ScriptPiece[] = [];
  const add = (piece: ScriptPiece): void => {
    if (piece) (open.at(-1)?.pieces ?? all).push(piece);
  };
  const close = (): void => {
    const { name = "", pieces: inside = [] } = open.pop() ?? {};
    const text = inside.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
    // A whole value that is known already keeps what is known of it, such as its escaping.
    if (inside.length === 1 && typeof inside[0] === "object") add(inside[0]);
    else if (text || empty.includes(name)) add({ name, text });
  };
  for (const piece of pieces) {
    // `split` gives code and the insides of marks in turn.
    for (const [index, token] of (typeof piece === "string" ? piece.split(marks) : [piece]).entries()) {
      if (index % 2 === 0 || typeof token !== "string") add(token);
      else if (token.startsWith("<")) open.push({ name: token.slice(1), pieces: [] });
      else close();
    }
  }
  return all;
}
