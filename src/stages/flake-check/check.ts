import { availableParallelism } from "node:os";
import { currentSystem } from "../../nix/flake.js";
import { evaluationArgs, withoutFlags } from "../../nix/flake-args.js";
import { isAtLeast } from "../../nix/nix.js";
import type { StageFinding } from "../../report/report.js";
import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { count } from "../../system/wording.js";
import { BareCheck } from "./bare.js";
import { ranOutOfMemory } from "./parts/outcome.js";
import { Pace } from "./parts/pace.js";
import type { Setup } from "./parts/parts.js";
import { freeBytes } from "./parts/resources.js";
import { provesHeavy, Scheduler } from "./parts/scheduler.js";
import { Tasks } from "./parts/tasks.js";
import { build } from "./realise.js";
import { planFile } from "./selection/file-plan.js";
import { planFlake } from "./selection/flake-plan.js";
import type { Plan } from "./selection/plan.js";
import type { Session } from "./session.js";
import { Unwrappable, Wrappers } from "./wrapper/wrappers.js";

type Prepared = Setup & Plan;

/** Checks the flake by the bare command or in parts, whichever serves, and says in the log which it was. */
export class Check {
  /** Advisory. */
  readonly remarks: StageFinding[] = [];
  private readonly pace = new Pace();
  private readonly tasks = new Tasks();
  private readonly maySplit: boolean;
  private readonly lanes: number;
  /** The inputs that ask for something else than the bare command does. */
  private readonly selecting: readonly string[];

  constructor(
    private readonly session: Session,
    private readonly settings: Settings,
    /** The job's cache has restored results. */
    private readonly isWarm: boolean,
  ) {
    const { evalJobs, shard } = settings;
    // Determinate Nix evaluates on all cores by itself, and in no order that could be followed.
    this.maySplit = evalJobs !== 1 && session.flake.nix.flavor !== "determinate";
    this.lanes = !this.maySplit ? 1 : evalJobs === "auto" ? availableParallelism() : evalJobs;
    const given = (["checks", "build", "skip"] as const).filter((input) => settings[input].length > 0);
    this.selecting = [
      ...given,
      ...((shard?.total ?? 1) > 1 ? ["shard"] : []),
      ...(settings.nixFile ? ["nix-file"] : []),
    ];
  }

  async run(): Promise<void> {
    const { session, settings } = this;
    if (this.selecting.length === 0) {
      const others = withoutFlags({ "--all-systems": 0, "--no-build": 0 }, session.flakeArgs);
      if (evaluationArgs(others).length < others.length) return this.runBare('"flake-args" has a flag for its builds');
      if (settings.evalJobs === 1) return this.runBare('"eval-jobs" is 1');
      if (!this.maySplit) return this.runBare("this Nix uses every core by itself");
      // An older check would download every result just to find that it passed.
      const { flavor, version } = session.flake.nix;
      const wouldDownload = this.isWarm && (flavor === "lix" || !isAtLeast(version, "2.32"));
      if (settings.evalJobs === "auto" && !wouldDownload) return this.race();
    }
    const prepared = await this.prepare();
    if (prepared instanceof Unwrappable) return this.fallBack(prepared);
    prepared.wrappers.reportLock();
    const scheduler = new Scheduler(prepared, this.lanes, this.maySplit);
    await scheduler.run(settings.evalJobs === "auto" || !this.maySplit);
    await this.finish(prepared, scheduler);
  }

  private async runBare(reason: string, bare = this.startBare()): Promise<void> {
    this.session.log.write(`Checking with one nix flake check: ${reason}.`);
    await bare.conclude();
  }

  private startBare(): BareCheck {
    return new BareCheck(this.session, this.pace, this.tasks.nudge);
  }

