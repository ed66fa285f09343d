import type { PackageChange } from "../../report/plan.js";
import { reachable } from "../../system/collections.js";
import type { Graph, Step } from "../graph/graph.js";
import { compareVersions, differInHash } from "../graph/versions.js";

/** The steps of one output on one side. */
export interface Side {
  readonly graph: Graph;
  readonly paths: ReadonlySet<string>;
}

/**
 * What an output is put together from: its generated files, and the packages that those name. The search stops at a
 * package, as evaluation cannot tell what that needs to run from what it needs to be built.
 */
export function namedBy(graph: Graph, roots: readonly string[], stops?: ReadonlySet<string>, opensRoots = true): Side {
  const opened = new Set(opensRoots ? roots : []);
  const paths = reachable(roots, (path) => {
    const { parts = [], version } = graph.get(path) ?? {};
    return version === undefined || opened.has(path) ? parts.filter((part) => !stops?.has(part)) : [];
  });
  return { graph, paths };
}

export function packageNames(side: Side): Set<string> {
  return new Set(packagesOf(side).keys());
}

export function packageChanges(before: Side, after: Side): PackageChange[] {
  const [was, is] = [packagesOf(before), packagesOf(after)];
  return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name): PackageChange[] => {
    const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
    const [from, to] = [versionsOf(old), versionsOf(now)];
    const versions = { from: from.join(", ") || undefined, to: to.join(", ") || undefined };
    if (old.length === 0 || now.length === 0)
      return [{ name, change: old.length === 0 ? "added" : "removed", ...versions }];
    if (versions.from !== versions.to) {
      const [gone, come] = [from.filter((one) => !to.includes(one)), to.filter((one) => !from.includes(one))];
      if (gone.length === 0) return [{ name, change: "added", to: come.join(", ") }];
      if (come.length === 0) return [{ name, change: "removed", from: gone.join(", ") }];
      const [newest = "", oldNewest = ""] = [come.at(-1), gone.at(-1)];
      const direction = compareVersions(newest, oldNewest) < 0 ? "downgraded" : "upgraded";
      return [
        {
          name,
          change: differInHash(newest, oldNewest) ? "changed" : direction,
          from: gone.join(", "),
          to: come.join(", "),
        },
      ];
    }
    // One that only gains or loses a variant, as for another stage of the bootstrap, is not altered.
    const [oldRecipes, recipes] = [
      old.map((step) => recipeOf(before.graph, step)),
      now.map((step) => recipeOf(after.graph, step)),
    ];
    const isAltered =
      recipes.some((one) => !oldRecipes.includes(one)) && oldRecipes.some((one) => !recipes.includes(one));
    return isAltered ? [{ name, change: "altered", ...versions }] : [];
  });
}

function packagesOf({ graph, paths }: Side): Map<string, Step[]> {
  const steps = [...paths].flatMap((path) => graph.get(path) ?? []);
  return Map.groupBy(
    steps.filter(({ version }) => version !== undefined),
    ({ name }) => name,
  );
}

function versionsOf(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap(({ version }) => version ?? []))].sort(compareVersions);
}

/** What is the package's own: its attributes, and the files and downloads that it is made from. */
export function recipeOf(graph: Graph, { recipe, sources, inputs }: Step): string {
  const downloads = inputs.flatMap((input) => (graph.get(input)?.download ? (graph.get(input)?.outputs ?? []) : []));
  return [recipe, ...sources, ...downloads.sort()].join(" ");
}
