import { attributePath, currentSystem, openFlake } from "../../nix/flake.js";
import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import type { StageContext, StageResult } from "../stage.js";
import { checkEverything, checkWithoutBuilding } from "./check.js";
import { evaluateOutputs, listNames } from "./evaluate.js";
import { type KindName, type OutputPath, setOf } from "./outputs.js";
import { build } from "./realise.js";
import { kindsAskedFor, partOf, readPatterns, type SelectingInput, select } from "./selection.js";
import { Session } from "./session.js";
import { judge } from "./verdict.js";

export async function checkFlake({ settings, workspace, tools, log }: StageContext): Promise<StageResult> {
  if (!workspace.flakeFile) {
    const absence = `there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`;
    const asking = (["checks", "build"] as const).find((input) => settings[input].length > 0);
    if (asking) throw new GateError(`Input "${asking}" is set, but ${absence}.`);
    return { notApplicable: absence };
  }
  const session = new Session(await openFlake(await tools.nix(), workspace.directory), settings.flakeArgs, log);
  const isWhole = settings.checks.length === 0 && (settings.shard?.total ?? 1) === 1;
  await (isWhole ? runWhole(session, settings) : runPart(session, settings));
  return judge(session, settings.shard);
}

async function runWhole(session: Session, settings: Settings): Promise<void> {
  // A mistyped pattern is refused before the long work starts.
  const extras = settings.build.length > 0 ? await choose(session, "build", settings.build) : [];
  await checkEverything(session);
  if (session.breakdowns.length === 0) await evaluateAndBuild(session, extras);
}

/** `nix flake check` cannot select, so the chosen checks are built apart, and it judges only the other outputs. */
async function runPart(session: Session, { checks, build: extraPatterns, shard }: Settings): Promise<void> {
  const [chosenChecks, extras] = await Promise.all([
    choose(session, "checks", checks),
    extraPatterns.length > 0 ? choose(session, "build", extraPatterns) : [],
  ]);
  if ((shard?.index ?? 1) === 1) {
    const system = await currentSystem(session.flake.nix);
    const built = new Set(extras.map(attributePath));
    const isLocalCheck = ([kind, forSystem]: OutputPath): boolean =>
      kind === "checks" && (forSystem === system || (forSystem !== undefined && checks.length > 0));
    await checkWithoutBuilding(session, (path) => !isLocalCheck(path) && !built.has(attributePath(path)));
  }
  await evaluateAndBuild(session, partOf([...chosenChecks, ...extras], shard));
}

/** The outputs that an input asks for. None if they cannot even be listed, which the session then reports. */
async function choose(session: Session, input: SelectingInput, texts: readonly string[]): Promise<OutputPath[]> {
  const system = await currentSystem(session.flake.nix);
  const patterns = readPatterns(input, texts, system);
  const available = new Map<KindName, string[]>();
  for (const kind of kindsAskedFor(input, patterns)) {
    const names = await listNames(session, setOf(kind, system));
    if (!Array.isArray(names)) {
      session.blame(names);
      return [];
    }
    available.set(kind, names);
  }
  return select(input, patterns, available, system);
}

async function evaluateAndBuild(session: Session, paths: readonly OutputPath[]): Promise<void> {
  const { buildsChecks } = session;
  const outputs = paths.map((path) => session.outputs.at(path));
  for (const output of outputs) output.wanted = buildsChecks || output.path[0] !== "checks";
  const broken = session.broken();
  // What `--no-build` evaluated was never written to the store.
  if (!buildsChecks) for (const output of outputs) output.derivations = undefined;
  await evaluateOutputs(
    session,
    outputs.filter(({ name, derivations }) => !derivations && !broken.has(name)),
  );
  await build(
    session,
    outputs.flatMap(({ wanted, derivations = [] }) => (wanted ? derivations : [])),
  );
}
