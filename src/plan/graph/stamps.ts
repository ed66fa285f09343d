import type { Derivation } from "../../nix/derivation.js";
import { digestOf, type Graph, identityOf } from "./graph.js";

/** People cut a revision to any length. Fewer than 7 digits count only as a word of their own, as they occur by chance. */
export function revisionRemover(revision: string): (text: string) => string {
  const short = `(?<![0-9a-z])${revision.slice(0, 5)}${revision.charAt(5)}?(?![0-9a-z])`;
  const pattern = new RegExp(`${revision.slice(0, 7)}[0-9a-f]*|${short}`, "g");
  return (text) =>
    text.replace(pattern, (found) => {
      let length = 0;
      while (length < found.length && found[length] === revision[length]) length++;
      return `<revision${length === revision.length ? "" : `:${length}`}>${found.slice(length)}`;
    });
}

/**
 * A hash of a derivation with the revision taken out. As in Nix's own hash, each input that holds the revision is
 * replaced by its hash wherever it is named. Undefined if nothing in it holds the revision.
 */
export function unstampedDigest(
  { inputDrvs, inputSrcs, outputs }: Derivation,
  attributes: ReadonlyMap<string, string>,
  writtenFiles: readonly (readonly [source: string, text: string])[],
  graph: Graph,
  unstamp: (text: string) => string,
): string | undefined {
  const standIns = new Map<string, string>();
  for (const input of inputDrvs.keys()) {
    const { unstamped, outputs: paths = [] } = graph.get(input) ?? {};
    for (const [index, path] of unstamped ? [input, ...paths].entries() : [])
      standIns.set(path, `${unstamped} ${index}`);
  }
  for (const [source, text] of writtenFiles) {
    if (unstamp(text) !== text) standIns.set(source, digestOf([source.replace(/^.*\/\w+-/, ""), unstamp(text)]));
  }
  if (standIns.size === 0 && [...attributes.values()].every((value) => unstamp(value) === value)) return undefined;

  for (const [name, { path }] of outputs) if (path) standIns.set(path, `own ${name}`);
  const replaced = (value: string): string =>
    unstamp([...standIns].reduce((text, [path, standIn]) => text.replaceAll(path, standIn), value));
  const needs = [...inputDrvs].map(([input, wanted]) => `${identityOf(graph, input)} ${wanted}`).sort();
  return digestOf([
    [...attributes].map(([name, value]) => [name, replaced(value)]),
    needs,
    inputSrcs.map(replaced).sort(),
  ]);
}

/** A revision can be found in a derivation and taken out. A date or a count cannot be told from other numbers. */
export const revisionStamps = ["rev", "shortRev"];
