import { attributePath } from "../../../nix/flake.js";
import { isMember, type Unit } from "../selection/units.js";
import type { Session } from "../session.js";
import { EarlyBuilds } from "./early-builds.js";
import { type Evaluation, kindOf, sawThrough } from "./evaluation.js";
import { ranOutOfMemory } from "./outcome.js";
import { Parts, type Setup, tally } from "./parts.js";
import { freeBytes } from "./resources.js";
import { firstShare, lastHalf, relativesOf } from "./shares.js";

/** A flake that evaluates faster than this is never split. */
const heavySeconds = 0.2;
const reserveBytes = 256 << 20;

/** Whether a process has evaluated for so long that a second one may help. */
export function provesHeavy(evaluation: Evaluation): boolean {
  evaluation.measure();
  return evaluation.timeline.now >= heavySeconds && !evaluation.isWaiting;
}

/**
 * Decides which process evaluates what. One lead process goes through all outputs, and a scout beside it shows what a
 * fresh process costs. If the outputs prove heavy and separable, the lead is stopped between two of them, and parts
 * do the rest. So a flake that shares one heavy import is never made to wait for it twice.
 */
export class Scheduler {
  readonly parts: Parts;
  mostAtOnce = 1;
  private readonly session: Session;
  private readonly early: EarlyBuilds;
  private lead: Evaluation | undefined;
  private isDivided = false;
  /** The most memory that one of the latest processes took. */
  private peaks: number[] = [0];
  private readonly turnsSeen = new Map<Evaluation, number>();
  /** Parts that were cut to size beforehand, and run to their end. */
  private readonly planned = new Set<Evaluation>();
  private unbuilt: readonly Unit[];

  constructor(
    private readonly setup: Setup,
    private lanes: number,
  ) {
    this.session = setup.wrappers.session;
    this.parts = new Parts(setup);
    this.early = new EarlyBuilds(this.session, setup.tasks, setup.settings.maxJobs);
    // Remote builders have slots of their own, which only one Nix can count.
    this.unbuilt = setup.settings.hasRemoteBuilders ? [] : setup.units.filter(({ wanted }) => wanted);
  }

  /**
   * `start` is the bare command if that is running, or else says whether to begin with one process or with all.
   * Gives false if the bare command got through by itself, and the parts count for nothing.
   */
  async run(start: Evaluation | "one" | "all"): Promise<boolean> {
    const { parts, setup } = this;
    const together = setup.units.filter(({ alone }) => !alone);
    let hasBareEnded = false;
    if (typeof start === "object") {
      parts.adopt(start);
      this.lead = start;
      setup.tasks.add(
        start.ended.then(
          (run) => (hasBareEnded = start.state === "ended" && (sawThrough(run) || !ranOutOfMemory(run))),
        ),
      );
    } else if (start === "one" && together.length > 0) this.lead = parts.start(together);
    try {
      while (parts.running.size > 0 || parts.open().length > 0) {
        if (typeof start === "object" && start.survey.isBuilding) break;
        this.steer();
        await setup.tasks.pause();
        if (hasBareEnded) break;
      }
      if (typeof start === "object" && (hasBareEnded || start.survey.isBuilding)) return false;
      parts.record();
      await this.early.finish();
      for (const unit of parts.killed) if (!parts.isDone(unit)) await parts.retry(unit);
      parts.record();
      return true;
    } finally {
      for (const evaluation of parts.running) if (evaluation.offer) evaluation.abandon();
    }
  }

  private steer(): void {
    const { parts, setup } = this;
    if (this.lead && !parts.running.has(this.lead)) [this.lead, this.isDivided] = [undefined, true];
    for (const evaluation of parts.running) evaluation.measure();
    this.peaks[0] = Math.max(this.peaks[0] ?? 0, ...[...parts.running].map(({ bytes }) => bytes));
    const open = parts.open();
    if (this.lead && !this.isDivided) this.isDivided = this.isWorthDividing(this.lead, open, this.lanes);
    for (const evaluation of parts.running) {
      const isAtTurn = this.turnsSeen.get(evaluation) !== evaluation.turns;
      this.turnsSeen.set(evaluation, evaluation.turns);
      if (open.length === 0 || this.shouldStop(evaluation, open, isAtTurn)) setup.tasks.add(evaluation.stop());
    }
    this.shed();
    while (this.freeLanes() > 0 && this.startNext(open));
    this.mostAtOnce = Math.max(this.mostAtOnce, parts.running.size);
    // The bare command builds by itself if it gets through.
    if (open.length > 0 && (!this.lead || this.lead.offer)) this.buildEarly();
  }

  private kindOf = ({ path }: Unit): string => kindOf(this.session, path);

  private isWorthDividing(evaluation: Evaluation, open: readonly Unit[], lanes: number): boolean {
    const { parts, setup } = this;
    const { offer, member, top, timeline } = evaluation;
    const current = member && attributePath(member);
    const left = (offer?.units ?? setup.units).filter(
      (unit) => unit.key !== current && !parts.hasPassed(evaluation, unit),
    );
    const ahead = tally(left, this.kindOf);
    if (top && !parts.namesMembers(evaluation) && setup.pace.each(top.kind) > 0) {
      ahead.set(
        top.kind,
        Math.max(0, (ahead.get(top.kind) ?? 0) - (timeline.now - top.since) / setup.pace.each(top.kind)),
      );
    }
    const stillOpen = new Set(open);
    const undone = tally(
      left.filter((unit) => stillOpen.has(unit)),
      this.kindOf,
    );
    return this.lanes > 1 && setup.pace.isWorthDividing(timeline, ahead, undone, lanes);
  }

