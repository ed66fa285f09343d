import type { Draft } from "../draft.js";
import type { Spot, Statement } from "./spots.js";

/** From this likeness on, a line is about the risk. It is what setting one of the risk's options gives. */
export const convincing = 10;

/** How likely it is that this line of the change causes the risk. Only the order of two such numbers has a meaning. */
export function likeness(spot: Spot, draft: Draft): number {
  const brought =
    spot.files.length > 0 ? spot.brought().reduce((best, line) => Math.max(best, ofStatement(line, draft)), 0) : 0;
  const asSource = draft.files?.includes(spot.file) ? convincing : 0;
  // Where the file that it names has changed too, the line in there is the better place.
  return Math.max(ofStatement(spot, draft), brought - 1, asSource) - (spot.isGone ? 0.1 : 0);
}

function ofStatement({ text, paths }: Statement, { options, words }: Draft): number {
  const byOption = options.flatMap((option, rank) => paths.map((path) => overlap(path, option) * (1 - rank / 100)));
  const byWord = [...new Set(words)].map((word): number =>
    hasWord(text, word) ? 4 : paths.some((path) => path.includes(word)) ? 3 : 0,
  );
  const isBracket = !/\w/.test(text);
  return (
    (Math.max(0, ...byOption) +
      Math.min(
        12,
        byWord.reduce((sum, each) => sum + each, 0),
      )) *
    (isBracket ? 0.5 : 1)
  );
}

/** The option may start anywhere in the path, as it does below `config`, or in a container. */
function overlap(path: readonly string[], option: readonly string[]): number {
  const isSame = (a: string | undefined, b: string): boolean =>
    a !== undefined && (a === "*" || b === "*" || a.toLowerCase() === b.toLowerCase());
  const scores = path.map((name, start) => {
    if (name !== option[0]) return 0;
    const end = option.findIndex((step, at) => !isSame(path[start + at], step));
    if (end < 0) return convincing + option.length;
    // The line may open the set that holds the option, or set its neighbour.
    return start + end === path.length ? 2 + end : end - 1;
  });
  const isNamed = path.at(-1) === option.at(-1) && option.at(-1) !== "enable";
  return Math.max(isNamed ? 6 : 0, ...scores);
}

function hasWord(text: string, word: string): boolean {
  if (!text.toLowerCase().includes(word.toLowerCase())) return false;
  return new RegExp(`(?<![a-z\\d])${RegExp.escape(word)}(?![a-z\\d])`, "i").test(text);
}
