import { encodings, type Insertion, insertAt, insertionOf, type ScriptPiece } from "./insertion.js";

/**
 * Two texts that Nix sees in place of a secret, one in each call of the script. They are as unlike as can be,
 * so code that does more than pass a secret on gives two results that differ elsewhere too.
 */
export interface Placeholder {
  readonly name: string;
  readonly value: string;
  /** The secret that it is or holds. */
  readonly secret: string;
  readonly first: string;
  readonly second: string;
}

const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** Both hold both quotes, so that each encoding of them is a different text. No value can hold their random part. */
export function placeholderOf(name: string, value: string, secret = name): Placeholder {
  const random = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
  return { name, value, secret, first: `Secret'"${random}`, second: `\n${printable}${random}\t\n` };
}

/** Splits code at each placeholder, and puts the secret there as an insertion. */
export function findSecrets(
  code: string,
  placeholders: readonly Placeholder[],
  which: "first" | "second",
): ScriptPiece[] {
  let pieces: ScriptPiece[] = [code];
  for (const placeholder of placeholders) {
    for (const encoding of encodings) {
      const insertion: Insertion = { ...insertionOf(placeholder.name, placeholder.value, encoding), isSecret: true };
      pieces = insertAt(pieces, encoding.encode(placeholder[which]), insertion);
    }
  }
  return pieces;
}

/** The text with the secrets in it. */
export function withSecrets(text: string, placeholders: readonly Placeholder[], which: "first" | "second"): string {
  return findSecrets(text, placeholders, which)
    .map((piece) => (typeof piece === "string" ? piece : piece.text))
    .join("");
}

/** A message of Nix's, with each placeholder named for what it is. */
export function withSecretNames(message: string, placeholders: readonly Placeholder[]): string {
  const named = placeholders.map((placeholder) => ({ ...placeholder, value: `«secret ${placeholder.name}»` }));
  return withSecrets(withSecrets(message, named, "first"), named, "second");
}
