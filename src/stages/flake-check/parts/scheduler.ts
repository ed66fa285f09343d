import { attributePath } from "../../../nix/flake.js";
import { isMember, type Unit, wholeKey } from "../selection/units.js";
import type { Session } from "../session.js";
import { EarlyBuilds } from "./early-builds.js";
import { type Evaluation, kindOf } from "./evaluation.js";
import { Lanes } from "./lanes.js";
import { ranOutOfMemory } from "./outcome.js";
import { Parts, type Setup } from "./parts.js";
import { firstShare, type KindOf, scoutsShare, tally, withRelatives } from "./shares.js";

/** A flake that evaluates faster than this is never split. */
const heavySeconds = 0.2;
/** Nor is one that takes less than this besides its longest step, unless it has hosts. */
const spreadSeconds = 0.5;

/**
 * Whether a process has evaluated for so long that a second one may help. One long step may be an import that all
 * outputs share, which a second process would only repeat. Hosts are known to share little.
 */
export function provesHeavy({ timeline, member, isWaiting, namesMembers }: Evaluation): boolean {
  if (isWaiting) return false;
  if (!namesMembers) return timeline.now >= heavySeconds;
  if (member?.[0]?.endsWith("Configurations") && timeline.memberSeconds >= heavySeconds) return true;
  const { now, longestSeconds } = timeline;
  return now - longestSeconds >= Math.max(spreadSeconds, longestSeconds / 10);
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
  private readonly lanes: Lanes;
  private readonly early: EarlyBuilds;
  private lead: Evaluation | undefined;
  private isDivided = false;
  private readonly turnsSeen = new Map<Evaluation, number>();
  /** Parts that were cut to size beforehand, and run to their end. */
  private readonly planned = new Set<Evaluation>();
  private unbuilt: readonly Unit[];
  private readonly kindOf: KindOf = ({ path }) => kindOf(this.session, path);

  /** With `mayStop` false, every process runs to its end. */
  constructor(
    private readonly setup: Setup,
    limit: number,
    private readonly mayStop: boolean,
  ) {
    this.session = setup.wrappers.session;
    this.parts = new Parts(setup);
    this.lanes = new Lanes(limit, this.parts.running);
    this.early = new EarlyBuilds(this.session, setup.tasks, setup.settings.maxJobs);
    // Remote builders have slots of their own, which only one Nix can count.
    this.unbuilt = setup.settings.hasRemoteBuilders ? [] : setup.units.filter(({ wanted }) => wanted);
  }

  /** Gives false if the bare command got through by itself, and the parts count for nothing. */
  async overtake(bare: Evaluation): Promise<boolean> {
    this.parts.adopt(bare);
    this.lead = bare;
    let hasEnded = false;
    this.setup.tasks.add(bare.ended.then((run) => (hasEnded = bare.state === "ended" && !ranOutOfMemory(run))));
    return this.evaluate(() => hasEnded || bare.hasBegunChecks);
  }

  /** Without a lead, every lane gets a share at once. */
  async run(hasLead: boolean): Promise<void> {
    const together = this.setup.units.filter(({ alone }) => !alone);
    if (hasLead && together.length > 0) this.lead = this.parts.start(together);
    await this.evaluate(() => false);
  }

  private async evaluate(isMoot: () => boolean): Promise<boolean> {
    const { parts, setup } = this;
    try {
      while (!isMoot() && (parts.running.size > 0 || parts.open().length > 0)) {
        this.steer();
        await setup.tasks.pause();
      }
      if (isMoot()) return false;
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
    const { parts, setup, lanes } = this;
    if (this.lead && !parts.running.has(this.lead)) this.lead = undefined;
    lanes.measure();
    const open = parts.open();
    this.isDivided ||= !this.lead || this.isWorthDividing(this.lead, open, lanes.limit);
    for (const evaluation of this.mayStop ? parts.running : []) {
      const isAtTurn = (this.turnsSeen.get(evaluation) ?? evaluation.turns) !== evaluation.turns;
      this.turnsSeen.set(evaluation, evaluation.turns);
      const stops = evaluation === this.lead ? this.stopsLead : this.stopsPart;
      if (evaluation.canStop && stops.call(this, evaluation, open, isAtTurn)) setup.tasks.add(evaluation.stop());
    }
    const surplus = lanes.surplus();
    if (surplus?.canStop) setup.tasks.add(surplus.stop());
    while (this.freeLanes() > 0 && this.startNext(open)) lanes.countStart();
    this.mostAtOnce = Math.max(this.mostAtOnce, parts.running.size);
    // The bare command builds by itself if it gets through.
    if (open.length > 0 && this.isDivided && (!this.lead || this.lead.offer)) this.buildEarly();
  }

  private freeLanes(): number {
    const { lead, parts } = this;
    const allowed = this.lanes.allowed(parts.killed.length);
    const wanted = lead && !this.isDivided ? 1 + Number(provesHeavy(lead)) : allowed;
    return Math.min(allowed, wanted) - parts.running.size;
  }

  private isWorthDividing(evaluation: Evaluation, open: readonly Unit[], lanes: number): boolean {
    const { parts } = this;
    const { pace, units } = this.setup;
    const { offer, member, top, timeline } = evaluation;
    const current = member && attributePath(member);
    const left = (offer?.units ?? units).filter((unit) => unit.key !== current && !parts.hasPassed(evaluation, unit));
    const ahead = tally(left, this.kindOf);
    if (top && !evaluation.namesMembers && pace.each(top.kind) > 0) {
      const guessed = (timeline.now - top.since) / pace.each(top.kind);
      ahead.set(top.kind, Math.max(0, (ahead.get(top.kind) ?? 0) - guessed));
    }
    const isOpen = new Set(open);
    const undone = left.filter((unit) => isOpen.has(unit));
    return lanes > 1 && pace.isWorthDividing(timeline, ahead, tally(undone, this.kindOf), lanes);
  }

  private stopsLead(lead: Evaluation, open: readonly Unit[], isAtTurn: boolean): boolean {
    const { member, top, timeline } = lead;
    if (!lead.namesMembers) {
      const isAmongMembers = this.setup.units.some(({ path }) => path[0] === top?.kind && isMember(path));
      return this.isDivided && (isAtTurn || isAmongMembers);
    }
    if (!member) return false;
    const isRedundant = !open.some(({ key }) => key === attributePath(member));
    if (this.isDivided) return isAtTurn || isRedundant;
    return (open.length === 0 && timeline.memberSeconds >= heavySeconds) || (isAtTurn && this.isTooLarge(lead));
  }

  private stopsPart(part: Evaluation, open: readonly Unit[], isAtTurn: boolean): boolean {
    const { lead } = this;
    const { pace } = this.setup;
    const { member, timeline } = part;
    if (open.length === 0) return true;
    if (!member || !isAtTurn || this.planned.has(part)) return false;
    const kind = kindOf(this.session, member);
    if (timeline.warmSeconds(kind) === undefined) return false;
    // The lead shows what a second member costs, and two processes with two members each would double the memory.
    if (lead?.timeline.stretches.has(kind) && !pace.isSure(kind)) return true;
    // Nix never gives memory back, so a part makes way for a new one once that costs little.
    if (pace.isSeparable(kind, timeline) || this.isTooLarge(part)) return true;
    if (timeline.now >= Math.max(2, 10 * pace.shared(kind, timeline))) return true;
    return !lead && this.freeLanes() > 0 && this.isWorthDividing(part, open, 1 + this.freeLanes());
  }

  /** It holds more than is left, and most of that is not what a new process would need again. */
  private isTooLarge({ member = [], timeline, bytes }: Evaluation): boolean {
    const restart = this.setup.pace.shared(kindOf(this.session, member), timeline);
    return bytes > this.lanes.spareBytes() && timeline.now >= 2 * restart;
  }

  private startNext(open: readonly Unit[]): boolean {
    const { parts, setup, lead } = this;
    const taken = new Set([lead?.member && attributePath(lead.member), lead?.top && wholeKey(lead.top.kind)]);
    for (const part of parts.running) if (part !== lead) for (const { key } of part.offer?.units ?? []) taken.add(key);
    const { units, isPlanned } = this.chooseShare(open.filter(({ key }) => !taken.has(key)));
    if (units.length === 0) return false;
    const { maxJobs, hasRemoteBuilders } = setup.settings;
    const slots = hasRemoteBuilders || maxJobs === 0 ? undefined : Math.max(1, Math.floor(maxJobs / this.lanes.limit));
    const part = parts.start(units, slots);
    if (isPlanned) this.planned.add(part);
    return true;
  }

  private chooseShare(free: readonly Unit[]): { units: readonly Unit[]; isPlanned?: boolean } {
    const { parts, lead, kindOf: kindOfUnit } = this;
    const { pace } = this.setup;
    const alone = free.find((unit) => unit.alone);
    if (alone) return { units: [alone] };
    if (lead && !this.isDivided) {
      return { units: scoutsShare(free, kindOf(this.session, lead.member ?? [lead.top?.kind ?? ""]), kindOfUnit) };
    }
    const kinds = new Set([...tally(free, kindOfUnit).keys()].filter((kind) => pace.isSeparable(kind)));
    const separable = free.filter((unit) => !unit.without && kinds.has(kindOfUnit(unit)));
    const bundled = new Set(withRelatives(separable, free));
    const [first] = separable;
    const light = free.filter((unit) => !bundled.has(unit));
    if (!first || light[0] === free[0]) return { units: firstShare(light, this.freeLanes()) };

    // Now and then a part takes two, to see whether the second still costs as much as the first.
    const kind = kindOfUnit(first);
    const alike = separable.filter((unit) => kindOfUnit(unit) === kind);
    const isDue = !pace.isSure(kind) || parts.started % (3 * this.lanes.limit) === 0;
    const takesSeveral = ({ offer }: Evaluation): boolean =>
      !offer || (tally(offer.members, kindOfUnit).get(kind) ?? 0) > 1;
    const isProbe = isDue && alike.length > 2 * this.lanes.limit && ![...parts.running].some(takesSeveral);
    return { units: withRelatives(alike.slice(0, isProbe ? 2 : 1), free), isPlanned: true };
  }

  private buildEarly(): void {
    const { parts, session } = this;
    const evaluated = new Set(this.unbuilt.filter((unit) => parts.isDone(unit)));
    this.unbuilt = this.unbuilt.filter((unit) => !evaluated.has(unit));
    this.early.add([...evaluated].flatMap(({ path }) => session.outputs.find(path)?.derivations ?? []));
    parts.record();
    // Each part takes a slot. One is always left for builds, unless the parts fill them all with builds of their own.
    const { maxJobs } = this.setup.settings;
    const importing = [...parts.running].filter(({ isBuilding }) => isBuilding).length;
    this.early.fill(Math.max(maxJobs - parts.running.size, Math.min(maxJobs - importing, 1)));
  }
}
