import { attributePath } from "../nix/flake.js";
import { isKilled, type NixError, readError } from "../nix/log/errors.js";
import type { LogEvent } from "../nix/log/events.js";
import { type Logged, runLogged } from "../nix/log/run.js";
import type { Environment } from "../system/processes/environment.js";
import { type Evaluation, type Evaluations, flakeKey } from "./evaluation.js";
import { type OutputPath, outputNamedIn } from "./outputs.js";
import {
  buildProblems,
  droppedSystem,
  isForDroppedSystem,
  isSummary,
  needsOtherMachine,
  ranOutOfMemory,
  readProblem,
  sawThrough,
} from "./problems.js";
import type { NixTree } from "./tree.js";
import { type Unit, wholeUnit } from "./units.js";
import type { Listed } from "./wrapper/listing.js";
import { isAboutWrapper } from "./wrapper/messages.js";
import type { News, Offer } from "./wrapper/offer.js";
import { newsIn } from "./wrapper/wrappers.js";

export interface WorkerWatcher {
  /** A member's result has come back, long before its process may end. */
  onFinished?(record: Evaluation, key: string): void;
  onListed?(found: readonly Listed[]): void;
  /** The bare command has come to its builds. */
  onBuilding?(): void;
}

/** An output that Nix has come to. */
interface Visit {
  readonly key: string;
  readonly record: Evaluation;
  readonly unit?: Unit;
  readonly since: number;
  /** Nix has said that it is fine, or has gone on to the next. */
  isFinished?: boolean;
}

/** A function that warns with its argument in the text has no end of them. */
const mostWarnings = 1000;

/** One `nix flake check`, on a wrapper or on the flake itself. It turns Nix's log into one record for each output. */
export class Worker {
  /** Filled when the process has ended. */
  readonly records: Evaluations = new Map();
  isBuilding = false;
  private readonly visits = new Map<string, Visit>();
  private readonly flake = this.visit([], flakeKey);
  private top: Visit | undefined;
  private current: Visit | undefined;
  /** The id of the step of Nix's log that is about the current output. */
  private step: string | undefined;
  private readonly buildErrors: NixError[] = [];

  /** With no `offer` it is the bare command, which has no second try. */
  constructor(
    private readonly tree: NixTree,
    private readonly watcher: WorkerWatcher,
    private readonly offer?: Offer,
    private readonly isLastTry = !offer,
  ) {}

  async run(args: readonly string[], env: Environment = {}): Promise<Logged> {
    let run: Logged | undefined;
    try {
      run = await runLogged(this.tree.flake, args, (event, error) => this.follow(event, error), "nix", { env });
      return run;
    } finally {
      // A wrapper that could not pick its share offered nothing, and a later one meets the same fault.
      if (this.offer?.members || !this.offer) this.close(run);
    }
  }

  /** The outputs that Nix has come to so far. */
  seen(): Evaluation[] {
    return [...this.visits.values()].map(({ record }) => record);
  }

  private visit(path: OutputPath, key = attributePath(path), unit?: Unit): Visit {
    const isSet = key === flakeKey || unit?.without !== undefined;
    const isQuestion = unit?.question !== undefined;
    const record: Evaluation = { path, status: "evaluated", problems: [], warnings: [], isSet, isQuestion };
    const visit = this.visits.get(key) ?? { key, record, unit, since: performance.now() };
    this.visits.set(key, visit);
    return visit;
  }

  private visitNamed(printed: OutputPath): Visit {
    const unit = this.offer?.unitPrintedAs(printed);
    return unit ? this.visit(unit.path, unit.key, unit) : this.visit(printed);
  }

  private follow(told: LogEvent, error: NixError | undefined): void {
    const news = this.offer && told.kind === "message" && newsIn(told.text);
    const event = this.offer && !news && "text" in told ? { ...told, text: this.offer.reword(told.text) } : told;
    if (news) this.hear(news as News);
    else if (error && "text" in event) this.blame({ ...readError(event.text), prelude: error.prelude });
    else if (!(this.offer && "text" in event && isAboutWrapper(event.text))) {
      if (event.kind === "step") this.takeStep(event.id, event.text);
      if (event.kind === "stop" && event.id === this.step) this.step = "stopped";
      if (event.kind !== "message" || this.note(event.level, event.text)) this.tree.show(event);
    }
  }

