// One machine may be several outputs, and may have had another name on the base.
import { isDeepStrictEqual } from "node:util";
import { attributeNames } from "../../nix/flake.js";
import { isMachine, machineName, type OutputChange } from "../../report/plan.js";
import { isSystemsOwn, startedUnits } from "../effects/unit-roles.js";
import { MachineChange } from "../facts/differ.js";
import { entriesOf, type Machine, onlyEntry, tableOf } from "../facts/entries.js";
import type { Snapshot } from "../sides/snapshot.js";

/** Folds the outputs that only repeat or wrap another into that one's `aliases`. */
export function withAliasesFolded(outputs: readonly OutputChange[], base: Snapshot, head: Snapshot): OutputChange[] {
  const rankOf = ({ name }: OutputChange): number =>
    /^\w+Configurations\./.test(name) ? 0 : name.startsWith("deploy.") ? 2 : 1;
  const machines = outputs.filter(isMachine);
  const originals = machines.filter((output) => rankOf(output) < 2);
  const byName = Map.groupBy(originals, ({ name }) => machineName(name));
  const byDerivation = Map.groupBy(originals, ({ derivation, baseDerivation }) => derivation ?? baseDerivation);

  const originalOf = (output: OutputChange): OutputChange | undefined => {
    const root = output.derivation ?? output.baseDerivation ?? "";
    const wrapped = rankOf(output) === 2 ? ((output.derivation ? head : base).graph.get(root)?.inputs ?? []) : [];
    const isBetter = (other: OutputChange): boolean => rankOf(other) < rankOf(output);
    // Colmena adds modules of its own, so its derivation may differ while all that is told is the same.
    const isAlike = (other: OutputChange): boolean =>
      ["added", "removed"].includes(output.change) ||
      (other.change === output.change && isDeepStrictEqual(other.effects, output.effects));
    const same = [root, ...wrapped].flatMap((path) => byDerivation.get(path) ?? []);
    return (
      same.find(isBetter) ??
      byName
        .get(machineName(output.name))
        ?.find((other) => isBetter(other) && other.kind === output.kind && isAlike(other))
    );
  };
  const folded = new Map(
    machines.flatMap((output) => {
      const original = originalOf(output);
      return original ? [[output, original] as const] : [];
    }),
  );
  const rootOf = (output: OutputChange): OutputChange => {
    const original = folded.get(output);
    return original ? rootOf(original) : output;
  };
  const aliases = Map.groupBy(folded.keys(), rootOf);
  return outputs.flatMap((output) =>
    folded.has(output) ? [] : { ...output, aliases: aliases.get(output)?.map(({ name }) => name) },
  );
}

/** By the new name, the old. A new machine is an old one renamed if it has most of what set that one apart. */
export function findRenames(
  gone: readonly string[],
  come: readonly string[],
  base: Snapshot,
  head: Snapshot,
): Map<string, string> {
  const traitsIn = (
    { outputs }: Snapshot,
    names: readonly string[],
  ): { name: string; machine: Machine; traits: Set<string> }[] =>
    names.flatMap((name) => {
      const output = outputs.get(name);
      const [machine] = (output?.state === "evaluated" && output.machines) || [];
      return machine ? { name, machine, traits: traitsOf(machine) } : [];
    });
  const [olds, news] = [traitsIn(base, gone), traitsIn(head, come)];
  const pairs = olds.flatMap((old) =>
    news.flatMap((now) => {
      const isSameSet =
        attributeNames(old.name)[0] === attributeNames(now.name)[0] && old.machine.platform === now.machine.platform;
      const shared = old.traits.intersection(now.traits).size;
      const isLikely = isSameSet && shared > old.traits.size / 2;
      return isLikely ? { old: old.name, now: now.name, likeness: shared / old.traits.union(now.traits).size } : [];
    }),
  );
  const [renames, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { old, now } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (!renames.has(now) && !taken.has(old)) renames.set(now, old);
    if (renames.get(now) === old) taken.add(old);
  }
  return renames;
}

function traitsOf(machine: Machine): Set<string> {
  const alone = new MachineChange(undefined, machine, () => true);
  const units = [...startedUnits(machine)].filter(
    (name) => name in tableOf(machine, "units") && !name.endsWith(".target") && !isSystemsOwn(name, alone),
  );
  return new Set([
    `stateVersion ${onlyEntry(machine, "identity")?.stateVersion}`,
    ...units,
    ...Object.keys(tableOf(machine, "launchd")),
    ...Object.entries(tableOf(machine, "mounts")).map(([place, { device }]) => `${place} ${device}`),
    ...entriesOf(machine, "addresses").flatMap(({ type, detail }) => (type === "address" ? detail : [])),
  ]);
}