  /** The bare command starts at once, so that a small flake pays nothing for the chance of a split. */
  private async race(): Promise<void> {
    const bare = this.startBare();
    const { evaluation } = bare;
    const preparation = new AbortController();
    let [isOver, isPreparing] = [false, false];
    let prepared: Prepared | Unwrappable | undefined;
    let wasKilled = false;
    this.tasks.add(
      evaluation.ended.then((run) => {
        wasKilled = ranOutOfMemory(run);
        isOver = !wasKilled;
      }),
    );
    while (!prepared && !isOver && !evaluation.survey.isBuilding) {
      evaluation.measure();
      // On one core, parts can only save memory.
      const mayGain = this.lanes > 1 ? provesHeavy(evaluation) : evaluation.bytes > freeBytes(evaluation.bytes);
      if (!isPreparing && (wasKilled || mayGain)) {
        isPreparing = true;
        this.tasks.add(this.prepare(preparation.signal).then((result) => (prepared = result)));
      }
      await this.tasks.pause();
    }
    preparation.abort();
    if (prepared instanceof Unwrappable) return this.runBare(`it cannot be split, as ${prepared.message}`, bare);
    if (prepared && !isOver) {
      const scheduler = new Scheduler(prepared, this.lanes, true);
      if (await scheduler.overtake(evaluation)) return this.finish(prepared, scheduler);
    }
    const isSmall = !isPreparing && evaluation.timeline.now < 1;
    return this.runBare(isSmall ? "the flake is small" : "parts would have been no faster", bare);
  }

  private async prepare(signal?: AbortSignal): Promise<Prepared | Unwrappable> {
    const { session, settings, pace, tasks } = this;
    // A part builds nothing anyway, and with this flag it would not write the derivations that were asked for.
    const flags = withoutFlags(this.selecting.length > 0 ? { "--no-build": 0 } : {}, session.flakeArgs);
    try {
      const wrappers = await Wrappers.open(session, flags, signal);
      const plan = await (session.flake.entry ? planFile : planFlake)(wrappers, settings);
      for (const { path } of plan.units) session.outputs.expect(path);
      const [system, nixSettings] = await Promise.all([currentSystem(session.flake.nix), session.settings()]);
      return { ...plan, wrappers, system, settings: nixSettings, pace, tasks };
    } catch (error) {
      if (error instanceof Unwrappable) return error;
      throw error;
    }
  }

  /** The bare command does all that `checks` and `shard` would, and cannot do what the other inputs ask. */
  private async fallBack({ message, isBroken }: Unwrappable): Promise<void> {
    const refused = this.selecting.find((input) => input !== "checks" && input !== "shard");
    const cannot = (input: string): string => `Input "${input}" cannot be applied to this flake, as ${message}.`;
    if (refused && !isBroken) throw new GateError(cannot(refused));
    this.session.log.write(`Checking with one nix flake check: it cannot be split, as ${message}.`);
    const hasEvaluated = await this.startBare().conclude();
    if (refused && this.session.isGreen) throw new GateError(cannot(refused));
    for (const input of hasEvaluated ? this.selecting : []) {
      const remark = `${cannot(input)} All of it was checked.`;
      this.remarks.push({ rule: "not-selected", level: "warning", advisory: true, message: remark });
    }
  }

  private async finish({ units, skipped }: Prepared, { parts, mostAtOnce }: Scheduler): Promise<void> {
    const { session } = this;
    session.log.write(
      parts.started > 1
        ? `Checking in parts: ${count(parts.started, "Nix process", "Nix processes")}, up to ${mostAtOnce} at once.`
        : "Checking in one part: one nix flake check evaluates, and the builds follow.",
    );
    for (const path of skipped) session.outputs.at(path).skipped = 'left out by "skip"';
    const broken = session.broken();
    const derivations: string[] = [];
    for (const { path, wanted, without, foreign } of units) {
      if (without || foreign) continue;
      const output = session.outputs.at(path);
      if (!wanted || output.skipped) continue;
      output.wanted = true;
      if (!output.derivations && !output.unreached && !broken.has(output.name) && session.isGreen) {
        throw new GateError(`Nix did not name the derivation of ${output.name}.`);
      }
      if (!broken.has(output.name)) derivations.push(...(output.derivations ?? []));
    }
    await build(session, derivations);
  }
}
