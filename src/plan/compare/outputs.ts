import type { OutputPath } from "../../evaluator/outputs.js";
import { attributeNames, attributePath } from "../../nix/flake.js";
import type { OutputChange, OutputKind } from "../../report/plan.js";
import { paced } from "../../system/pace.js";
import { kindOf } from "../planned.js";
import type { OutputState } from "../sides/snapshot.js";
import type { Comparison } from "./compare.js";
import { findRenames } from "./same-machine.js";

export interface OutputScope {
  readonly isFile: boolean;
  /** Whether this job tells of the outputs that the change removes. One shard does. */
  readonly tellsRemovals: boolean;
  /** The change's sets of outputs that do not evaluate. */
  readonly unlisted: readonly OutputPath[];
}

/** What the change does to each output, sorted by name. */
export async function compareOutputs(
  comparison: Comparison,
  { isFile, tellsRemovals, unlisted }: OutputScope,
): Promise<OutputChange[]> {
  const { base, head } = comparison;
  const isMachine = (state: OutputState | undefined): boolean =>
    state?.state === "evaluated" && state.machines !== undefined;
  const kindOfName = (name: string): OutputKind => {
    const sides = [head, base].map((side) => ({ graph: side.graph, state: side.outputs.get(name) }));
    const { graph, state } = sides.find((side) => isMachine(side.state)) ?? {};
    const usual = kindOf(attributeNames(name), isFile);
    if (state?.state !== "evaluated" || usual !== "other output") return usual;
    const platform = state.machines?.[0]?.platform;
    if (platform) return platform === "home" ? "home configuration" : "host";
    // A profile of deploy-rs shows no configuration, but has the name of what it wraps.
    const wrapped = graph?.get(state.derivations[0] ?? "")?.name ?? "";
    return /home-manager-generation/.test(wrapped)
      ? "home configuration"
      : /(?:nixos|darwin)-system/.test(wrapped)
        ? "host"
        : usual;
  };

  const kept = new Set([...head.paths.map(attributePath), ...head.outputs.keys()]);
  const oldNames = new Set([
    ...base.paths.map(attributePath),
    ...[...base.outputs].flatMap(([name, state]) => (isMachine(state) ? name : [])),
  ]);
  // A set of configurations that the change has too is no output.
  const isSet = (name: string): boolean => base.outputs.get(name)?.state === "absent";
  const gone = tellsRemovals ? [...oldNames].filter((name) => !kept.has(name) && !isSet(name)) : [];
  const come = [...head.outputs.keys()].filter((name) => (base.outputs.get(name)?.state ?? "absent") === "absent");
  const renames = findRenames(gone, come, base, head);
  const newNames = new Map([...renames].map(([now, old]) => [old, now]));

  const outputs: OutputChange[] = [];
  // Machines come first, as the work for details may run out.
  const names = [...head.outputs.keys()]
    .sort()
    .sort((a, b) => Number(isMachine(head.outputs.get(b))) - Number(isMachine(head.outputs.get(a))));
  for await (const name of paced(names)) {
    const output = comparison.of(name, kindOfName(name), renames.get(name));
    if (output) outputs.push(output);
  }
  for (const name of gone) {
    const path = attributeNames(name);
    const mayBeThere = unlisted.some((set) => set.every((step, at) => path[at] === step));
    const state = base.outputs.get(name);
    const baseDerivation = state?.state === "evaluated" && state.machines ? state.derivations[0] : undefined;
    const known = { name, kind: kindOfName(name), baseDerivation };
    outputs.push(
      mayBeThere
        ? { ...known, change: "unknown", note: "does not evaluate" }
        : { ...known, change: "removed", renamedTo: newNames.get(name) },
    );
  }
  return outputs.sort((a, b) => (a.name < b.name ? -1 : 1));
}
