import { setImmediate, setTimeout } from "node:timers/promises";
import { attributePath } from "../../../nix/flake.js";
import { isError, readError } from "../../../nix/log/errors.js";
import type { LogEvent } from "../../../nix/log/events.js";
import type { Logged } from "../../../nix/log/run.js";
import { isAtLeast } from "../../../nix/nix.js";
import type { Started } from "../../../system/process.js";
import type { OutputPath } from "../outputs.js";
import { isSummary, readProblem } from "../problems.js";
import { isMember, wholeKey } from "../selection/units.js";
import type { Session } from "../session.js";
import { Survey } from "../survey.js";
import { isAboutWrapper } from "../wrapper/messages.js";
import type { News, Offer } from "../wrapper/offer.js";
import { newsIn } from "../wrapper/wrappers.js";
import { type Pace, Timeline } from "./pace.js";
import { assumedBytes, usageOf } from "./resources.js";

export interface EvaluationOptions {
  /** None for the bare command. */
  readonly offer?: Offer;
  readonly args: readonly string[];
  readonly pace: Pace;
  /** Called when it is at a point where it may be worth stopping. */
  readonly onTurn?: () => void;
}

/** Members of one kind are taken to cost alike. A Nix file has only one kind. */
export function kindOf({ flake }: Session, path: OutputPath): string {
  return flake.entry ? "" : (path[0] ?? "");
}

/** One `nix flake check`, and how far it has come. */
export class Evaluation {
  readonly survey: Survey;
  readonly timeline: Timeline;
  readonly offer: Offer | undefined;
  readonly ended: Promise<Logged>;
  /** The keys of the units that it has left behind. Their errors have been told by then. */
  readonly passed = new Set<string>();
  /** For each of its errors, the key of the member that it was in. */
  readonly errorsDuring: (string | undefined)[] = [];
  /** The names of the outputs that its errors have named. */
  readonly broken = new Set<string>();
  /** How many errors it had told when it last left a top-level output. */
  errorsOfOutputs: number | undefined;
  member: OutputPath | undefined;
  /** The top-level output that it is in, and its clock when it came there. */
  top: { readonly id: string; readonly kind: string; readonly since: number } | undefined;
  /** Counts the members and top-level outputs that it has come to. */
  turns = 0;
  bytes = 0;
  state: "running" | "stopping" | "stopped" | "ended" = "running";
  private started: Started | undefined;
  private measuredAt = performance.now();
  private isMeasured = false;
  /** What it is doing besides evaluating. */
  private readonly errands = new Map<string, LogEvent["kind"]>();

  constructor(
    private readonly session: Session,
    private readonly options: EvaluationOptions,
  ) {
    const { offer, args, pace } = options;
    this.offer = offer;
    this.survey = new Survey(session);
    this.timeline = new Timeline(pace);
    pace.running.add(this.timeline);
    this.ended = session
      .run(args, {
        onEvent: (event) => this.follow(event),
        onStart: (started) => (this.started = started),
        current: () => this.survey.current,
        reword: offer?.reword,
      })
      .then((run) => this.close(run))
      .finally(() => pace.running.delete(this.timeline));
  }

  /** The bare command before Nix 2.20 says only which top-level output it is in. */
  get namesMembers(): boolean {
    return this.offer !== undefined || isAtLeast(this.session.flake.nix.version, "2.20");
  }

  /** It is building for an import from a derivation. */
  get isBuilding(): boolean {
    return [...this.errands.values()].includes("build");
  }

  /** It is fetching or building something that a second process would need as well. */
  get isWaiting(): boolean {
    return this.errands.size > 0;
  }

  /** It has come to its builds, and is no longer ours to stop. */
  get hasBegunChecks(): boolean {
    return this.survey.isBuilding && this.state !== "stopped";
  }

  /** A builder would outlive it. */
  get canStop(): boolean {
    return this.state === "running" && !this.isBuilding;
  }

  measure(): void {
    const elapsed = (performance.now() - this.measuredAt) / 1000;
    if (elapsed < 0.005) return;
    this.measuredAt = performance.now();
    const usage = usageOf(this.started?.child.pid ?? 0);
    this.isMeasured ||= usage !== undefined;
    if (usage) this.timeline.now = Math.max(this.timeline.now, usage.seconds);
    else if (!this.isMeasured && !this.isWaiting) this.timeline.now += elapsed;
    this.bytes = usage?.bytes ?? (this.isMeasured ? 0 : assumedBytes);
  }

