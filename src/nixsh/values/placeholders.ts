import { encodings, type Landing, landAt, landingOf, type Piece } from "./landing.js";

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

/** Both hold both quotes, so that each encoding of them is a different text. Chance keeps values from forging one. */
export function placeholderOf(name: string, value: string, secret = name): Placeholder {
  const chance = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
  return { name, value, secret, first: `Secret'"${chance}`, second: `\n${printable}${chance}\t\n` };
}

/** Splits code at each placeholder, and puts the secret there as a landing. */
export function findSecrets(code: string, placeholders: readonly Placeholder[], which: "first" | "second"): Piece[] {
  let pieces: Piece[] = [code];
  for (const placeholder of placeholders) {
    for (const encoding of encodings) {
      const landing: Landing = { ...landingOf(placeholder.name, placeholder.value, encoding), isSecret: true };
      pieces = landAt(pieces, encoding.encode(placeholder[which]), landing);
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
