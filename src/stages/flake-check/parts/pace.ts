/** What one process spent on the members of one kind, which tend to cost alike. In seconds. */
interface Stretch {
  /** Before the first member. */
  readonly before: number;
  /** The process had evaluated no member before. */
  readonly isCold: boolean;
  longest: number;
  finished: number;
}

/** Follows one process from member to member, by its own clock. */
export class Timeline {
  readonly stretches = new Map<string, Stretch>();
  private current: { readonly kind: string; readonly since: number } | undefined;
  private lastTurn = 0;
  private longestStep = 0;
  now = 0;

  constructor(private readonly pace: Pace) {}

  enter(kind: string): void {
    this.leave();
    this.current = { kind, since: this.now };
    if (this.stretches.has(kind)) return;
    this.stretches.set(kind, { before: this.now, isCold: this.stretches.size === 0, longest: 0, finished: 0 });
  }

  /** Gives the member's time. */
  leave(): number {
    [this.longestStep, this.lastTurn] = [this.longestSeconds, this.now];
    const stretch = this.current && this.stretches.get(this.current.kind);
    if (!this.current || !stretch) return 0;
    const seconds = this.now - this.current.since;
    if (stretch.finished > 0) this.pace.addWarm(this.current.kind, seconds);
    else this.pace.addFirst(this.current.kind, seconds, stretch);
    stretch.finished++;
    stretch.longest = Math.max(stretch.longest, seconds);
    this.current = undefined;
    return seconds;
  }

  /** The most that it has spent in one member, or between two. */
  get longestSeconds(): number {
    return Math.max(this.longestStep, this.now - this.lastTurn);
  }

  /** How long it has been in its member. */
  get memberSeconds(): number {
    return this.now - (this.current?.since ?? this.now);
  }

  /** How long it has been in a member of this kind that is not its first. */
  warmSeconds(kind: string): number | undefined {
    const isWarm = this.current?.kind === kind && this.stretches.get(kind)?.finished;
    return isWarm ? this.memberSeconds : undefined;
  }
}

function remember<Entry>(latest: Map<string, Entry[]>, kind: string, entry: Entry): void {
  latest.set(kind, [...(latest.get(kind) ?? []), entry].slice(-3));
}

/** Below this, the start of a process would be much of its time. */
const lightSeconds = 0.2;

/**
 * Tells what outputs cost, from what the processes have shown. A process's first member pays for all that the members
 * share, such as nixpkgs, and the later ones show what each costs alone.
 */
export class Pace {
  private readonly warm = new Map<string, number[]>();
  private readonly first = new Map<string, number[]>();
  private readonly cold = new Map<string, Stretch[]>();
  readonly running = new Set<Timeline>();

  addWarm(kind: string, seconds: number): void {
    remember(this.warm, kind, seconds);
  }

  addFirst(kind: string, seconds: number, stretch: Stretch): void {
    remember(this.first, kind, seconds);
    if (stretch.isCold) remember(this.cold, kind, stretch);
  }

  /** Whether `each` rests on two members that were finished. */
  isSure(kind: string): boolean {
    return (this.warm.get(kind)?.length ?? 0) >= 2;
  }

  /**
   * One more member in a process that has done one. A single slow member may only be the first to need a shared
   * import. So it takes two, or one that costs about what two processes' first members did.
   */
  each(kind: string): number {
    const unfinished = [...this.running].flatMap((timeline) => timeline.warmSeconds(kind) ?? []);
    const [slowest = 0, second = 0] = [...(this.warm.get(kind) ?? []), ...unfinished].sort((a, b) => b - a);
    const firsts = this.first.get(kind) ?? [];
    const isAlike = (seconds: number): boolean => Math.min(seconds, slowest) >= 0.6 * Math.max(seconds, slowest);
    return !this.isSure(kind) && firsts.filter(isAlike).length >= 2 ? slowest : second;
  }

  /** What a new process would have to do again. With none to go by, all that `timeline` did before may be needed. */
  shared(kind: string, timeline?: Timeline): number {
    const own = timeline?.stretches.get(kind);
    const stretches = this.cold.get(kind) ?? (own?.finished ? [own] : []);
    if (stretches.length === 0) return timeline?.now ?? Number.POSITIVE_INFINITY;
    return Math.max(0, Math.max(...stretches.map(({ before, longest }) => before + longest)) - this.each(kind));
  }

  /** Whether the members are heavy and share so little that each may as well have a process of its own. */
  isSeparable(kind: string, timeline?: Timeline): boolean {
    const each = this.each(kind);
    return each >= lightSeconds && this.shared(kind, timeline) <= each / 2;
  }

  /**
   * Whether `lanes` new processes would end sooner than the one of `timeline`. The maps count members by kind: those
   * that it still has to pass, and those that nobody has done.
   */
  isWorthDividing(
    timeline: Timeline,
    ahead: ReadonlyMap<string, number>,
    open: ReadonlyMap<string, number>,
    lanes: number,
  ): boolean {
    const cost = (counts: ReadonlyMap<string, number>): number =>
      [...counts].reduce((sum, [kind, members]) => sum + members * this.each(kind), 0);
    const measured = [...ahead.keys()].filter((kind) => this.each(kind) > 0);
    const start = Math.max(0, ...measured.map((kind) => this.shared(kind, timeline)));
    return cost(ahead) > 1.15 * (start + cost(open) / lanes) + lightSeconds;
  }
}
