import { Evaluator } from "../../../evaluator/evaluator.js";
import { type Stamps, Wrappers } from "../../../evaluator/wrapper/wrappers.js";
import type { PassRecord } from "../../../host/cache.js";
import { DerivationReader } from "../../../nix/derivation.js";
import { digestOf } from "../../../plan/graph/graph.js";
import { revisionStamps } from "../../../plan/graph/stamps.js";
import type { Planned } from "../../../plan/planned.js";
import type { Check } from "../state.js";

/** The outputs that the record lists, as they are or stamps aside. */
export function outputsIn(passed: ReadonlySet<string>, check: Check): string[] {
  const isListed = (name: string, derivations: readonly string[]): boolean =>
    passed.has(digestOf(derivations)) || passed.has(check.identities.get(name) ?? "");
  return [...check.wantedOutputs()].flatMap(([name, derivations]) => (isListed(name, derivations) ? name : []));
}

/** Notes what this run has seen, whatever its verdict. */
export async function recordPasses(check: Check, record: PassRecord | undefined): Promise<void> {
  if (!record) return;
  const { available, failed } = check.builder;
  const files = new DerivationReader();
  // Nix builds an impure derivation anew each time, so one pass says nothing of the next.
  const isImpure = (path: string): boolean => files.read(path)?.outputs.get("out")?.hash === "impure";
  const [passes, failures]: [string[], string[]] = [[], []];
  for (const [name, derivations] of check.wantedOutputs()) {
    const identity = check.identities.get(name) ?? digestOf(derivations);
    const hasPassed = check.unchanged.has(name)
      ? !check.unproven.has(name)
      : derivations.every((path) => available.has(path) && !isImpure(path));
    if (derivations.some((path) => failed.has(path))) failures.push(identity, digestOf(derivations));
    else if (hasPassed && derivations.length > 0) passes.push(identity);
  }
  await record.write(passes, failures);
}

/**
 * What stands for each wanted output, stamps aside. A revision can be taken out of a derivation. A date or a count
 * cannot be told from other numbers, so with `mayEvaluate` the outputs are evaluated again with fixed stamps.
 */
export async function findIdentities(
  check: Check,
  planned: Planned,
  mayEvaluate: boolean,
): Promise<Map<string, string>> {
  const { tree, pool, selection, wrappers } = check;
  const outputs = [...check.wantedOutputs()];
  const readsOthers = [...(wrappers?.stampsRead ?? [])].some((name) => !revisionStamps.includes(name));
  if (!readsOthers || !mayEvaluate || outputs.length === 0)
    return new Map(outputs.map(([name, derivations]) => [name, digestOf(derivations.map(planned.identityOf))]));

  const evaluator = new Evaluator(
    await Wrappers.open({ ...tree, show: () => {} }, { stamps: fixed(wrappers?.stamps) }),
    pool,
  );
  await evaluator.evaluate(selection.units.filter(({ wanted }) => wanted));
  const evaluated = [...evaluator.records].filter(
    ([, { status, derivations }]) => status === "evaluated" && derivations,
  );
  // Marked, as these derivations themselves were never built.
  return new Map(evaluated.map(([name, { derivations }]) => [name, digestOf(["with fixed stamps", derivations])]));
}

function fixed(stamps: Stamps = {}): Stamps {
  const revision = "0".repeat(40);
  const values: Stamps = {
    ...{ rev: revision, shortRev: revision.slice(0, 7), revCount: 1, lastModified: 0 },
    ...{
      dirtyRev: `${revision}-dirty`,
      dirtyShortRev: `${revision.slice(0, 7)}-dirty`,
      lastModifiedDate: "19700101000000",
    },
  };
  return Object.fromEntries(Object.entries(values).filter(([name]) => name in stamps));
}
