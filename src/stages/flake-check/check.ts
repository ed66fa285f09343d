import { currentSystem, keepLockFile } from "../../nix/flake.js";
import { readError } from "../../nix/log/errors.js";
import type { LogEvent } from "../../nix/log/events.js";
import type { Logged } from "../../nix/log/run.js";
import { isAtLeast } from "../../nix/nix.js";
import { once } from "../../system/once.js";
import { evalArgs, evaluateOutputs, listNames } from "./evaluate.js";
import { isKind, type KindName, type OutputPath, outputNamedIn, setOf } from "./outputs.js";
import { isSummary, readProblem } from "./problems.js";
import { build, settle } from "./realise.js";
import type { Session } from "./session.js";

/** The sets whose members get a row of their own where the log does not name them. */
const listedKinds: readonly KindName[] = ["checks", "packages", "devShells", "apps", "nixosConfigurations"];

/** Follows `nix flake check` through the outputs. */
class Survey {
  /** The flake's top-level outputs. */
  readonly kinds = new Set<string>();
  /** The output being evaluated. */
  current: OutputPath | undefined;
  isBuilding = false;
  /** The warning with which Nix goes on although it cannot lock an input. */
  unlockable: string | undefined;

  constructor(
    private readonly session: Session,
    private readonly isOfInterest: (path: OutputPath) => boolean = () => true,
  ) {}

  /** True for an event that has no place in the log. */
  follow(event: LogEvent): boolean {
    if (event.kind === "step") this.enter(event.text);
    if (event.kind !== "message") return false;
    if (event.text.startsWith("warning: will not write lock file")) this.unlockable = event.text.slice(9);
    const derivation = /^derivation evaluated to (.+)$/.exec(event.text)?.[1];
    if (derivation && this.current && this.isOfInterest(this.current)) {
      this.session.outputs.at(this.current).derivations = [derivation];
    }
    return derivation !== undefined;
  }

  private enter(step: string): void {
    if (/^running (?:\d+ )?flake checks$/.test(step)) {
      this.isBuilding = true;
      this.current = undefined;
    }
    const path = outputNamedIn(step);
    if (!path) return;
    this.current = path;
    if (step.startsWith("checking flake output")) this.kinds.add(path.join("."));
    else if (this.isOfInterest(path)) this.session.outputs.at(path);
  }

  /** Old Nix and Determinate Nix do not name the outputs in their logs, so those are listed apart. */
  async listUnnamed(system: string): Promise<void> {
    const { session } = this;
    const { flavor, version } = session.flake.nix;
    if (flavor !== "determinate" && isAtLeast(version, "2.20")) return;
    const sets = listedKinds.filter((kind) => flavor === "determinate" || this.kinds.has(kind));
    const paths = await Promise.all(
      sets.map(async (kind) => {
        const names = await listNames(session, setOf(kind, system));
        return Array.isArray(names) ? names.map((name) => [...setOf(kind, system), name]) : [];
      }),
    );
    if (this.kinds.has("formatter")) paths.push([["formatter"]]);
    for (const path of paths.flat().filter(this.isOfInterest)) session.outputs.at(path);
  }

  finish(): void {
    if (this.unlockable) this.session.problems.push({ error: readError(this.unlockable) });
  }
}

function checkArgs({ flake, flakeArgs }: Session): string[] {
  return ["flake", "check", flake.reference, "--keep-going", keepLockFile, ...flakeArgs];
}

/** Runs the real `nix flake check`, once. */
export async function checkEverything(session: Session): Promise<void> {
  const system = currentSystem(session.flake.nix);
  // It is awaited below. Should the check throw first, that error is the one to report.
  system.catch(() => {});
  const survey = new Survey(session);
  const builds = !session.flakeArgs.includes("--no-build");
  const brokenSoFar = new Set<string>();
  const nameChecks = once(async () => {
    await survey.listUnnamed(await system);
    const local = await system;
    const checks = session.outputs.all().filter(({ path }) => path[0] === "checks" && path[1] === local && path[2]);
    for (const check of checks) check.wanted = builds;
    const unknown = checks.filter(({ name, derivations }) => !derivations && !brokenSoFar.has(name));
    if (builds) await evaluateOutputs(session, unknown, true);
    return checks;
  });

  const run = await session.run(checkArgs(session), (event) => {
    const isNoise = survey.follow(event);
    if (event.kind === "message" && event.level === 0) {
      const { output } = readProblem(readError(event.text));
      if (output) brokenSoFar.add(session.outputs.at(output).name);
    }
    // Where names take a second evaluation, it runs beside the builds.
    if (survey.isBuilding) nameChecks().catch(() => {});
    return isNoise;
  });
  const problems = session.blame(run, survey.current);
  survey.finish();
  if (!survey.isBuilding && run.code !== 0 && !isSeenThrough(run) && session.flake.nix.flavor !== "determinate") return;

  const derivations = (await nameChecks()).flatMap((check) => check.derivations ?? []);
  if (builds && settle(session, run, problems, derivations) === "interrupted") await build(session, derivations);
}

function isSeenThrough({ errors }: Logged): boolean {
  return errors.some(isSummary);
}

/**
 * Has `nix flake check` judge the outputs for which `isOfInterest` holds, and build nothing.
 * Nix then writes nothing to the store, so an output that reads from it is evaluated again, in earnest.
 */
export async function checkWithoutBuilding(
  session: Session,
  isOfInterest: (path: OutputPath) => boolean,
): Promise<void> {
  const survey = new Survey(session, isOfInterest);
  const args = [...checkArgs(session), "--no-build"];
  const run = await session.run(
    args,
    (event) => survey.follow(event) || (event.kind === "message" && event.level === 0),
  );
  const errors = [];
  for (const error of run.errors.filter((candidate) => !isSummary(candidate))) {
    const { output } = readProblem(error);
    if (output && !isOfInterest(output)) continue;
    if (output && needsTheStore.test(error.message)) await evaluateInEarnest(session, output);
    else errors.push(error);
  }
  if (errors.length > 0 || !isSeenThrough(run)) session.blame({ ...run, errors }, survey.current);
  survey.finish();
  if (run.code === 0 || isSeenThrough(run)) await survey.listUnnamed(await currentSystem(session.flake.nix));
}

const needsTheStore =
  /is not valid|allow-import-from-derivation|did not exist in the store|No such file or directory|does not exist|read-only/;

async function evaluateInEarnest(session: Session, path: OutputPath): Promise<void> {
  const [kind] = path;
  const member = isKind(kind) && path.length > setOf(kind, "").length;
  if (member) return evaluateOutputs(session, [session.outputs.at(path)]);
  const force = "output: if output ? drvPath then output.drvPath else builtins.typeOf output";
  session.blame(await session.run(evalArgs(session, path, force)), path);
}