  private takeStep(id: string, text: string): void {
    if (/^running (?:\d+ )?flake checks$/.test(text)) {
      this.leaveTop();
      this.isBuilding = true;
      this.watcher.onBuilding?.();
    }
    const path = outputNamedIn(text);
    if (!path) return;
    if (text.startsWith("checking flake output")) {
      this.leaveTop();
      const unit = wholeUnit(path.join("."));
      this.top = this.visit(unit.path, unit.key, unit);
      // Hydra jobs nest, and only their leaves, which have derivations, are outputs.
    } else if (path[0] !== "hydraJobs" || text.startsWith("checking derivation")) this.enter(this.visitNamed(path), id);
  }

  private enter(visit: Visit, step?: string): void {
    if (step !== undefined || visit !== this.current) this.step = step;
    if (visit !== this.current) this.leave();
    this.current = visit;
  }

  /** A wrapper's member is finished only by its result, or by the end of the process. */
  private leave(): void {
    if (this.current && !this.current.unit) this.finish(this.current);
    this.current = undefined;
  }

  private leaveTop(): void {
    this.leave();
    if (this.top) this.top.isFinished = true;
    this.top = undefined;
  }

  private finish(visit: Visit): void {
    visit.record.seconds ??= Math.round(performance.now() - visit.since) / 1000;
    visit.isFinished = true;
  }

  private hear(news: News): void {
    if (news.listed) this.watcher.onListed?.(news.listed);
    const unit = this.offer?.hear(news);
    if (!unit) return;
    const visit = this.visit(unit.path, unit.key, unit);
    const { record } = visit;
    if (news.enters) this.enter(visit);
    record.position = this.offer?.positions.get(unit.path.join("."));
    if ("answer" in news) record.answer = news.answer;
    if (!news.result) return;
    Object.assign(record, news.result);
    // Nix also logs errors that it gets over, such as a download that it then builds.
    record.problems = [];
    this.finish(visit);
    this.watcher.onFinished?.(record, unit.key);
  }

  /** Gives false for a message that is only for us. */
  private note(level: number, text: string): boolean {
    const derivation = /^derivation evaluated to (.+)$/.exec(text)?.[1];
    if (derivation && this.current && !this.current.unit) this.current.record.derivations = [derivation];
    // Determinate Nix evaluates in no order, and marks each output when it is done. An error follows its mark.
    const [, mark, name] = /^(✅|❌) (.+?)(?: \([a-z ]+\))?$/s.exec(text) ?? [];
    const marked = name === undefined || this.isBuilding ? undefined : outputNamedIn(`checking derivation ${name}`);
    if (marked) [this.current, this.step] = [this.visitNamed(marked), undefined];
    if (marked && mark === "✅") this.leave();
    if (derivation || mark) return false;

    const { record } = this.current ?? this.flake;
    const { warnings } = record;
    if (level <= 2 && warnings.length < mostWarnings && !warnings.includes(text)) warnings.push(text);
    // One part's "all checks passed!" says nothing about the flake.
    return !record.isQuestion && (!this.offer || level <= 2);
  }

  private blame(error: NixError): void {
    if (this.isBuilding) return void this.buildErrors.push(error);
    if (isSummary(error)) return;
    const problem = readProblem(error);
    const named = problem.output && this.visitNamed(problem.output);
    const { current } = this;
    const isBusy = current && this.step !== "stopped" && (!current.isFinished || current.record.isQuestion);
    const { record } = named ?? (isBusy ? current : this.flake);
    record.problems.push({ ...problem, output: record.path.length > 0 ? record.path : undefined });
    // Nix prints the error that names an output as it leaves it.
    if (named || this.tree.flake.nix.flavor === "determinate") this.current = undefined;
  }

