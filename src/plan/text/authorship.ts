import type { ChangedLines } from "../compare/changed-lines.js";

/** Nix's own words, and those of every configuration. They tell no line from another. */
const common = new Set("true false null with let inherit config lib pkgs services enable the and yes".split(" "));

function wordsOf(lines: readonly string[]): Set<string> {
  const words = lines.flatMap(
    (line) =>
      line
        .slice(0, 1000)
        .toLowerCase()
        .match(/[a-z\d][\w.]*[a-z\d]|\d/g) ?? [],
  );
  return new Set(
    words.flatMap((word) => (/^[\d.]+$/.test(word) ? word : word.split("."))).filter((word) => !common.has(word)),
  );
}

/** Tells which generated lines most likely come from lines that the author wrote, by the words that they share. */
export class Authorship {
  /** The words of the lines that the change adds or removes. */
  private readonly written: ReadonlySet<string>;

  constructor(changes: readonly ChangedLines[]) {
    this.written = wordsOf(changes.flatMap(({ gone, come }) => [...gone, ...come]));
  }

  /** `lines` start with `+`, `-` or a space. */
  ownLinesIn(lines: readonly string[]): string[] {
    const sideOf = (sign: string): Set<string> => wordsOf(lines.filter((line) => line.startsWith(sign)));
    const differing = sideOf("+").symmetricDifference(sideOf("-"));
    // What is new in the line counts, as one word of the author's may stand in a long line of a module's.
    return lines.filter((line) => {
      if (/^.\s*#/.test(line)) return false;
      const news = wordsOf([line]).intersection(differing);
      const shared = news.intersection(this.written).size;
      // A value such as "yes" tells nothing, but a setting's name does.
      const [name = ""] = wordsOf([line]);
      const isNamed = name.length >= 12 && this.written.has(name);
      return !line.startsWith(" ") && (isNamed || (shared > 0 && shared >= 0.6 * news.size));
    });
  }
}