  /** For one that `canStop`. It is frozen until its log has been read, so that a build which has only just begun is seen too. */
  async stop(): Promise<void> {
    this.state = "stopping";
    this.signal("SIGSTOP");
    await setTimeout(10);
    await setImmediate();
    await setImmediate();
    if (this.state !== "stopping") return;
    const goesOn = this.isBuilding || this.survey.isBuilding;
    this.state = goesOn ? "running" : "stopped";
    this.signal(goesOn ? "SIGCONT" : "SIGKILL");
  }

  /** For when the stage is left by an error. */
  abandon(): void {
    if (this.state !== "ended") this.started?.stop("SIGKILL");
  }

  private signal(signal: NodeJS.Signals): void {
    try {
      if (this.started?.child.pid) process.kill(-this.started.child.pid, signal);
    } catch {
      // It has just ended by itself.
    }
  }

  private close(run: Logged): Logged {
    if (sawThrough(run)) {
      this.leaveTop();
      for (const { key } of this.offer?.units ?? []) this.passed.add(key);
    }
    if (this.state !== "stopped" || !run.signal) this.state = "ended";
    return run;
  }

  private follow(event: LogEvent): boolean {
    if (event.kind === "stop") this.errands.delete(event.id);
    if (event.kind === "stop" && event.id === this.top?.id) this.errorsOfOutputs = this.errorsDuring.length;
    if (event.kind === "build" || event.kind === "download") this.errands.set(event.id, event.kind);
    if (event.kind === "message" && isError(event.level, event.text)) {
      this.errorsDuring.push(this.member && attributePath(this.member));
      const { output } = readProblem(readError(event.text));
      if (output) this.broken.add(attributePath(output));
      return false;
    }
    const news = this.offer && event.kind === "message" && newsIn(event.text);
    if (news) this.hear(news as News);
    if (news || (this.offer && "text" in event && isAboutWrapper(event.text))) return true;
    const before = this.survey.current;
    const isHidden = this.survey.follow(event);
    if (event.kind === "step") this.step(event.id, event.text, before);
    // One part's "all checks passed!" says nothing about the flake.
    return isHidden || (this.offer !== undefined && event.kind === "message" && event.level >= 3);
  }

  private step(id: string, text: string, before: OutputPath | undefined): void {
    const { current, isBuilding } = this.survey;
    if (isBuilding) this.options.onTurn?.();
    else if (!current || current === before) {
      if (text && !/^(?:evaluating|checking) /.test(text)) this.errands.set(id, "step");
    } else if (text.startsWith("checking flake output")) {
      this.leaveTop();
      this.top = { id, kind: current.join("."), since: this.timeline.now };
      this.turns++;
    } else if (!this.offer && isMember(current)) this.enter(current);
  }

  private hear({ index, enters, position, derivations, skipped }: News): void {
    const unit = this.offer?.members[index];
    if (!unit) return;
    const { path } = unit;
    const at = position && { path: position.file, line: position.line, column: position.column };
    if (at) this.offer?.positions.set(path.join("."), at);
    if (enters) {
      this.survey.current = path;
      this.enter(path);
    }
    if (unit.foreign) return;
    const output = this.session.outputs.at(path);
    output.position = at ?? output.position;
    output.derivations = derivations ?? output.derivations;
    output.skipped = skipped ?? output.skipped;
  }

  private enter(path: OutputPath): void {
    this.leaveMember();
    this.member = path;
    this.timeline.enter(kindOf(this.session, path));
    this.turns++;
  }

  private leaveMember(): void {
    this.measure();
    if (this.member) this.passed.add(attributePath(this.member));
    this.member = undefined;
    if (this.timeline.leave() > 0.1) this.options.onTurn?.();
  }

  private leaveTop(): void {
    this.leaveMember();
    const key = this.top && wholeKey(this.top.kind);
    if (key && (!this.offer || this.offer.units.some((unit) => unit.key === key))) this.passed.add(key);
    this.top = undefined;
  }
}

/** Whether Nix came to the end of the outputs, with errors or without. */
export function sawThrough({ code, errors }: Logged): boolean {
  return code === 0 || (code !== null && errors.some(isSummary));
}
