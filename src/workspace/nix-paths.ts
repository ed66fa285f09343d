import { dirname, join } from "node:path";
import type { ParsedFile } from "../nix/embedded/files.js";
import type { Node } from "../nix/syntax/tree.js";
import { walk } from "../nix/syntax/walk.js";

const known = new WeakMap<ParsedFile, Map<string, Node[]>>();

/** The paths in a Nix file that lead to `target`, or that start there and go on with an interpolation. */
export function pathsTo(target: string, nix: ParsedFile): readonly Node[] {
  const paths = known.get(nix) ?? pathsIn(nix);
  known.set(nix, paths);
  return paths.get(target) ?? [];
}

function pathsIn({ root, source, file }: ParsedFile): Map<string, Node[]> {
  const paths = new Map<string, Node[]>();
  walk(root, (node) => {
    if (node.kind !== "path") return;
    const target = join(dirname(file), source.text.slice(node.start, node.end).replace(/\/\$\{.*/s, ""));
    if (!paths.get(target)?.push(node)) paths.set(target, [node]);
  });
  return paths;
}
