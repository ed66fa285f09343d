import { hole } from "../../shell/outline.js";
import { once } from "../../system/once.js";
import type { Escaping } from "../code/text.js";

/** A stretch of a script's text that came from a variable, and that must stay data. */
export interface Landing {
  readonly name: string;
  readonly text: string;
  /** How Nix escaped it, where it did, and the value before that. */
  readonly escaping?: Escaping;
  readonly unescaped?: string;
  readonly isSecret?: true;
}

/** A script's text: its own code, and the landings between. */
export type Piece = string | Landing;

export interface Encoding {
  encode(value: string): string;
  readonly escaping?: Escaping;
}

/** The ways in which Nix may write a value that keep it whole: `lib.escapeShellArg`, `builtins.toJSON`, and as it is. */
export const encodings: readonly Encoding[] = [
  { encode: (value) => value.replaceAll("'", "'\\''"), escaping: "shell" },
  { encode: (value) => JSON.stringify(value).slice(1, -1), escaping: "json" },
  { encode: (value) => value },
];

export function landingOf(name: string, value: string, encoding: Encoding): Landing {
  return { name, text: encoding.encode(value), escaping: encoding.escaping, unescaped: value };
}

/** Characters that mean nothing to a shell, and that end no string in any common language. */
const plainCharacters = "\\p{L}\\p{M}\\p{N}_@%+=:,./\\-";

/** Made on first use: most values are ASCII, and Unicode's tables take a twentieth of a script's start. */
export const patterns = once(() => ({
  special: new RegExp(`[^${plainCharacters}]`, "gu"),
  plainRun: new RegExp(`[${plainCharacters}]*`, "uy"),
}));

export function isPlain(value: string): boolean {
  return /^[\w@%+=:,./-]*$/.test(value) || value.search(patterns().special) < 0;
}

/** Cuts the code among `pieces` at each `text`, and puts `landing` there. */
export function landAt(pieces: readonly Piece[], text: string, landing: Landing): Piece[] {
  return pieces.flatMap((piece) =>
    typeof piece === "string"
      ? piece
          .split(text)
          .flatMap((code) => [landing, code])
          .slice(1)
      : [piece],
  );
}

/** The code with a hole for each landing, and each piece's offset in it. */
export function withHoles(pieces: readonly Piece[]): { text: string; offsets: number[] } {
  const offsets: number[] = [];
  let text = "";
  for (const piece of pieces) {
    offsets.push(text.length);
    text += typeof piece === "string" ? piece : hole;
  }
  return { text, offsets };
}
