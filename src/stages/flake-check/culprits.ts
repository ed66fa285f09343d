import type { Problem } from "../../evaluator/problems.js";
import type { Builder } from "./build/builder.js";
import type { BuildLogs } from "./build/logs.js";
import { findBlockers } from "./build/store.js";
import type { Output } from "./outputs.js";
import type { Culprit } from "./problems.js";

export async function findCulprits(
  problems: readonly Problem[],
  outputs: readonly Output[],
  { tree, available }: Builder,
  builds: BuildLogs,
): Promise<Culprit[]> {
  const culprits = new Map<string, Culprit>();
  const waiting = new Set<string>();
  for (const { build } of problems) {
    if (build?.cause === "dependency") waiting.add(build.derivation);
    // Nix repeats a failure, and a remote builder's first message says more than the second.
    else if (build && !culprits.has(build.derivation)) {
      const log = builds.ended.get(build.derivation)?.log ?? (() => "");
      culprits.set(build.derivation, {
        ...build,
        failed: [],
        blocked: [],
        importers: [],
        get log(): string {
          return log();
        },
      });
    }
  }
  const open = outputs
    .flatMap(({ toBuild = [] }) => toBuild)
    .filter((path) => !culprits.has(path) && !available.has(path));
  const blockers = await findBlockers(tree, [...new Set([...open, ...waiting])], new Set(culprits.keys()));
  // The error with a trace comes first, as that leads to the import.
  for (const problem of problems.toSorted((a, b) => b.error.trace.length - a.error.trace.length)) {
    const imported = problem.output && problem.build?.derivation;
    if (!imported) continue;
    for (const path of [imported, ...(blockers.get(imported) ?? [])]) culprits.get(path)?.importers.push(problem);
  }
  for (const output of outputs) {
    for (const path of output.toBuild ?? []) {
      culprits.get(path)?.failed.push(output);
      for (const blocker of blockers.get(path) ?? []) culprits.get(blocker)?.blocked.push(output);
    }
  }
  return [...culprits.values()];
}
