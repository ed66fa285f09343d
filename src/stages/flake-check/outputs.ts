import type { Evaluation, Evaluations } from "../../evaluator/evaluation.js";
import type { OutputPath } from "../../evaluator/outputs.js";
import type { Unit } from "../../evaluator/units.js";
import { attributePath } from "../../nix/flake.js";

/** One row of the stage's report. */
export interface Output {
  readonly path: OutputPath;
  /** The attribute path as Nix prints it. */
  readonly name: string;
  /** Undefined if Nix never finished it. */
  readonly record?: Evaluation | undefined;
  readonly unit?: Unit;
  /** Its derivations, if this run is to build it and not only to evaluate it. */
  readonly toBuild?: readonly string[] | undefined;
  /** Why an input leaves it out. */
  readonly leftOut?: "skip" | "only-changed";
}

/** Those that are built come first. A top-level output has a row only if it fails by itself. */
export function listOutputs(
  records: Evaluations,
  units: readonly Unit[],
  skipped: readonly OutputPath[],
  unchanged: ReadonlySet<string>,
): Output[] {
  const outputs = new Map<string, Output>();
  for (const record of records.values()) {
    const name = attributePath(record.path);
    const hasRow = record.path.length > 0 && (!record.isSet || record.status === "failed");
    if (hasRow && outputs.get(name)?.record?.status !== "failed")
      outputs.set(name, { path: record.path, name, record });
  }
  for (const unit of units.filter(({ without }) => !without)) {
    const { path, key: name, wanted } = unit;
    const record = records.get(name);
    const output = { path, name, record, unit };
    if (unit.isUnnamed && record?.status !== "failed") outputs.delete(name);
    else if (!wanted || record?.status !== "evaluated") outputs.set(name, output);
    else if (unchanged.has(name)) outputs.set(name, { ...output, leftOut: "only-changed" });
    else outputs.set(name, { ...output, toBuild: record.derivations });
  }
  for (const path of skipped) outputs.set(attributePath(path), { path, name: attributePath(path), leftOut: "skip" });
  const rank = ({ unit, record }: Output): number => Number(!unit?.wanted || record?.status === "skipped");
  return [...outputs.values()].sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
