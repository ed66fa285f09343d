import { machineSystem } from "../../nix.js";
import { dottedName } from "../../syntax/query.js";
import type { Expression, Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import type { FlakeSources } from "../sources.js";
import { isSystem } from "./bindings.js";
import { outputBindings } from "./options.js";
import { importedFile, type Site, targetOf } from "./sites.js";

/** The code that an expression may use: its own, what its names and `self`'s outputs stand for, and the files that its paths name. */
export async function reachOf(start: Site, sources: FlakeSources): Promise<Map<Node, Site>> {
  const files = await sources.files();
  const reached = new Map<Node, Site>();
  const folders = new Set<string>();
  const pending = [start];
  const filesAt = (path: string): string[] => {
    if (importedFile(path, sources)) return [path];
    if (folders.has(path)) return [];
    // A folder with no default.nix is listed, as `readDir` and import-tree do.
    folders.add(path);
    return files.filter((file) => file.startsWith(`${path}/`));
  };
  for (const site of pending) {
    const outputs: string[][] = [];
    walk(site.node, (node) => {
      if (reached.has(node)) return false;
      reached.set(node, { ...site, node });
      if (node.kind === "variable" && node.definition) pending.push({ ...site, node: node.definition });
      const output = node.kind === "select" ? ownOutputIn(node) : undefined;
      if (output) outputs.push(output);
      const target = node.kind === "path" ? targetOf(node, site.file) : undefined;
      for (const path of target === undefined ? [] : filesAt(target)) {
        const parsed = importedFile(path, sources);
        if (parsed) pending.push({ ...parsed, node: parsed.root });
      }
      return true;
    });
    for (const steps of outputs) pending.push(...(await outputBindings(steps, sources)));
  }
  return reached;
}

/** The output that `self.packages.${system}.a` stands for, also in flake-parts' spellings. */
function ownOutputIn(node: Expression): string[] | undefined {
  const names = dottedName(node).map((name) => name ?? machineSystem());
  const start = names.findIndex((name) => /^self'?$/.test(name) || name === "config") + 1;
  const path = names.slice(start).filter((name) => name !== "flake");
  const isOutput = names[start - 1] !== "config" || names[start] === "packages" || names[start] === "flake";
  if (start === 0 || start > 2 || path.length < 2 || !isOutput) return undefined;
  return path.slice(0, isSystem(path[1]) ? 3 : 2);
}
