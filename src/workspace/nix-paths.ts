import { dirname, join } from "node:path";
import type { ParsedFile } from "../nix/embedded/files.js";
import type { Node } from "../nix/syntax/tree.js";
import { walk } from "../nix/syntax/walk.js";

const known = new WeakMap<ParsedFile, Map<string, Node[]>>();

/** The paths in a Nix file that lead to `target`, or that start there and go on with an interpolation. */
export function pathsTo(target: string, nix: ParsedFile): readonly Node[] {
  return pathsIn(nix).get(target) ?? [];
}

/** The paths in a Nix file, by where they lead. */
export function pathsIn(nix: ParsedFile): ReadonlyMap<string, readonly Node[]> {
  const { root, source, file } = nix;
  const paths = known.get(nix) ?? new Map<string, Node[]>();
  if (known.has(nix)) return paths;
  known.set(nix, paths);
  walk(root, (node) => {
    if (node.kind !== "path") return;
    const target = join(dirname(file), source.text.slice(node.start, node.end).replace(/\/\$\{.*/s, ""));
    if (!paths.get(target)?.push(node)) paths.set(target, [node]);
  });
  return paths;
}
