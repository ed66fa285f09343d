// Decides what the new files take over from the old jobs, and so which of those can go.
import { hole } from "../../../shell/outline.js";
import type { OldJob, OldRun } from "../old-jobs.js";
import { mayBeSecret } from "../secrets.js";
import { freesDisk } from "../steps/actions.js";
import { type Doing, isWork, type Work } from "../steps/doings.js";
import type { RepositorySurvey } from "../survey.js";
import { isKnown } from "../workflows/expressions.js";
import { objectionTo } from "./commands.js";
import { type GateJob, targetOf } from "./gate-job.js";
import { NixSettings } from "./settings.js";

const linux = "x86_64-linux";

export class Carried {
  readonly settings = new NixSettings();
  readonly variables = new Map<string, string>();
  readonly checkout = { lfs: false, history: false };
  /** The first does all that needs doing only once. */
  readonly jobs: [GateJob, ...GateJob[]];
  readonly overrides: readonly string[];
  /** Why each old job must stay, each reason to follow the word "it". None if it can go. */
  readonly reasons = new Map<OldJob, Set<string>>();
  /** The Cachix caches that old jobs read, and whose key is nowhere in the repository. */
  readonly keyless = new Set<string>();
  /** Those of the flake's own settings that are not taken. */
  readonly leftOfFlake: string[] = [];
  impure: string | undefined;
  allSystems = false;
  push: { readonly cache: string; readonly token: string } | undefined;
  nixFile: { readonly file: string; readonly attributes: Set<string>; isWhole: boolean } | undefined;

  private readonly runs: readonly OldRun[];

  constructor(
    private readonly repository: RepositorySurvey,
    readonly oldJobs: readonly OldJob[],
  ) {
    this.runs = oldJobs.flatMap(({ triggers, runs }) => (triggers.isCheck ? runs : []));
    const working = this.runs.filter(({ system, doings }) => system && doings.some(isWork));
    // A configuration for a Mac may not evaluate anywhere else.
    const main = working.find(({ system }) => system === linux) ? undefined : working[0];
    this.jobs = [newJob(main?.system ?? linux, main?.runner ?? "")];
    this.overrides = sharedOverrides(this.runs);
    for (const job of oldJobs) this.reasons.set(job, new Set(this.carryJob(job)));
    this.keepWhatIsNeeded();
    this.carryFlakeConfig();
    if (repository.signs.has("pipes")) this.settings.add("experimental-features", "pipe-operators");
    if (repository.signs.has("impure")) this.impure ??= "--impure";
    if (repository.usesDevenv) this.impure ??= "--no-pure-eval";
  }

  /** GitHub's runners on which old jobs use Nix, and the new workflow does not. */
  get unusedRunners(): string[] {
    const isNew = ({ system }: OldRun): boolean => !!system && !this.jobs.some((job) => job.system === system);
    const withNix = this.runs.filter(({ doings }) => doings.some((doing) => doing.kind === "install" || isWork(doing)));
    return [...new Set(withNix.filter(isNew).map(({ runner }) => runner))];
  }

  private carryJob({ triggers, runs }: OldJob): string[] {
    const all = runs.flatMap(({ doings }) => doings);
    this.checkout.lfs ||= all.some((doing) => doing.kind === "checkout" && doing.lfs);
    if (!triggers.isCheck) return triggers.others.length > 0 ? [...triggers.others] : ["has no trigger"];
    const reasons = [...runs.flatMap((run) => this.carryRun(run, triggers.seesProposals)), ...triggers.others];
    return reasons.length > 0 || all.some(isWork) ? reasons : ["does nothing that nixgate does"];
  }

  private carryRun(run: OldRun, seesProposals: boolean): string[] {
    let objection = seesProposals ? undefined : "only after a merge";
    return run.doings.flatMap((doing) => {
      let reason: string | undefined;
      if (doing.kind === "other") reason = doing.what;
      else if (isWork(doing)) reason = this.carryWork(doing, run, objection);
      else if (doing.kind === "setting" && doing.name === "system" && doing.value === run.system) return [];
      else reason = this.carrySetUp(doing, seesProposals);
      if (reason && (doing.kind === "command" || (doing.kind === "other" && !doing.aside)))
        objection ??= "after a step that is not carried over";
      return reason ?? [];
    });
  }

  private carrySetUp(doing: Exclude<Doing, Work | { kind: "other" }>, seesProposals: boolean): string | undefined {
    switch (doing.kind) {
      case "setting":
        return this.settings.add(doing.name, doing.value);
      case "impure":
        this.impure ??= doing.flag;
        return undefined;
      case "install":
      case "checkout":
        return undefined;
      case "variable": {
        const { name, value } = doing;
        const isPlain = /^[\w =:/.-]+$/.test(value) && !mayBeSecret(value);
        if (isPlain && !this.variables.has(name)) this.variables.set(name, value);
        return this.variables.get(name) === value ? undefined : `sets ${name} in a way of its own`;
      }
      case "cachix":
        return this.carryCachix(doing.name, doing.token, seesProposals);
    }
  }

  private carryCachix(cache: string, token: string | undefined, seesProposals: boolean): string | undefined {
    const key = this.repository.cachixKey(cache);
    // A secret that only merged code could reach stays out of pull requests.
    const guarded = token?.replace(/secrets\.\w+/, "github.event_name == 'push' && $& || ''");
    if (token && guarded && (!this.push || (seesProposals && this.push.cache === cache)))
      this.push = { cache, token: seesProposals ? token : guarded };
    if (!key) {
      this.keyless.add(cache);
      return `reads the Cachix cache ${cache}`;
    }
    this.settings.add("substituters", `https://${cache}.cachix.org`);
    this.settings.add("trusted-public-keys", key);
    return token && this.push?.cache !== cache ? `pushes to a second Cachix cache, ${cache}` : undefined;
  }

