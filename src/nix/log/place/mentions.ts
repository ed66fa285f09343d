import { join, normalize } from "node:path";
import type { FlakeSources } from "../sources.js";

/** One of the user's files, as a message names it. */
export interface Mention {
  readonly file: string;
  readonly line: number | undefined;
}

/** A source tree in the store, or as new Nix shows one. */
const printedTree = String.raw`/(?:[^\s/'"\x60‘’]+/)*?(?:[0-9a-z]{32}-)+source|«[^»\n]*»`;
const longestPath = 400;

/** Where a text has the folder of the user's repository, under any of the names that Nix gives it. */
async function ownTreesIn(text: string, sources: FlakeSources): Promise<{ start: number; end: number }[]> {
  const root = sources.flake.root.replace(/[^\w/]/g, (character) => `[${character.replace(/[\\\]^]/, "\\$&")}]`);
  const own: { start: number; end: number }[] = [];
  for (const { 0: tree, index } of text.matchAll(new RegExp(`(?<![\\w/.])(?:${root}|${printedTree})/`, "g"))) {
    if ((await sources.fileOf(`${tree}file`)) === "file") own.push({ start: index, end: index + tree.length });
  }
  return own;
}

/** The text with the user's files named from the repository's root. Inputs' files keep their paths. */
export async function withoutPrefixes(text: string, sources: FlakeSources): Promise<string> {
  const trees = await ownTreesIn(text, sources);
  return trees.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}

/** The user's files that a text names by their full paths. A folder stands for its default.nix. */
export async function mentionsIn(text: string, sources: FlakeSources): Promise<Mention[]> {
  return (await ownTreesIn(text, sources)).flatMap(({ end }) => {
    const [rest = ""] = text.slice(end, end + longestPath).split("\n", 1);
    // A name may hold spaces and quotes, so it is the longest stretch that names a file.
    const ends = [...rest.matchAll(/(?<=.)(?=[^\w/.-]|\.?$|\. )/g)].map(({ index }) => index).reverse();
    for (const length of ends) {
      const path = normalize(rest.slice(0, length));
      const file = [path, join(path, "default.nix")].find((name) => !name.startsWith("../") && sources.read(name));
      if (file) return [{ file, line: Number(/^:(\d+)/.exec(rest.slice(length))?.[1]) || undefined }];
    }
    return [];
  });
}

const step = String.raw`(?:[A-Za-z_][\w-]*|"[^"\n]*"|<[\w ]+>)`;
/** Old releases of nixpkgs quote no step, as in `fileSystems./data.device` or `ports.[definition 1-entry 2]`. */
const optionPath = String.raw`${step}(?:\.+(?:"[^"\n]*"|<[\w ]+>|\[definition [^\]]*\]|[^\s."'’\x60]+))*`;
const quotedOrDotted = new RegExp(
  String.raw`(?<![\w/.])(?:[\x60‘'](${optionPath})['’\x60]|"([A-Za-z_][\w.-]*)"(?!\.[\w"])|(${step}(?:\.${step})+)(?![\w/-]))`,
  "g",
);

/** The attribute paths in a text, in order and split into steps. A name with no dot counts only if it is quoted. */
export function pathsIn(text: string): string[][] {
  return [...text.matchAll(quotedOrDotted)]
    .map(([, quoted, doubleQuoted, dotted]) => stepsOf(quoted ?? doubleQuoted ?? dotted ?? ""))
    .filter((steps) => steps.length === 1 || steps.at(-1) !== "nix");
}

function stepsOf(printed: string): string[] {
  return (printed.match(/"[^"]*"|[^."]+/g) ?? [])
    .filter((name) => name !== "<function body>")
    .map((name) => name.replace(/^"|"$/g, ""));
}
