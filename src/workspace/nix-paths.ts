import { dirname, join } from "node:path";
import type { ParsedFile } from "../nix/embedded/files.js";
import { usesOf } from "../nix/syntax/query.js";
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

/**
 * Where a path ends up, past lists, sums, branches and `let` names. Each is the outermost expression that still stands
 * for the path, so its parent is what takes it: a call, an interpolation or an attribute.
 */
export function destinationsOf(path: Node): Node[] {
  const reached = new Set([path]);
  const destinations: Node[] = [];
  for (const node of reached) {
    const { parent } = node;
    const isName = parent?.kind === "binding" && parent.parent?.kind === "let" && parent.path.length === 1;
    const uses = isName ? usesOf(parent) : [];
    if (uses.length > 0) for (const use of uses) reached.add(use);
    else if (parent && /^(?:list|binary|if|with|let)$/.test(parent.kind)) reached.add(parent);
    else destinations.push(node);
  }
  return destinations;
}

/** Whether a call reads a file's text, itself or with a function that it is given, as `map readFile` does. */
export function readsText(call: Node | undefined): boolean {
  let reads = false;
  if (call?.kind !== "call") return reads;
  for (const part of [call.callee, ...call.args]) {
    // A set is data, such as a module, and its calls are about other files.
    walk(part, (node) => {
      reads ||=
        (node.kind === "variable" || node.kind === "key") && /^(?:readFile|fileContents)$/.test(node.name ?? "");
      return node.kind !== "set" && node.kind !== "list";
    });
  }
  return reads;
}
