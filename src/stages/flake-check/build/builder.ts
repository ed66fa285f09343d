import { buildProblems, isSummary, type Problem, readProblem } from "../../../evaluator/problems.js";
import type { NixTree } from "../../../evaluator/tree.js";
import { isKilled, readError } from "../../../nix/log/errors.js";
import { nameOfDerivation } from "../../../nix/log/failed-build.js";
import type { Exit } from "../../../system/processes/process.js";
import { firstOf } from "../../../system/text/wording.js";
import type { CheckLog } from "../log.js";
import { Bill } from "./bill.js";
import { dryRun, findBlockers, inBatches, runBuild } from "./store.js";

/** Builds derivations, and knows what came of each. */
export class Builder {
  /** Derivations whose outputs, by Nix's word, are in the store or can be substituted. */
  readonly available = new Set<string>();
  readonly problems: Problem[] = [];
  /** Each Nix that ended badly without an error to show for it. */
  readonly breakdowns: Exit[] = [];
  readonly bill: Bill;
  /** Their Nix was killed, most likely for memory, and they wait for their second try. */
  private readonly killed: string[] = [];

  constructor(
    readonly tree: NixTree,
    private readonly log: CheckLog,
  ) {
    this.bill = new Bill(log);
  }

  /** The derivations that failed through a fault of their own. */
  get failed(): Set<string> {
    const builds = this.problems.flatMap(({ build }) => build ?? []);
    return new Set(builds.filter(({ cause }) => cause !== "dependency").map(({ derivation }) => derivation));
  }

  /** False after a failure that is not a build's own, which every further command would meet too. */
  get mayGoOn(): boolean {
    return this.breakdowns.length === 0 && this.problems.every(({ build, output }) => build || output);
  }

  /** Takes in failures that another command has met. */
  learn(problems: readonly Problem[]): void {
    for (const { build, ...problem } of problems) {
      const derivation = build && this.log.builds.originalOf(build.derivation);
      this.problems.push({ ...problem, build: derivation ? { ...build, derivation } : undefined });
    }
  }

  /** Gives what Nix would have to build for `derivations`, and records the others as available. */
  async findMissing(derivations: readonly string[]): Promise<Set<string>> {
    const open = derivations.filter((path) => !this.available.has(path));
    const found = await dryRun(this.tree, open);
    const missing = open.filter((path) => found.toBuild.has(path));
    for (const path of open) if (!found.toBuild.has(path)) this.available.add(path);
    // What a substituter has whole is never downloaded, and must not be on the bill.
    const mayBeLess = found.toDownload.size > 0 && missing.length < open.length;
    this.bill.add(mayBeLess ? await dryRun(this.tree, missing) : found);
    return found.toBuild;
  }

  /** Builds those of the derivations that are neither available nor known to fail, and goes on past failures. */
  async buildAll(derivations: readonly string[]): Promise<void> {
    for (let goesOn = true; ;) {
      await this.retryKilled();
      const open = await this.stillOpen(derivations);
      const missing = await this.findMissing(open);
      const [batch] = inBatches(open.filter((path) => missing.has(path)));
      if (!batch || !goesOn || !this.mayGoOn) return;
      await this.bill.show();
      const failedBefore = this.failed.size;
      // Nix drops all other builds at some failures, and those deserve another command.
      goesOn = (await this.build(batch)) || this.killed.length > 0 || this.failed.size > failedBefore;
    }
  }

  /** One command. True if it built them all. */
  async build(derivations: readonly string[], flags: readonly string[] = [], isLastTry = false): Promise<boolean> {
    const run = await runBuild(this.tree, derivations, flags);
    if (run.code === 0) {
      for (const path of derivations) this.available.add(path);
      return true;
    }
    const problems = buildProblems(run.errors);
    if (isKilled(run) && !isLastTry) {
      this.learn(problems.filter(({ build }) => build));
      this.killed.push(...derivations);
      return false;
    }
    this.learn(problems.length > 0 ? problems : run.errors.filter(isSummary).map(readProblem));
    if (run.errors.length === 0 || run.signal || isKilled(run)) this.breakdowns.push(run);
    return false;
  }

  /** Nix tells of a failed build only when all have ended, which a cancelled one never does. */
  async findUntoldFailures(): Promise<void> {
    const { failed } = this;
    const ended = [...this.log.builds.ended.keys()].filter((path) => !failed.has(path) && !this.available.has(path));
    const { toBuild } = await dryRun(this.tree, ended, ["--option", "substitute", "false"]);
    for (const path of ended) {
      if (toBuild.has(path)) this.learn([readProblem(readError(`error: builder for '${path}' failed`))]);
      else this.available.add(path);
    }
  }

  private async retryKilled(): Promise<void> {
    const open = await this.stillOpen(this.killed.splice(0));
    if (open.length === 0) return;
    const names = firstOf(open.map(nameOfDerivation), 3);
    this.log.write(`Nix was killed while it built ${names}. Trying again, one build at a time.`);
    const { maxJobs } = await this.tree.settings();
    for (const batch of inBatches(open)) await this.build(batch, ["--max-jobs", String(Math.min(maxJobs, 1))], true);
  }

  private async stillOpen(derivations: readonly string[]): Promise<string[]> {
    const { failed } = this;
    const open = [...new Set(derivations)].filter((path) => !this.available.has(path) && !failed.has(path));
    const blockers = await findBlockers(this.tree, open, failed);
    // One that a substituter has needs none of its dependencies.
    await this.findMissing([...blockers.keys()]);
    return open.filter((path) => !blockers.has(path));
  }
}
