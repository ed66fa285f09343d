import { type Evaluations, flakeKey } from "../../evaluator/evaluation.js";
import { hive, isHost, systemOf } from "../../evaluator/outputs.js";
import { droppedSystem } from "../../evaluator/problems.js";
import { checksAllSystems, systemsIn } from "../../evaluator/selection/catalogue.js";
import { needsForeignBuild, passedOver } from "../../evaluator/worker.js";
import type { Settings } from "../../settings/settings.js";
import { firstOf } from "../../system/text/wording.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Output } from "./outputs.js";
import type { Check } from "./state.js";

const shown = 6;
const hostKinds = ["darwinConfigurations", "homeConfigurations", hive];

/** What a green tick does not cover, although a reader may think so. */
export async function whatWasNotChecked(
  check: Check,
  outputs: readonly Output[],
  settings: Settings,
  workspace: Workspace,
): Promise<string[]> {
  if (settings.targets.length > 0) return [];
  const skippedAs = (note: string): string[] =>
    outputs.flatMap(({ name, record }) => (record?.note === note ? name : []));
  const dropped = outputs.flatMap(({ path, record }) => (record?.note === droppedSystem && systemOf(path)) || []);
  const kinds = new Set([...check.records().values()].flatMap(({ path, isSet }) => (isSet ? path : [])));
  const isEmpty = (kind: string): boolean => check.selection.catalogue?.tops.get(kind)?.length === 0;
  const hasRows = (kind: string): boolean => outputs.some(({ path }) => path[0] === kind && isHost(path));
  const hosts = hostKinds.filter((kind) => kinds.has(kind) && !isEmpty(kind) && !hasRows(kind));
  const unknown = unknownOutputs(check.allRecords).filter((kind) => !hasRows(kind) && !hosts.includes(kind));
  const sentences: [names: readonly string[], (list: string) => string][] = [
    // Naming the systems would be red for one that nixpkgs has dropped, and only evaluating them tells which.
    [otherSystems(check), (list) => `The outputs for ${list}. Set "systems: all" to evaluate them.`],
    [[...new Set(dropped)], (list) => `The outputs for ${list}, which the flake's nixpkgs has dropped.`],
    [
      settings.build.includes("auto") ? [] : hosts,
      (list) => `${list}, which Nix does not look into. Set "build: auto" to evaluate each configuration.`,
    ],
    [
      unknown.filter((kind) => kind === "colmena" && !kinds.has(hive)),
      () => `The hosts under colmena. Add the output ${hive}, and "build: auto" evaluates them.`,
    ],
    [unknown.filter((kind) => kind !== "colmena"), (list) => `${list}: Nix does not know such an output.`],
    [skippedAs(needsForeignBuild), (list) => `${list}: evaluation ${needsForeignBuild}.`],
    [skippedAs(passedOver), (list) => `${list}, which Determinate Nix passed over.`],
  ];
  return [
    ...sentences.flatMap(([names, say]) => (names.length > 0 ? say(firstOf(names, shown)) : [])),
    ...check.unchecked,
    ...(await otherFlakes(workspace, settings.nixFile === undefined)),
  ];
}

/** `isOwnChecked` is false where the working directory's own flake was not checked either. */
async function otherFlakes(workspace: Workspace, isOwnChecked: boolean): Promise<string[]> {
  const flakes = (await workspace.entries()).filter(
    (file) =>
      /(?:^|\/)flake\.nix$/.test(file) &&
      !workspace.isExcluded(file) &&
      !(isOwnChecked && file === workspace.flakeFile),
  );
  if (flakes.length === 0) return [];
  const advice = 'A step checks one flake: choose it with "working-directory", or leave it out with "exclude".';
  return [`The ${flakes.length > 1 ? "flakes" : "flake"} ${firstOf(flakes, shown)}. ${advice}`];
}

function otherSystems({ tree, selection: { catalogue }, allRecords: records }: Check): string[] {
  if (checksAllSystems(tree)) return [];
  if (!catalogue) return namedIn(records, /^warning: The check omitted these incompatible systems: (.*)/);
  const checked = [catalogue.system, ...catalogue.otherSystems];
  return systemsIn(catalogue.tops).filter((system) => !checked.includes(system));
}

/** Nix says which outputs it does not know. Old Nix also counts some that hold nothing to check. */
function unknownOutputs(records: Evaluations): string[] {
  const wording = /^warning: (?:unknown flake output '(.*)'|The following flake outputs are unchecked: (.*)\.)$/;
  return namedIn(records, wording).filter((kind) => !/^lib$|Modules?$/.test(kind));
}

function namedIn(records: Evaluations, wording: RegExp): string[] {
  const lists = (records.get(flakeKey)?.warnings ?? []).flatMap((text) => wording.exec(text)?.slice(1) ?? []);
  return [...new Set(lists.flatMap((list: string | undefined) => list?.split(", ") ?? []))].sort();
}