  /** `objection` is why no command of this run can be taken. */
  private carryWork(work: Work, run: OldRun, objection: string | undefined): string | undefined {
    const { system, runner, doings } = run;
    if (!system) return work.kind === "command" ? `runs ${work.program}` : undefined;
    if (work.overrides && work.overrides.join(" ") !== this.overrides.join(" ")) return "overrides an input";
    const job = (): GateJob => this.jobFor(system, runner);
    switch (work.kind) {
      case "shellcheck":
      case "format":
        return undefined;
      case "check":
        this.allSystems ||= work.allSystems;
        job();
        return undefined;
      case "file":
        if (system !== this.jobs[0].system) return `builds on ${runner}`;
        return this.carryFile(work.file, work.attributes);
      case "command": {
        const against = objectionTo(work) ?? objection;
        if (against) return `runs ${work.program} ${against}`;
        job().commands.push(work);
        // Tests that read tags or the log need the same history.
        this.checkout.history ||= doings.some((doing) => doing.kind === "checkout" && doing.history);
        return undefined;
      }
      case "build": {
        const target = targetOf(work.attribute, system);
        if (target.kind === "refused") return target.what;
        if (target.kind === "check") return void job();
        // `build: auto` evaluates each host, and builds each package.
        const isOneHost = target.kind === "host" && /^\w+Configurations\.(?:[^."]+|"[^"]+")$/.test(target.pattern);
        const isPackage = /^\.$|^packages\.[^.]+$/.test(target.pattern) && system === this.jobs[0].system;
        if (work.onlyEvaluates) return isOneHost || isPackage ? undefined : `evaluates ${target.pattern}`;
        if (target.kind === "host" && !this.hostsFitOneRunner(system)) return `builds ${target.pattern}`;
        if (target.kind === "output" && hasPreparation(doings, work))
          return `builds ${target.pattern === "." ? "the default package" : target.pattern}`;
        job()[target.kind === "host" ? "hosts" : "builds"].add(target.pattern);
        return undefined;
      }
    }
  }

  private carryFile(file: string, attributes: readonly string[]): string | undefined {
    if (!/^[\w./ -]+$/.test([file, ...attributes].join(" ")) || mayBeSecret(attributes.join(" ")))
      return "runs nix-build";
    this.nixFile ??= { file, attributes: new Set(), isWhole: false };
    if (this.nixFile.file !== file) return `builds a second file, ${file}`;
    this.nixFile.isWhole ||= attributes.length === 0;
    for (const attribute of attributes) this.nixFile.attributes.add(attribute);
    return undefined;
  }

  /** Hosts are large. Only where one plain runner has built them all is it known that one can. */
  private hostsFitOneRunner(system: string): boolean {
    const isHost = (doing: Doing): boolean =>
      doing.kind === "build" && !doing.onlyEvaluates && targetOf(doing.attribute, system).kind === "host";
    const [run, ...more] = this.runs.filter((each) => each.system === system && each.doings.some(isHost));
    const last = run?.doings.findLast(isHost);
    return !!run && !!last && more.length === 0 && !hasPreparation(run.doings, last);
  }

  private jobFor(system: string, runner: string): GateJob {
    const job = this.jobs.find((each) => each.system === system) ?? newJob(system, runner);
    if (!this.jobs.includes(job)) this.jobs.push(job);
    return job;
  }

  /** GitHub refuses a workflow in which a job needs one that is gone. */
  private keepWhatIsNeeded(): void {
    const staying = new Set(this.oldJobs.filter((job) => this.reasons.get(job)?.size));
    for (const { file, id, needs } of staying) {
      for (const needed of this.oldJobs.filter((job) => job.file === file && needs.includes(job.id))) {
        if (!staying.has(needed)) this.reasons.get(needed)?.add(`is needed by ${id}`);
        staying.add(needed);
      }
    }
  }

  /** Features are always taken, as the code may not parse without them. Caches have `flake-caches`. */
  private carryFlakeConfig(): void {
    const wasAccepted = this.runs.some(({ doings }) =>
      doings.some(
        (doing) => doing.kind === "setting" && doing.name === "accept-flake-config" && doing.value === "true",
      ),
    );
    for (const [name, words] of this.repository.flakeConfig) {
      if (/substituters$|public-keys$/.test(name)) continue;
      if (!wasAccepted && !name.endsWith("experimental-features")) continue;
      if (this.settings.add(name, words?.join(" ") ?? hole)) this.leftOfFlake.push(name);
    }
  }
}

function newJob(system: string, runner: string): GateJob {
  return {
    system,
    runner: system === linux ? "ubuntu-latest" : runner,
    builds: new Set(),
    hosts: new Set(),
    commands: [],
  };
}

/** Whether an earlier step, which the new job lacks, may be what lets the build pass. */
function hasPreparation(doings: readonly Doing[], build: Doing): boolean {
  const before = doings.slice(0, doings.indexOf(build));
  return before.some((doing) => doing.kind === "other" && (!doing.aside || doing.what === freesDisk));
}

/** An override that every check has, such as a stand-in for a private input, is one that the flake needs. */
function sharedOverrides(runs: readonly OldRun[]): readonly string[] {
  const [first = [], ...more] = runs.flatMap(({ doings }) =>
    doings.filter(isWork).flatMap(({ overrides }) => (overrides ? [overrides] : [])),
  );
  const text = first.join(" ");
  const isPlain = /^[\w ./:+?=&-]*$/.test(text) && isKnown(text) && !mayBeSecret(text);
  return isPlain && more.every((each) => each.join(" ") === text) ? first : [];
}
