import { machineSystem } from "../../nix.js";
import { dottedName } from "../../syntax/query.js";
import type { Expression, Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import type { FlakeSources } from "../sources.js";
import { isSystem } from "./bindings.js";
import { outputBindings } from "./options.js";
import { contains, importedFile, type Site, targetOf } from "./sites.js";

/**
 * All the code that an expression may use, as far as reading tells: what its variables are bound to, the outputs of
 * `self` that it names, the files of its paths, and so on from those. For a host, that is its modules and no other's.
 */
export class Reach {
  private constructor(private readonly byFile: ReadonlyMap<string, readonly Site[]>) {}

  static async of(start: Site, sources: FlakeSources): Promise<Reach> {
    const reached = new Map([[start.node, start]]);
    const byFile = new Map<string, Site[]>();
    for (const site of reached.values()) {
      byFile.set(site.file, [...(byFile.get(site.file) ?? []), site]);
      const used = known.get(site.node) ?? (await usedBy(site, sources));
      known.set(site.node, used);
      for (const next of used) if (!reached.has(next.node)) reached.set(next.node, next);
    }
    return new Reach(byFile);
  }

  has(site: Site): boolean {
    return this.byFile.get(site.file)?.some((outer) => contains(outer, site)) ?? false;
  }
}

/** Hosts share most of their files, and each is read for its uses once. */
const known = new WeakMap<Node, readonly Site[]>();

async function usedBy(site: Site, sources: FlakeSources): Promise<Site[]> {
  const used: Site[] = [];
  const paths = new Set<string>();
  const outputs = new Map<string, string[]>();
  walk(site.node, (node) => {
    const definition = node.kind === "variable" && node.definition && { ...site, node: node.definition };
    if (definition && !contains(site, definition)) used.push(definition);
    const output = node.kind === "select" ? ownOutputIn(node) : undefined;
    if (output) outputs.set(output.join("."), output);
    const target = node.kind === "path" ? targetOf(node, site.file) : undefined;
    if (target !== undefined) paths.add(target);
  });
  for (const steps of outputs.values()) used.push(...(await outputBindings(steps, sources)));
  const files = await sources.files();
  for (const path of paths) {
    // A folder with no default.nix may be listed with `readDir`, so all its files count.
    const isFile = sources.read(path) ?? importedFile(path, sources);
    for (const name of isFile ? [path] : files.filter((file) => file.startsWith(`${path}/`))) {
      const parsed = importedFile(name, sources);
      if (parsed) used.push({ ...parsed, node: parsed.root });
    }
  }
  return used;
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
