import { dirname, join } from "node:path";

import type { Node, Path } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import type { FlakeSources, Place, SourceFile } from "../sources.js";

/** A piece of the user's Nix code: a node of the syntax tree, with the file that it is in. */
export interface Site extends SourceFile {
  readonly node: Node;
}

/**
 * How a place was found, from the surest to the least sure.
 * - `named`: Nix gives this position, or this very definition.
 * - `near`: it led to the error, which arose elsewhere, such as a call of a function of nixpkgs.
 * - `guessed`: it sets an option that the message speaks of.
 * - `unknown`: it only defines the output that fails.
 */
export type Certainty = "named" | "near" | "guessed" | "unknown";

/** Where a finding goes. Unlike a site, it may be just a line, or just a file. */
export interface FindingSpot extends Partial<Place> {
  readonly file: string;
  readonly site?: Site | undefined;
  /** `named`, unless it says otherwise. */
  readonly certainty?: Certainty;
}

export function placeOfSite({ file, source, node }: Site): Place {
  return { file, ...source.position(node.start) };
}

export function spotOf(site: Site, certainty: Certainty = "named"): FindingSpot {
  return { ...placeOfSite(site), site, certainty };
}

/** The largest node that starts at a place, or else the smallest around it. */
export function siteAt(place: Place, sources: FlakeSources): Site | undefined {
  const parsed = sources.parse(place.file);
  if (!parsed) return undefined;
  const offset = parsed.source.offset(place);
  let found = parsed.root as Node;
  walk(parsed.root, (node) => {
    if (node.start > offset || node.end <= offset) return false;
    found = node;
    return node.start < offset;
  });
  return { ...parsed, node: found };
}

/** The nodes at and below `within` that `wanted` accepts. */
export function sitesIn(within: Site, wanted: (node: Node) => boolean): Site[] {
  const sites: Site[] = [];
  walk(within.node, (node) => {
    if (wanted(node)) sites.push({ ...within, node });
  });
  return sites;
}

/** The nodes that `wanted` accepts, in all Nix files. Only the files whose text passes `mayHold` are parsed. */
export async function findSites(
  sources: FlakeSources,
  mayHold: (text: string) => boolean,
  wanted: (node: Node) => boolean,
): Promise<Site[]> {
  return (await sources.parsed(mayHold)).flatMap((parsed) => sitesIn({ ...parsed, node: parsed.root }, wanted));
}

export function contains(outer: Site, { file, node }: Site): boolean {
  return outer.file === file && outer.node.start <= node.start && node.end <= outer.node.end;
}

/** The item, if there is exactly one. With several candidates, no place is better than a wrong one. */
export function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Whether the node is the name in a binding, as `b` is in `a.b = 1;` and not in `a.b or 1`. */
export function isBoundKey(node: Node, name: string): boolean {
  return node.kind === "key" && node.name === name && node.parent?.kind === "binding";
}

/** Whether the node is the name in a binding, or one of the names of an `inherit`. */
export function isBoundName(node: Node, name: string): boolean {
  const isInherited = node.kind === "variable" && node.parent?.kind === "inherit" && node.parent.from !== node;
  return isInherited ? node.name === name : isBoundKey(node, name);
}

/** Where a relative path in `file` leads, from the repository's root. For `./a/${b}.nix`, that is the folder `a`. */
export function targetOf({ parts: [start, more] }: Path, file: string): string | undefined {
  if (start?.kind !== "text" || /^[/~]/.test(start.value)) return undefined;
  return join(dirname(file), more ? dirname(`${start.value}_`) : start.value).replace(/\/$/, "");
}

/** The file that `import` reads for a path from the root. */
export function importedFile(path: string, sources: FlakeSources): SourceFile | undefined {
  return sources.parse(path) ?? sources.parse(join(path, "default.nix"));
}
