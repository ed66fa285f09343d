import { encodings, landingOf, type Piece, patterns } from "./landing.js";

/**
 * A value that is not plain, and its twin in which a control character stands for each byte that is not.
 * Nix calls the script with both, and where the two texts differ the value has landed.
 */
export interface Mask {
  readonly name: string;
  readonly value: string;
  readonly masked: string;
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
 * Splits `real` into code and landings, or gives undefined when that cannot be done for certain.
 * Outside the landings, both texts must have the same special characters in the same order. Runs of plain characters
 * may differ, as they do for a hash or a length, since a plain value could have put them there too.
 */
export function findLandings(real: string, masked: string, masks: readonly Mask[]): Piece[] | undefined {
  const wholes = masks
    .toSorted((a, b) => b.masked.length - a.masked.length)
    .flatMap((mask) =>
      encodings.map((encoding) => {
        const twin = encoding.encode(mask.masked);
        return { twin, lead: plainLength(twin, 0), landing: landingOf(mask.name, mask.value, encoding) };
      }),
    );
  const pieces: Piece[] = [];
  let codeStart = 0;
  let at = 0;
  let twinAt = 0;
  for (;;) {
    const from = at;
    at += plainLength(real, at);
    twinAt += plainLength(masked, twinAt);
    const whole = wholes.find(
      ({ twin, lead, landing }) =>
        at - lead >= from && masked.startsWith(twin, twinAt - lead) && real.startsWith(landing.text, at - lead),
    );
    if (whole) {
      pieces.push(real.slice(codeStart, at - whole.lead), whole.landing);
      codeStart = at += whole.landing.text.length - whole.lead;
      twinAt += whole.twin.length - whole.lead;
      continue;
    }
    if (at >= real.length || twinAt >= masked.length) break;
    const character = String.fromCodePoint(real.codePointAt(at) ?? 0);
    const mask = masks.find(({ marker }) => masked.startsWith(marker.repeat(Buffer.byteLength(character)), twinAt));
    if (!mask && !masked.startsWith(character, twinAt)) return undefined;
    if (mask) pieces.push(real.slice(codeStart, at), { name: mask.name, text: character });
    at += character.length;
    twinAt += mask ? Buffer.byteLength(character) : character.length;
    if (mask) codeStart = at;
  }
  return at >= real.length && twinAt >= masked.length ? [...pieces, real.slice(codeStart)] : undefined;
}
