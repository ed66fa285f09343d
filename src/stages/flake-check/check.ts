import { attributePath, currentSystem, keepLockFile } from "../../nix/flake.js";
import { type NixError, readError } from "../../nix/log/errors.js";
import { once } from "../../system/once.js";
import { evalArgs, evaluateAgain, evaluateOutputs, listNames } from "./evaluate.js";
import { isKind, type OutputPath, setOf } from "./outputs.js";
import { isSummary, readProblem } from "./problems.js";
import { build, findMissing, mayGoOn } from "./realise.js";
import type { Session } from "./session.js";
import { listedKinds, Survey } from "./survey.js";

type Interest = (path: OutputPath) => boolean;

function checkArgs({ flake, flakeArgs }: Session): string[] {
  return ["flake", "check", flake.reference, "--keep-going", keepLockFile, ...flakeArgs];
}

/** Runs the real `nix flake check`, once. */
export async function checkEverything(session: Session): Promise<void> {
  const { nix } = session.flake;
  const survey = new Survey(session);
  const broken = new Set<string>();
  const findChecks = once(async () => {
    const system = await currentSystem(nix);
    await survey.listUnnamed(system);
    const isLocalCheck = ([kind, forSystem, name]: OutputPath): boolean =>
      kind === "checks" && forSystem === system && name !== undefined;
    const checks = session.buildsChecks ? session.outputs.all().filter(({ path }) => isLocalCheck(path)) : [];
    for (const check of checks) check.wanted = true;
    const unknown = checks.filter(({ name, derivations }) => !derivations && !broken.has(name));
    return { checks, failures: await evaluateAgain(session, unknown) };
  });

  const checking = session.run(checkArgs(session), {
    current: () => survey.current,
    onEvent: (event) => {
      const output = event.kind === "message" && event.level === 0 && readProblem(readError(event.text)).output;
      if (output) broken.add(attributePath(output));
      // Where names take a second evaluation, it runs beside the builds. It is awaited, and its error thrown, below.
      if (survey.isBuilding && event.kind === "step") findChecks().catch(() => {});
      return survey.follow(event);
    },
  });
  const [run] = await Promise.all([checking, currentSystem(nix)]);
  const problems = session.blame(run, survey.current);
  survey.finish();
  const hasEvaluated = survey.isBuilding || run.code === 0 || run.errors.some(isSummary);
  if (!hasEvaluated && nix.flavor !== "determinate") return;

  const { checks, failures } = await findChecks();
  // Old Nix does not say which check imported a failed build, but the second evaluation does.
  if (run.code !== 0) for (const failure of failures) session.blame(failure.run, failure.output);
  const derivations = checks.flatMap((check) => check.derivations ?? []);
  if (run.code === 0) for (const path of derivations) session.available.add(path);
  else await (mayGoOn(session, problems) ? build : findMissing)(session, derivations);
}

/** How an evaluation fails that has to read what it should have written to the store. */
const needsTheStore =
  /is not valid|allow-import-from-derivation|did not exist in the store|No such file or directory|does not exist|read-only/;

/**
 * Has `nix flake check` judge the outputs of interest, and build nothing.
 * Nix then writes nothing to the store, so an output that reads from it is evaluated again, in earnest.
 */
export async function checkWithoutBuilding(session: Session, isOfInterest: Interest): Promise<void> {
  const survey = new Survey(session, isOfInterest);
  const args = [...checkArgs(session), "--no-build"];
  const run = await session.run(args, {
    onEvent: (event) => survey.follow(event) || (event.kind === "message" && event.level === 0),
  });
  const errors: NixError[] = [];
  const doubtful = new Map<string, OutputPath>();
  for (const error of run.errors.filter((candidate) => !isSummary(candidate))) {
    const { output = [] } = readProblem(error);
    if (!isOfInterest(output)) continue;
    if (needsTheStore.test(error.message)) doubtful.set(attributePath(output), output);
    else errors.push(error);
  }
  if (errors.length > 0 || run.errors.length === 0 || run.signal) session.blame({ ...run, errors }, survey.current);
  survey.finish();
  await evaluateInEarnest(session, [...doubtful.values()], isOfInterest);
  if (run.code === 0 || run.errors.some(isSummary)) await survey.listUnnamed(await currentSystem(session.flake.nix));
}

/** A path may be one output, a kind of output, or empty for the whole flake. */
async function evaluateInEarnest(
  session: Session,
  paths: readonly OutputPath[],
  isOfInterest: Interest,
): Promise<void> {
  const system = await currentSystem(session.flake.nix);
  const members: OutputPath[] = [];
  for (const path of paths.flatMap((given) => (given.length > 0 ? [given] : listedKinds.map((kind) => [kind])))) {
    const [kind] = path;
    if (!isKind(kind)) {
      const force = "output: if output ? drvPath then output.drvPath else builtins.typeOf output";
      session.blame(await session.run(evalArgs(session, path, force)), path);
    } else if (path.length > 1) members.push(path);
    else {
      const names = await listNames(session, setOf(kind, system));
      if (!Array.isArray(names)) session.blame(names);
      else for (const name of names) members.push([...setOf(kind, system), name]);
    }
  }
  const outputs = members.filter(isOfInterest).map((path) => session.outputs.at(path));
  await evaluateOutputs(session, [...new Set(outputs)]);
}
