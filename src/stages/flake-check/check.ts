import { BareCheck } from "../../evaluator/bare.js";
import { type Evaluation, type Evaluations, flakeKey } from "../../evaluator/evaluation.js";
import { Evaluator } from "../../evaluator/evaluator.js";
import { Pool, workersForMachine } from "../../evaluator/pool.js";
import { select } from "../../evaluator/select.js";
import type { Selection } from "../../evaluator/selection/selection.js";
import type { Tree } from "../../evaluator/tree.js";
import { memberUnit, type Unit } from "../../evaluator/units.js";
import { Unwrappable, Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../../nix/flake.js";
import { evaluationArgs, withoutFlags } from "../../nix/flake-args.js";
import type { StageFinding } from "../../report/report.js";
import type { InputName } from "../../settings/inputs.js";
import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { count } from "../../system/wording.js";
import { Builder } from "./build/builder.js";
import { EarlyBuilds } from "./build/early.js";
import type { CheckLog } from "./log.js";

/** The inputs that ask for something else than the bare command does. */
function selectingInputs(settings: Settings): InputName[] {
  const { checks, build, skip, shard, systems, targets, nixFile } = settings;
  const isSet: Partial<Record<InputName, boolean>> = {
    checks: checks.length > 0,
    build: build.length + targets.length > 0,
    skip: skip.length > 0,
    shard: (shard?.total ?? 1) > 1,
    systems: systems.length > 0,
    "nix-file": nixFile !== undefined,
  };
  return (Object.keys(isSet) as InputName[]).filter((name) => isSet[name]);
}

/** Evaluates and builds, by the bare command or in parts. What it knows can be read at any time, as after a signal. */
export class Check {
  records: Evaluations = new Map();
  selection: Selection = { units: [], skipped: [], hosts: [] };
  /** What Nix said of the flake's lock outside of any check. */
  lockWarnings: readonly string[] = [];
  readonly builder: Builder;
  readonly remarks: StageFinding[] = [];
  readonly pool: Pool;
  private readonly selecting: readonly InputName[];

  constructor(
    readonly tree: Tree,
    private readonly settings: Settings,
    private readonly log: CheckLog,
  ) {
    const { evalJobs } = settings;
    const isParallel = tree.flake.nix.flavor === "determinate";
    this.pool = new Pool(isParallel ? 1 : evalJobs === "auto" ? workersForMachine() : evalJobs);
    this.builder = new Builder(tree, log);
    this.selecting = selectingInputs(settings);
  }

  async run(): Promise<void> {
    const reason = this.whyBare();
    if (reason) return void (await this.runBare(reason));
    try {
      await this.runInParts();
    } catch (error) {
      if (!(error instanceof Unwrappable)) throw error;
      await this.fallBack(error);
    }
  }

  private whyBare(): string | undefined {
    if (this.selecting.length > 0) return undefined;
    const others = withoutFlags({ "--all-systems": 0, "--no-build": 0 }, this.tree.flakeArgs);
    if (evaluationArgs(others).length < others.length) return '"flake-args" has a flag for its builds';
    if (this.settings.evalJobs === 1) return '"eval-jobs" is 1';
    return this.tree.flake.nix.flavor === "determinate" ? "this Nix uses every core by itself" : undefined;
  }

  private async runInParts(): Promise<void> {
    const { tree, builder, log, pool } = this;
    const [wrappers, { maxJobs, hasRemoteBuilders }] = await Promise.all([
      Wrappers.open(tree, { mayBeReadOnly: this.selecting.length === 0 }),
      tree.settings(),
      currentSystem(tree.flake.nix),
    ]);
    // Remote builders have slots of their own, which only one Nix can count.
    const early = hasRemoteBuilders || maxJobs === 0 ? undefined : new EarlyBuilds(builder, pool, maxJobs);
    const wanted = new Set<string>();
    const finished = new Map<string, Evaluation>();
    const evaluator = new Evaluator(wrappers, pool, {
      onFinished: (record, key) => {
        finished.set(key, record);
        if (wanted.has(key)) early?.add(record.derivations ?? []);
        log.counts.evaluated.add(attributePath(record.path));
      },
      onRecord: (record) => {
        log.showErrorsOf(record);
        if (!record.isSet) log.counts.evaluated.add(attributePath(record.path));
      },
      beforeRetry: async ({ path }) => {
        await early?.stop();
        log.write(`Nix ran out of memory at ${attributePath(path)}. Trying it again, alone.`);
      },
    });
    this.records = evaluator.records;
    try {
      this.selection = await select(evaluator, this.settings, false);
      this.lockWarnings = wrappers.lockWarnings;
      for (const text of wrappers.lockWarnings) log.show({ kind: "message", level: 1, text });
      const { units } = this.selection;
      log.counts.outputs = units.filter(({ without }) => !without).length;
      for (const { key } of units.filter((unit) => unit.wanted)) {
        wanted.add(key);
        early?.add(finished.get(key)?.derivations ?? []);
      }
      await evaluator.evaluate(units);
    } catch (error) {
      await Promise.allSettled([evaluator.ended(), early?.stop()]);
      throw error;
    }
    log.write(
      evaluator.started > 1
        ? `Checking in parts: ${count(evaluator.started, "Nix process", "Nix processes")}, up to ${Math.min(pool.size, evaluator.started)} at once.`
        : "Checking in one part: one nix flake check evaluates, and the builds follow.",
    );
    await early?.finish();
    builder.learn([...this.records.values()].flatMap(({ problems }) => problems.filter(({ build }) => build)));
    await builder.buildAll(this.derivationsOf(this.selection.units));
  }

  private derivationsOf(units: readonly Unit[]): string[] {
    const records = units.flatMap(({ key, wanted }) => (wanted && this.records.get(key)) || []);
    return records.flatMap(({ status, derivations = [] }) => (status === "evaluated" ? derivations : []));
  }

  /** False if Nix gave up before it had been through the outputs. */
  private async runBare(reason: string): Promise<boolean> {
    const { tree, builder, log } = this;
    log.write(`Checking with one nix flake check: ${reason}.`);
    const bare = new BareCheck(tree);
    const system = currentSystem(tree.flake.nix);
    this.records = bare.records;
    let code: number | null = null;
    try {
      [{ code }] = await Promise.all([bare.run(), system]);
    } finally {
      const [local, wanted] = [await system, !tree.flakeArgs.includes("--no-build")];
      const checks = [...this.records.values()].filter(({ path }) => path[0] === "checks" && path[1] === local);
      this.selection = { units: checks.map(({ path }) => memberUnit(path, { wanted })), skipped: [], hosts: [] };
      for (const record of this.records.values()) log.showErrorsOf(record);
    }
    const derivations = this.derivationsOf(this.selection.units);
    const { problems = [], breakdown } = this.records.get(flakeKey) ?? {};
    builder.learn([...this.records.values()].flatMap((record) => record.problems.filter(({ build }) => build)));
    if (code === 0) for (const path of derivations) builder.available.add(path);
    // Nix drops all other builds at some failures.
    else if (!breakdown && problems.every(({ build }) => build)) await builder.buildAll(derivations);
    else await builder.findMissing(derivations);
    return bare.hasEvaluated;
  }

  /** The bare command does all that `checks` and `shard` would, and cannot do what the other inputs ask. */
  private async fallBack({ message, isBroken }: Unwrappable): Promise<void> {
    const refused = this.selecting.find((input) => input !== "checks" && input !== "shard");
    const cannot = (input: string): string => `Input "${input}" cannot be applied to this flake, as ${message}.`;
    if (refused && !isBroken) throw new GateError(cannot(refused));
    const hasEvaluated = await this.runBare(`it cannot be split, as ${message}`);
    const isGreen = [...this.records.values()].every(({ status }) => status !== "failed");
    if (refused && isGreen) throw new GateError(cannot(refused));
    for (const input of hasEvaluated ? this.selecting : []) {
      const remark = `${cannot(input)} All of it was checked.`;
      this.remarks.push({ rule: "not-selected", level: "warning", advisory: true, message: remark });
    }
  }
}
