import { currentSystem, keepLockFile } from "../../nix/flake.js";
import { once } from "../../system/once.js";
import { evaluateAgain, listNames } from "./evaluate.js";
import type { Output, OutputPath } from "./outputs.js";
import { Evaluation, sawThrough } from "./parts/evaluation.js";
import type { Pace } from "./parts/pace.js";
import { build, findMissing, mayGoOn } from "./realise.js";
import type { Session } from "./session.js";

function bareArgs({ flake, flakeArgs }: Session): string[] {
  return ["flake", "check", flake.reference, "--keep-going", keepLockFile, ...flakeArgs];
}

/** The real `nix flake check` on the user's own flake. */
export class BareCheck {
  readonly evaluation: Evaluation;

  constructor(
    private readonly session: Session,
    pace: Pace,
    onTurn: () => void,
  ) {
    this.evaluation = new Evaluation(session, {
      args: bareArgs(session),
      pace,
      onTurn: () => {
        // Where names take a second evaluation, it runs beside the builds. It is awaited, and its error thrown, below.
        if (this.evaluation.survey.isBuilding) this.findChecks().catch(() => {});
        onTurn();
      },
    });
  }

  /** Waits for its end, and records what it found. False if it gave up before it had been through the outputs. */
  async conclude(): Promise<boolean> {
    const { session } = this;
    const { survey, ended } = this.evaluation;
    const [run] = await Promise.all([ended, currentSystem(session.flake.nix)]);
    const problems = session.blame(run, survey.current, this.evaluation.errorsOfOutputs);
    survey.finish();
    if (!survey.isBuilding && !sawThrough(run) && session.flake.nix.flavor !== "determinate") return false;

    const { checks, failures } = await this.findChecks();
    // Old Nix does not say which check imported a failed build, but the second evaluation does.
    if (run.code !== 0) for (const failure of failures) session.blame(failure.run, failure.output);
    const derivations = checks.flatMap((check) => check.derivations ?? []);
    if (run.code === 0) for (const path of derivations) session.available.add(path);
    else await (mayGoOn(session, problems) ? build : findMissing)(session, derivations);
    return survey.isBuilding || sawThrough(run);
  }

  private readonly findChecks = once(async () => {
    const { session } = this;
    const { survey, broken } = this.evaluation;
    const system = await currentSystem(session.flake.nix);
    await survey.listUnnamed(system);
    const isLocalCheck = ([kind, forSystem, name]: OutputPath): boolean =>
      kind === "checks" && forSystem === system && name !== undefined;
    const all: Output[] = session.outputs.all().filter(({ path }) => isLocalCheck(path));
    for (const kind of all.length > 0 ? [] : ["darwinConfigurations", "homeConfigurations", "defaultPackage"]) {
      const names = survey.kinds.has(kind) && (await listNames(session, [kind]));
      if (Array.isArray(names) && names.length > 0) session.offers.add(kind);
    }
    const checks = session.buildsChecks ? all : [];
    for (const check of checks) check.wanted = true;
    const unknown = checks.filter(({ name, derivations }) => !derivations && !broken.has(name));
    return { checks, failures: await evaluateAgain(session, unknown) };
  });
}