  /** `run` is undefined if the run was cancelled. */
  private close(run: Logged | undefined): void {
    const { flake } = this;
    if (run?.code !== 0) flake.record.problems.push(...buildProblems(this.buildErrors));
    else for (const { record } of this.visits.values()) record.problems = [];

    if (run && sawThrough(run)) {
      this.leaveTop();
      for (const unit of this.offer?.units ?? []) {
        const visit = this.visits.get(unit.key);
        if (!visit) this.passOver(unit, run);
        else if (!unit.target && !unit.without) this.finish(visit);
      }
    } else if (run) this.die(run);

    const hasReason = this.seen().some(
      ({ problems, breakdown, status }) => problems[0] || breakdown || status === "killed",
    );
    for (const visit of this.visits.values()) {
      const isUnexplained = visit === flake ? run?.code !== 0 && !hasReason : !visit.isFinished && !!visit.unit?.target;
      if (run && isUnexplained && (visit === flake || sawThrough(run)) && visit.record.problems.length === 0) {
        visit.record.breakdown = run;
      }
      this.judge(visit);
    }
  }

  /** For a unit that Nix never named. An error may have kept it from coming there, and then it stays open. */
  private passOver(unit: Unit, run: Logged): void {
    const isChoosy = this.tree.flake.nix.flavor === "determinate";
    if (run.code !== 0 && !unit.without && !isChoosy) return;
    const visit = this.visit(unit.path, unit.key, unit);
    visit.isFinished = true;
    if (isChoosy && !unit.without) Object.assign(visit.record, { status: "skipped", note: passedOver });
  }

  /** Nix ended in the middle of its work, at whatever it was busy with. */
  private die(run: Logged): void {
    const isMemory = ranOutOfMemory(run);
    const isOffered = ({ key }: Visit): boolean => this.offer?.units.some((unit) => unit.key === key) ?? true;
    const busy = [this.current, this.top].find((visit) => visit && isOffered(visit));
    const next = isMemory ? this.offer?.units.find(({ key }) => !this.visits.get(key)?.isFinished) : undefined;
    const { record } = busy ?? (next ? this.visit(next.path, next.key, next) : this.flake);
    const closing = run.errors.at(-1);
    // An error that ends Nix on the spot, such as a stack overflow, has no trace to name its output.
    const { problems } = this.current?.record.problems.length ? this.current.record : this.flake.record;
    const last = this.isBuilding || problems.at(-1)?.output ? undefined : problems.pop();
    if (isMemory && !this.isLastTry && record !== this.flake.record) {
      Object.assign(record, { status: "killed", problems: [] });
      return;
    }
    if (last) record.problems.push({ ...last, output: record === this.flake.record ? undefined : record.path });
    const isExplained = closing && !run.signal && !isKilled(run);
    if (!isExplained && !/stack overflow/.test(closing?.message ?? "")) record.breakdown = run;
  }

  private judge({ key, record, unit, isFinished }: Visit): void {
    if (unit?.optional && needsOtherMachine(record.problems)) {
      Object.assign(record, { status: "skipped", note: needsForeignBuild, problems: [] });
    } else if (unit?.mayBeDropped && isForDroppedSystem(unit.path, record.problems)) {
      Object.assign(record, { status: "skipped", note: droppedSystem, problems: [] });
    } else if (record.problems.length > 0 || record.breakdown) record.status = "failed";
    else if (!isFinished && record.status === "evaluated" && key !== flakeKey) return;
    // The wrapper has top-level outputs of its own, to offer members in.
    const isOwn = unit?.without && this.offer && !this.offer.units.some((offered) => offered.key === key);
    // A process that only asks questions has no say about the flake.
    const isAside = key === flakeKey && this.offer?.units.every(({ question }) => question !== undefined);
    if (!isOwn && !(isAside && this.offer?.members?.length)) this.records.set(key, record);
  }
}

export const passedOver = "Determinate Nix passed over it";
export const needsForeignBuild = "needs a build that this machine cannot run";