  private shouldStop(evaluation: Evaluation, open: readonly Unit[], isAtTurn: boolean): boolean {
    const { pace } = this.setup;
    const { member, timeline, top } = evaluation;
    const isLead = evaluation === this.lead;
    if (isLead && this.isDivided) {
      const isAmongMembers = top !== undefined && open.some(({ path }) => path[0] === top.kind && isMember(path));
      if (!this.parts.namesMembers(evaluation)) return isAtTurn || isAmongMembers;
      return member !== undefined && (isAtTurn || !open.some(({ key }) => key === attributePath(member)));
    }
    if (!member || !isAtTurn || this.planned.has(evaluation) || this.lanes === 1) return false;
    const kind = kindOf(this.session, member);
    if (timeline.warmSeconds(kind) === undefined) return false;
    // Nix never gives memory back, so a part makes way for a new one once that costs little.
    const restart = pace.shared(kind, timeline);
    if (evaluation.bytes > freeBytes(this.held()) && timeline.now >= 2 * restart) return true;
    if (isLead) return false;
    if (pace.isSeparable(kind, timeline) || timeline.now >= Math.max(2, 10 * restart)) return true;
    return this.freeLanes() > 0 && !this.lead && this.isWorthDividing(evaluation, open, 1 + this.freeLanes());
  }

  private held(): number {
    return [...this.parts.running].reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** Stops the youngest part before the kernel picks one. */
  private shed(): void {
    const running = [...this.parts.running];
    const youngest = running.at(-1);
    if (!youngest || running.length < 2 || running.some(({ state }) => state !== "running")) return;
    if (freeBytes(this.held()) > reserveBytes) return;
    this.lanes = running.length - 1;
    this.setup.tasks.add(youngest.stop());
  }

  /** How many more processes cores and memory allow, if each grows as large as the latest did. */
  private freeLanes(): number {
    const { running, killed } = this.parts;
    const peak = 1.25 * Math.max(...this.peaks);
    const room = freeBytes(this.held()) - reserveBytes + this.held();
    const lanes = Math.max(1, Math.min(this.lanes - killed.length, Math.floor(room / Math.max(peak, 1))));
    const scouts = this.lead && !this.isDivided ? Number(running.size > 1 || provesHeavy(this.lead)) : lanes;
    return Math.min(lanes, 1 + scouts) - running.size;
  }

  private startNext(open: readonly Unit[]): boolean {
    const { parts, setup, lead } = this;
    const taken = new Set<string>();
    for (const evaluation of parts.running) {
      const { offer, member } = evaluation;
      if (evaluation !== lead) for (const { key } of offer?.units ?? []) taken.add(key);
      else if (member) taken.add(attributePath(member));
    }
    // While the lead runs, what is no member is best left to it.
    const free = open.filter(
      ({ key, without, alone }) => !taken.has(key) && (!lead || !without || (alone && lead.offer)),
    );
    const { units, isPlanned } = this.chooseShare(free);
    if (units.length === 0) return false;
    const { maxJobs, hasRemoteBuilders } = setup.settings;
    const slots = hasRemoteBuilders || maxJobs === 0 ? undefined : Math.max(1, Math.floor(maxJobs / this.lanes));
    const part = parts.start(units, slots);
    if (isPlanned) this.planned.add(part);
    this.peaks = [0, ...this.peaks].slice(0, this.lanes + 2);
    return true;
  }

  private chooseShare(free: readonly Unit[]): { units: readonly Unit[]; isPlanned?: boolean } {
    const { parts, setup, lead } = this;
    const alone = free.find((unit) => unit.alone);
    if (alone) return { units: [alone] };
    const kinds = [...tally(free, this.kindOf).keys()];
    const separable = new Set(kinds.filter((kind) => setup.pace.isSeparable(kind)));
    const isSeparable = (unit: Unit): boolean => !unit.without && separable.has(this.kindOf(unit));
    if (lead && !this.isDivided) {
      const beside = free.filter(
        (unit) => this.kindOf(unit) === kindOf(this.session, lead.member ?? [lead.top?.kind ?? ""]),
      );
      const half = lastHalf(beside.length > 0 ? beside : free);
      return { units: half };
    }
    const [first] = free;
    if (!first || !isSeparable(first)) {
      return {
        units: firstShare(
          free.filter((unit) => !isSeparable(unit)),
          this.freeLanes(),
        ),
      };
    }
    // Now and then a part takes two, to see whether the second still costs as much as the first.
    const alike = free.filter((unit) => isSeparable(unit) && this.kindOf(unit) === this.kindOf(first));
    const isProbe = parts.started % (3 * this.lanes) === 0 && alike.length > 2 * this.lanes;
    const own = alike.slice(0, isProbe ? 2 : 1);
    return { units: [...new Set([...own, ...own.flatMap((unit) => relativesOf(unit, free))])], isPlanned: true };
  }

  private buildEarly(): void {
    const { parts, session, setup } = this;
    const evaluated = new Set(this.unbuilt.filter((unit) => parts.isDone(unit)));
    this.unbuilt = this.unbuilt.filter((unit) => !evaluated.has(unit));
    this.early.add([...evaluated].flatMap(({ path }) => session.outputs.find(path)?.derivations ?? []));
    if (this.lead && !this.isDivided) return;
    parts.record();
    const isImporting = [...parts.running].some(({ isBuilding }) => isBuilding);
    const { maxJobs } = setup.settings;
    this.early.fill(Math.max(maxJobs - parts.running.size, isImporting ? 0 : Math.min(maxJobs, 1)));
  }
}
