import { hole } from "../../shell/outline.js";
import { once } from "../../system/once.js";
import { listed } from "../../system/text/wording.js";
import type { Escaping, TracedChar } from "../code/traced-text.js";
import type { Recipient } from "../code/uses.js";
import { ValueRefused } from "../refusal.js";

/** What Nix put into a script's text for a variable, as for `${NAME}`. It must stay data. */
export interface Insertion {
  readonly name: string;
  readonly text: string;
  /** How Nix escaped it, where it did, and the value before that. */
  readonly escaping?: Escaping;
  readonly unescaped?: string;
  readonly isSecret?: true;
}

/** A script's text is a list of these: its own code as strings, and the insertions between. */
export type ScriptPiece = string | Insertion;

export interface Encoding {
  encode(value: string): string;
  readonly escaping?: Escaping;
}

/**
 * The ways in which Nix may write a value that keep it whole: `lib.escapeShellArg`,
 * `builtins.toJSON`, and as it is.
 */
export const encodings: readonly Encoding[] = [
  { encode: (value) => value.replaceAll("'", "'\\''"), escaping: "shell" },
  { encode: (value) => JSON.stringify(value).slice(1, -1), escaping: "json" },
  { encode: (value) => value },
];

export function insertionOf(name: string, value: string, encoding: Encoding): Insertion {
  return { name, text: encoding.encode(value), escaping: encoding.escaping, unescaped: value };
}

/** A "plain" value has only these. They mean nothing to a shell, and end no string in any common language. */
const plainCharacters = "\\p{L}\\p{M}\\p{N}_@%+=:,./\\-";

/** Made on first use: most values are ASCII, and Unicode's tables take a twentieth of a script's start. */
export const patterns = once(() => ({
  special: new RegExp(`[^${plainCharacters}]`, "gu"),
  plainRun: new RegExp(`[${plainCharacters}]*`, "uy"),
}));

export function isPlain(value: string): boolean {
  return /^[\w@%+=:,./-]*$/.test(value) || value.search(patterns().special) < 0;
}

/** Cuts the code among `pieces` at each `text`, and puts `insertion` there. */
export function insertAt(pieces: readonly ScriptPiece[], text: string, insertion: Insertion): ScriptPiece[] {
  return pieces.flatMap((piece) =>
    typeof piece === "string"
      ? piece
          .split(text)
          .flatMap((code) => [insertion, code])
          .slice(1)
      : [piece],
  );
}

/** The code with a hole for each insertion, and each piece's offset in it. */
export function codeWithHoles(pieces: readonly ScriptPiece[]): { text: string; offsets: number[] } {
  const offsets: number[] = [];
  let text = "";
  for (const piece of pieces) {
    offsets.push(text.length);
    text += typeof piece === "string" ? piece : hole;
  }
  return { text, offsets };
}

/** A script's text with a hole for each insertion, and the insertions by their offsets in it. */
export function tracedTextOf(pieces: readonly ScriptPiece[]): {
  traced: TracedChar[];
  insertions: Map<number, Insertion>;
} {
  const traced: TracedChar[] = [];
  const insertions = new Map<number, Insertion>();
  for (const piece of pieces) {
    const at = traced.length;
    if (typeof piece === "string") {
      for (const char of piece.split("")) traced.push({ char, at: traced.length });
    } else {
      insertions.set(at, piece);
      traced.push({ char: hole, at, value: { ...piece, start: at, end: at + 1 } });
    }
  }
  return { traced, insertions };
}

export function refusalOf(
  { name, isSecret }: Insertion,
  { where, advice }: Recipient,
  active: readonly string[] = [],
): ValueRefused {
  const reason = `The value of ${name} holds special characters, and \${${name}} stands ${where}, where they could become code.`;
  const shown = isSecret ? [] : active.slice(0, 5).map((text) => JSON.stringify(text));
  const cause = shown.length > 0 ? `It holds ${listed(shown)}. ` : "";
  return new ValueRefused("unsafe-value", name, `${reason}\n${cause}${advice.replaceAll("NAME", name)}`);
}
