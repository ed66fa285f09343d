// Finds the machines that are not where `nix flake check` and `build: auto` look for them.
import type { Evaluator } from "../../evaluator/evaluator.js";
import { hive, isHost, isKind, type OutputPath, targetOf } from "../../evaluator/outputs.js";
import type { Catalogue } from "../../evaluator/selection/catalogue.js";
import { readSkip, takes } from "../../evaluator/selection/patterns.js";
import type { Choice } from "../../evaluator/selection/selection.js";
import { memberUnit, type Unit } from "../../evaluator/units.js";
import { Listing } from "../../evaluator/wrapper/listing.js";
import type { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../../nix/flake.js";
import { factQuestions } from "../facts/questions.js";

/** As nixOnDroidConfigurations and systemConfigs. Whether a member is a machine is then seen from its value. */
const holdsMachines = /Config(?:uration)?s$/;
const isSystem = /^\w+-(?:linux|darwin)$/;
/** Nix knows these, or they hold code for others to use. */
const holdsNone =
  /^(?:lib\w*|overlays?|templates?|formatter|bundlers|schemas|hydraJobs|legacyPackages|default\w+|devShell|debug|inputs|_.*)$|[mM]odules?$/;

/** Asks for a machine's derivation and its facts. A failure of any of them is no failure of the check. */
export function machineQuestions(path: OutputPath, beside?: OutputPath): Unit[] {
  const place = isHost(path) ? {} : { beside: beside ?? path };
  const facts = [...factQuestions()].map(([topic, question]) => memberUnit(path, { ...place, topic, question }));
  const target = isHost(path) ? targetOf(path) : "machine";
  return [memberUnit(path, { ...place, target, optional: true, question: "_: null" }), ...facts];
}

async function membersOf(listing: Listing, sets: readonly OutputPath[]): Promise<OutputPath[]> {
  await listing.look(sets);
  return sets.flatMap((set) =>
    listing.at(set).type === "set" ? listing.at(set).names.map((name) => [...set, name]) : [],
  );
}

export async function findOtherMachines(
  wrappers: Wrappers,
  { tops, leaves, system }: Catalogue,
  choice: Choice,
): Promise<Unit[]> {
  const listing = new Listing(wrappers, false);
  const skip = readSkip(choice.skip, system);
  const unskipped = (paths: readonly OutputPath[]): OutputPath[] => paths.filter((path) => !takes(skip, path));
  const named = leaves.filter(([top = "", member]) => member !== undefined && !isKind(top) && holdsMachines.test(top));
  const bySystem = (tops.get("legacyPackages") ?? []).map((each) => ["legacyPackages", each, "homeConfigurations"]);
  const nodes = tops.get("deploy")?.includes("nodes") ? await membersOf(listing, unskipped([["deploy", "nodes"]])) : [];
  const profiles = await membersOf(
    listing,
    unskipped(nodes).map((node) => [...node, "profiles"]),
  );
  // deploy-rs wraps a host, so evaluating the two together takes no longer than the host alone.
  const hostNamed = (name: string | undefined): OutputPath | undefined =>
    leaves.find((path) => isHost(path) && path[1] === name);
  const isSkipped = (path: OutputPath | undefined): boolean => path !== undefined && takes(skip, path);
  return [
    ...unskipped([...named, ...(await membersOf(listing, unskipped(bySystem)))]).flatMap((path) =>
      machineQuestions(path),
    ),
    ...profiles
      .filter((path) => !isSkipped(hostNamed(path[2])))
      .flatMap((path) => machineQuestions([...path, "path"], hostNamed(path[2])).slice(0, 1)),
  ];
}

/** Evaluates the machines below those of `asked` that turned out to be sets of them, and gives their units. */
export async function evaluateNested(
  evaluator: Evaluator,
  asked: readonly Unit[],
  choice: Choice,
  depth = 2,
): Promise<Unit[]> {
  const isSet = ({ key, path, topic }: Unit): boolean => {
    const mayNest = isKind(path[0]) || path.includes("homeConfigurations") || isSystem.test(path.at(-1) ?? "");
    return !topic && mayNest && !!evaluator.records.get(key)?.note?.startsWith("has no ");
  };
  const sets = asked.filter(isSet).map(({ path }) => path);
  if (sets.length === 0 || depth === 0) return [];
  const skip = readSkip(choice.skip, await currentSystem(evaluator.wrappers.tree.flake.nix));
  const listing = new Listing(evaluator.wrappers, false);
  // A set with `config` is one configuration, of a kind that has nothing to build.
  const members = (await membersOf(listing, sets)).filter(
    (path) => !listing.at(path.slice(0, -1)).names.includes("config"),
  );
  const units = members.filter((path) => !takes(skip, path)).flatMap((path) => machineQuestions(path));
  await evaluator.evaluate(units);
  return [...units, ...(await evaluateNested(evaluator, units, choice, depth - 1))];
}

/** The top-level outputs that are not known to hold no machine, and in which none was found. */
export function uncomparedOutputs({ tops, system }: Catalogue, compared: readonly string[], choice: Choice): string[] {
  const skip = readSkip(choice.skip, system);
  const isCovered = (top: string): boolean =>
    compared.some((name) => name.startsWith(`${attributePath([top])}.`)) || (top === "colmena" && tops.has(hive));
  const open = [...tops].filter(([top, names]) => names.length > 0 && !isKind(top) && !holdsNone.test(top));
  return open.flatMap(([top]) => (isCovered(top) || takes(skip, [top]) ? [] : attributePath([top])));
}

/** Of those outputs, the ones that are known to hold machines, which only their own tool can evaluate. */
export function isFleetOfItsTool(name: string): boolean {
  return name === "colmena" || name === "nixopsConfigurations";
}
