import { attributePath } from "../../../nix/flake.js";
import type { Logged } from "../../../nix/log/run.js";
import type { NixSettings } from "../nix-settings.js";
import { type Unit, wholeKey } from "../selection/units.js";
import type { Session } from "../session.js";
import { Offer } from "../wrapper/offer.js";
import type { Wrappers } from "../wrapper/wrappers.js";
import { Evaluation, sawThrough } from "./evaluation.js";
import { ranOutOfMemory, recordOutcome } from "./outcome.js";
import type { Pace } from "./pace.js";
import type { Tasks } from "./tasks.js";

export interface Setup {
  readonly wrappers: Wrappers;
  readonly units: readonly Unit[];
  readonly system: string;
  readonly settings: NixSettings;
  readonly pace: Pace;
  readonly tasks: Tasks;
}

/** After this many, it is what the outputs share that does not fit in memory. */
const mostKilledAlone = 3;

/** The processes that evaluate, and which units they have done. */
export class Parts {
  readonly running = new Set<Evaluation>();
  /** Units whose process was killed for memory. They wait until the machine is free. */
  readonly killed: Unit[] = [];
  started = 0;
  private readonly session: Session;
  private readonly done = new Set<string>();
  private readonly retried = new Set<Unit>();
  private readonly outcomes: (() => void)[] = [];
  private bare: Evaluation | undefined;
  private killedAlone = 0;

  constructor(private readonly setup: Setup) {
    this.session = setup.wrappers.session;
  }

  /** Nothing that the bare command has done needs doing again. */
  adopt(bare: Evaluation): void {
    this.bare = bare;
    this.watch(bare);
  }

  /** `maxJobs` limits the builds that its imports from derivations need. */
  start(units: readonly Unit[], maxJobs?: number): Evaluation {
    const { wrappers, system, settings, pace, tasks } = this.setup;
    const offer = new Offer(wrappers, units, system, settings.extraPlatforms);
    const args = [...offer.args, ...(maxJobs ? ["--max-jobs", String(maxJobs)] : [])];
    const evaluation = new Evaluation(this.session, { offer, args, pace, onTurn: tasks.nudge });
    this.watch(evaluation);
    return evaluation;
  }

  hasPassed({ passed, offer }: Evaluation, { key, path }: Unit): boolean {
    return passed.has(key) || (!offer && passed.has(wholeKey(path[0] ?? "")));
  }

  isDone(unit: Unit): boolean {
    if (this.done.has(unit.key)) return true;
    for (const { offer, passed } of this.running) if (offer && passed.has(unit.key)) return true;
    if (!this.bare || !this.hasPassed(this.bare, unit)) return false;
    return !unit.wanted || this.session.outputs.find(unit.path)?.derivations !== undefined;
  }

  open(): Unit[] {
    return this.setup.units.filter((unit) => !this.isDone(unit) && !this.killed.includes(unit));
  }

  /** Runs a killed unit again. The caller sees to it that nothing else runs. */
  async retry(unit: Unit): Promise<void> {
    this.retried.add(unit);
    this.session.log.write(`Nix ran out of memory at ${attributePath(unit.path)}. Trying it again, alone.`);
    this.start([unit]);
    while (this.running.size > 0) await this.setup.tasks.pause();
  }

  /** Hands the session what the ended processes found. Until then, the bare command may still make it moot. */
  record(): void {
    for (const outcome of this.outcomes.splice(0)) outcome();
  }

  private watch(evaluation: Evaluation): void {
    this.started++;
    this.running.add(evaluation);
    this.setup.tasks.add(evaluation.ended.then((run) => this.close(evaluation, run)));
  }

  private close(evaluation: Evaluation, run: Logged): void {
    if (evaluation.offer) for (const key of evaluation.passed) this.done.add(key);
    this.running.delete(evaluation);
    const isCut = evaluation.state !== "stopped" && !sawThrough(run);
    const isFinal = evaluation.state !== "stopped" && (!isCut || this.giveUp(evaluation, run));
    this.outcomes.push(() => recordOutcome(this.session, evaluation, run, isFinal));
  }

  /** For a process that died. False if it was for memory, and the unit that it was in gets another try. */
  private giveUp({ offer, member, top }: Evaluation, run: Logged): boolean {
    const open = (offer?.units ?? this.setup.units).filter((unit) => !this.isDone(unit));
    const key = member ? attributePath(member) : top && wholeKey(top.kind);
    const at = open.find((unit) => unit.key === key);
    const suspect = at ?? open[0];
    const isMemory = ranOutOfMemory(run) && !(suspect && this.retried.has(suspect));
    if (isMemory && (this.running.size > 0 || ++this.killedAlone <= mostKilledAlone)) {
      if (suspect && !this.killed.includes(suspect)) this.killed.push(suspect);
      return false;
    }
    // Where it died of no unit in particular, another process would die the same way.
    const lost = isMemory ? this.open() : at ? [at] : open;
    for (const unit of lost) this.done.add(unit.key);
    this.outcomes.push(() => {
      for (const { path, without, foreign } of lost) {
        if (!without && !foreign) this.session.outputs.at(path).unreached = true;
      }
    });
    return true;
  }
}
