import { isMember, type OutputPath, systemOf } from "../../evaluator/outputs.js";
import { type Catalogue, listHosts } from "../../evaluator/selection/catalogue.js";
import { selectInFile } from "../../evaluator/selection/file.js";
import { listFlake } from "../../evaluator/selection/flake.js";
import { readSkip, takes, takesCheck } from "../../evaluator/selection/patterns.js";
import { type Choice, isFirst, type Selection } from "../../evaluator/selection/selection.js";
import { memberUnit, type Unit } from "../../evaluator/units.js";
import { Listing } from "../../evaluator/wrapper/listing.js";
import type { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import { findOtherMachines, machineQuestions } from "./machines.js";

/** The outputs that the plan is about, each as the unit whose record has its derivations, and their facts. */
export async function subjectsOf(wrappers: Wrappers, selection: Selection, choice: Choice): Promise<Unit[]> {
  const { units, hosts, catalogue } = selection;
  const names = new Set(hosts.map(attributePath));
  const others = units.filter(({ key, target, isUnnamed }) => target && !isUnnamed && !names.has(key));
  const more = catalogue && isFirst(choice.shard) ? await findOtherMachines(wrappers, catalogue, choice) : [];
  return [...hosts.flatMap((path) => machineQuestions(path)), ...more, ...others];
}

/** The same output, on a tree that may lack it. */
export function asQuestion(unit: Unit): Unit {
  const { path, attribute, target, optional, mayBeDropped, topic, beside, question = "_: null" } = unit;
  return memberUnit(path, { attribute, target, optional, mayBeDropped, question, topic, beside });
}

/** The outputs that a tree has. Those in an `unlisted` set are not known. */
export interface OutputNames {
  readonly paths: readonly OutputPath[];
  readonly unlisted: readonly OutputPath[];
  readonly catalogue?: Catalogue;
}

/** The checks, packages, dev shells and hosts that the inputs choose, in every shard. It refuses no pattern. */
export async function listOutputs(wrappers: Wrappers, choice: Choice, known?: Catalogue): Promise<OutputNames> {
  if (choice.targets.length > 0) return { paths: [], unlisted: [] };
  if (wrappers.tree.flake.entry) {
    try {
      return {
        paths: (await selectInFile(wrappers, { ...choice, shard: undefined })).units.map(({ path }) => path),
        unlisted: [],
      };
    } catch (error) {
      // A pattern may be for an attribute that the change adds.
      if (error instanceof GateError) return { paths: [], unlisted: [] };
      throw error;
    }
  }
  const listing = new Listing(wrappers, false);
  const catalogue = known ?? (await listFlake(wrappers, listing, choice));
  const { system, otherSystems, leaves, unlisted } = catalogue;
  const [skip, isChosenCheck] = [readSkip(choice.skip, system), takesCheck(choice.checks, system)];
  const isAsked = (name: string | undefined): boolean =>
    name !== undefined &&
    (name === system || otherSystems.includes(name) || wrappers.tree.flakeArgs.includes("--all-systems"));
  const members = leaves.filter(
    (path) =>
      isMember(path) && path[0] !== "apps" && isAsked(systemOf(path)) && (path[0] !== "checks" || isChosenCheck(path)),
  );
  return {
    paths: [...(await listHosts(listing, catalogue)), ...members].filter((path) => !takes(skip, path)),
    unlisted,
    catalogue,
  };
}
