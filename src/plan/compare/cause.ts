import { join } from "node:path";
import { readRegular } from "../../nix/log/sources.js";
import type { RebuildCause } from "../../report/plan.js";
import { addTo, reachable } from "../../system/collections.js";
import type { Graph } from "../graph/graph.js";
import { readGraph } from "../graph/read-graph.js";
import type { ChangedFiles } from "./own-files.js";

const mostStarts = 300;

/** Of the derivations in `fresh`, the one that needs no other of them and that most of them need. */
export function findCause(graph: Graph, fresh: ReadonlySet<string>, changed?: ChangedFiles): RebuildCause | undefined {
  const users = new Map<string, string[]>();
  const starts: string[] = [];
  for (const path of fresh) {
    const inputs = graph.get(path)?.inputs.filter((input) => fresh.has(input)) ?? [];
    for (const input of inputs) addTo(users, input, path);
    if (inputs.length === 0 && graph.has(path)) starts.push(path);
  }
  const dependentsOf = (start: string): Set<string> => reachable([start], (path) => users.get(path) ?? []);
  // Starts with the same users reach as far, and a bounded number is tried so that the time stays linear.
  const distinct = [...Map.groupBy(starts.sort(), (path) => users.get(path)?.join()).values()].flatMap(
    ([first]) => first ?? [],
  );
  const usersOf = (path: string): number => users.get(path)?.length ?? 0;
  let widest = new Set<string>();
  for (const path of distinct.sort((a, b) => usersOf(b) - usersOf(a)).slice(0, mostStarts)) {
    const reached = dependentsOf(path);
    if (reached.size > widest.size) widest = reached;
  }

  // People know a new tarball or patch by the package that takes it.
  const [start = ""] = widest;
  const isPackage = (path: string): boolean => graph.get(path)?.version !== undefined;
  const takers = isPackage(start) ? [] : (users.get(start) ?? []).filter(isPackage);
  const [taker] = takers
    .slice(0, mostStarts)
    .map(dependentsOf)
    .sort((a, b) => b.size - a.size);
  const isOnePackage = new Set((users.get(start) ?? []).map((user) => graph.get(user)?.name)).size === 1;
  const reached = taker && isOnePackage ? taker : widest;
  const [path = ""] = reached;
  const step = graph.get(path);
  if (!step) return undefined;
  const sources = [...step.sources, ...(graph.get(start)?.sources ?? [])];
  const files = changed ? filesBehind(step.name, sources, changed) : [];
  return { name: [step.name, step.version].filter(Boolean).join(" "), dependents: reached.size - 1, files };
}

/** With no base to compare with, what has to be built stands for what changed. */
export async function findCauseInStore(toBuild: ReadonlySet<string>): Promise<RebuildCause | undefined> {
  return findCause(await readGraph([...toBuild]), toBuild);
}

/** The changed files that are copied into a derivation, or name it. If there are none, only a lone change is sure. */
function filesBehind(name: string, sources: readonly string[], changed: ChangedFiles): string[] {
  const word = new RegExp(`(?<![\\w/-])${name.replace(/\W/g, "\\$&")}(?![\\w-])`);
  const code = changed.names.filter((file) => /\.(?:nix|lock|json)$/.test(file));
  const naming = code.filter((file) => file.endsWith(".nix") && word.test(readRegular(join(changed.root, file)) ?? ""));
  const files = [...new Set([...naming, ...sources.flatMap((source) => changed.within(source))])];
  return files.length === 0 && code.length === 1 ? code : files;
}
