import { encodings, insertionOf, patterns, type ScriptPiece } from "./insertion.js";

/**
 * A value that is not plain, and a copy with a control character for each byte of its special characters.
 * Nix calls the script with both, and the value is where the two texts differ: `echo "it's"` against `echo "it␎s"`.
 * The copy is as long as the value, so `substring` and `stringLength` do the same to both.
 */
export interface Mask {
  readonly name: string;
  readonly value: string;
  readonly masked: string;
  /** The control character. */
  readonly marker: string;
  /** What Nix replaces, and by what, to mask the parts that it takes from the value. */
  readonly from: readonly string[];
  readonly to: readonly string[];
}

const ascii = String.fromCharCode(...Array.from({ length: 127 }, (_, index) => index + 1));
/** From U+000E to U+001F: none is white space to Nix, and all are one byte. */
const markers = Array.from({ length: 18 }, (_, index) => String.fromCharCode(0x0e + index)).filter((c) => c !== "\x1b");

export function maskOf(name: string, value: string, index: number): Mask {
  const { special } = patterns();
  const marker = markers[index % markers.length] ?? "";
  const mask = (text: string): string => text.replace(special, (found) => marker.repeat(Buffer.byteLength(found)));
  // An escape in JSON can give a character that the value does not hold.
  const from = [...new Set((ascii + value).match(special))];
  return { name, value, masked: mask(value), marker, from, to: from.map(mask) };
}

function plainLength(text: string, offset: number): number {
  const { plainRun } = patterns();
  plainRun.lastIndex = offset;
  return plainRun.exec(text)?.[0].length ?? 0;
}

/**
 * Splits `real` into code and insertions, or gives undefined when that cannot be done for certain.
 * Outside the insertions, both texts must have the same special characters in the same order. Runs of plain characters
 * may differ, as they do for a hash or a length, since a plain value could have put them there too.
 */
export function findInsertions(real: string, masked: string, masks: readonly Mask[]): ScriptPiece[] | undefined {
  // Each way to write a whole value. `lead` is the number of plain characters before its first special one.
  const wholes = masks
    .toSorted((a, b) => b.masked.length - a.masked.length)
    .flatMap((mask) =>
      encodings.map((encoding) => {
        const encoded = encoding.encode(mask.masked);
        return { encoded, lead: plainLength(encoded, 0), insertion: insertionOf(mask.name, mask.value, encoding) };
      }),
    );
  const pieces: ScriptPiece[] = [];
  let codeStart = 0;
  let at = 0;
  let maskedAt = 0;
  for (;;) {
    const from = at;
    at += plainLength(real, at);
    maskedAt += plainLength(masked, maskedAt);
    const whole = wholes.find(
      ({ encoded, lead, insertion }) =>
        at - lead >= from && masked.startsWith(encoded, maskedAt - lead) && real.startsWith(insertion.text, at - lead),
    );
    if (whole) {
      pieces.push(real.slice(codeStart, at - whole.lead), whole.insertion);
      codeStart = at += whole.insertion.text.length - whole.lead;
      maskedAt += whole.encoded.length - whole.lead;
      continue;
    }
    if (at >= real.length || maskedAt >= masked.length) break;
    // Either a special character of the script's own, the same in both texts, or one that Nix took from a value.
    const character = String.fromCodePoint(real.codePointAt(at) ?? 0);
    const mask = masks.find(({ marker }) => masked.startsWith(marker.repeat(Buffer.byteLength(character)), maskedAt));
    if (!mask && !masked.startsWith(character, maskedAt)) return undefined;
    if (mask) pieces.push(real.slice(codeStart, at), { name: mask.name, text: character });
    at += character.length;
    maskedAt += mask ? Buffer.byteLength(character) : character.length;
    if (mask) codeStart = at;
  }
  return at >= real.length && maskedAt >= masked.length ? [...pieces, real.slice(codeStart)] : undefined;
}
