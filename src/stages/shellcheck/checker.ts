import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Dialect } from "../../nix/embedded/script.js";
import { isAtLeast } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import { removeTree, temporaryFolder } from "../../system/files/temporary.js";
import { paced } from "../../system/pace.js";
import { byteSize, count } from "../../system/text/wording.js";
import type { ShellCheck, StageContext } from "../stage.js";
import { type Batchable, drain, planBatches, workerCount } from "./batches.js";
import { readComments, type ShellCheckComment } from "./comments.js";
import { Dependencies, type Dependency, sha256 } from "./dependencies.js";
import { invoke, type JobFailure } from "./invoke.js";
import { maxDataflowLines, maxScriptBytes, maxScriptLines, secondsFor } from "./limits.js";

/** One text for ShellCheck. */
export interface ShellCheckJob {
  readonly text: string;
  /** The file that holds exactly this text, and is checked where it lies. */
  readonly file?: string;
  /** Where the search for an rc file and for sourced files starts. Relative to the root. */
  readonly folder: string;
  readonly flags: readonly string[];
}

export interface Answer {
  readonly comments: readonly ShellCheckComment[];
  /** Dataflow analysis was off, as the script is too much for it. */
  readonly shallow?: boolean;
}

export type JobResult = Answer | JobFailure;

interface Task extends Batchable {
  readonly job: ShellCheckJob;
  readonly key: string;
  readonly rc: Dependency | undefined;
  readonly shallow: boolean;
}

/** Raise it when a cached answer would be read or made differently. */
const cacheFormat = "shellcheck-1";
const costOfAnyScript = 400;
/** So many crashes are the program's fault, and not a script's. */
const maxCrashes = 3;

/** Gets ShellCheck's answers: from the cache, or in batches on all cores. */
export class Checker {
  readonly dependencies: Dependencies;
  /** How many jobs the cache answered. */
  cached = 0;
  private readonly results = new Map<string, JobResult>();
  private scratch: string | undefined;
  private readonly scratchFolders = new Set<string>();

  constructor(
    private readonly context: StageContext,
    private readonly shellcheck: ShellCheck,
  ) {
    this.dependencies = new Dependencies(context.workspace.root, context.workspace.prefix);
  }

  /** ShellCheck 0.10 brought the busybox dialect, and the switch for dataflow analysis. */
  private get isRecent(): boolean {
    return isAtLeast(this.shellcheck.version, "0.10.0");
  }

  /** Busybox has much of bash, so bash gives fewer false findings in its place than dash does. */
  shellFor(dialect: Dialect): Dialect {
    return dialect === "busybox" && !this.isRecent ? "bash" : dialect;
  }

  async check<CheckRequest extends { readonly job: ShellCheckJob }>(
    requests: readonly CheckRequest[],
  ): Promise<Map<CheckRequest, JobResult>> {
    const keys = new Map<CheckRequest, string>();
    const tasks = new Map<string, Task>();
    for await (const request of paced(requests)) {
      const task = this.taskFor(request.job);
      keys.set(request, task.key);
      const refusal = tooLarge(request.job.text);
      const stored = refusal ? undefined : readAnswer(await this.context.host.cache?.findings.get(task.key));
      const known = refusal ?? stored ?? this.results.get(task.key);
      if (stored) this.cached++;
      if (known) this.results.set(task.key, known);
      else tasks.set(task.key, task);
    }
    const workers = workerCount();
    const queue = planBatches([...tasks.values()], workers);
    const before = this.results.size;
    await drain(queue, workers, async (batch) => {
      this.context.log.progress(`${this.results.size - before} of ${count(tasks.size, "script")}`);
      queue.unshift(...(await this.runBatch(batch)));
    });
    this.refuseBrokenProgram(Math.min(maxCrashes, this.results.size));
    const missing: JobFailure = { failure: "crashed", reason: "was not run" };
    return new Map([...keys].map(([request, key]) => [request, this.results.get(key) ?? missing]));
  }

  close(): void {
    if (this.scratch) removeTree(this.scratch);
  }

  private taskFor(job: ShellCheckJob): Task {
    const { text, file, folder, flags } = job;
    const rc = this.dependencies.rcFile(folder);
    const sourced = this.dependencies.sourcedBy(text, folder, rc);
    const texts = [text, ...sourced.map((dependency) => dependency.text)];
    const inputs = sourced.map(({ path, hash }) => [path, hash]);
    const key = sha256(JSON.stringify([cacheFormat, this.shellcheck.version, flags, rc?.hash, file, inputs, text]));
    const shallow = this.isRecent && texts.reduce((sum, own) => sum + lineCount(own), 0) > maxDataflowLines;
    // Where sources are not followed, ShellCheck still follows one that is in the same batch.
    const alone = sourced.length > 0 && /external-sources=["']?false/.test(`${rc?.text}\n${text}`);
    const cost = texts.reduce((sum, own) => sum + own.length, costOfAnyScript);
    return { job, key, rc, shallow, cost, group: JSON.stringify([flags, shallow, alone && key]) };
  }

  /** Gives the batches to try next, if this one failed. */
  private async runBatch(batch: readonly Task[]): Promise<Task[][]> {
    const [first] = batch;
    if (!first) return [];
    const { root, prefix } = this.context.workspace;
    const { shallow } = first;
    const canRetry = this.isRecent && !shallow;
    const outcome = await invoke({
      program: this.shellcheck.program,
      cwd: root,
      flags: [
        "--external-sources",
        `--source-path=SCRIPTDIR:${prefix || "."}`,
        ...first.job.flags,
        ...(shallow ? ["--extended-analysis=false"] : []),
      ],
      paths: batch.map((task) => this.pathFor(task)),
      seconds: secondsFor[batch.length > 1 ? "batch" : canRetry ? "firstAttempt" : "lastAttempt"],
    });
    if (Array.isArray(outcome)) {
      for (const [index, { key }] of batch.entries()) {
        const answer: Answer = { comments: outcome[index] ?? [], shallow };
        this.results.set(key, answer);
        this.context.host.cache?.findings.set(key, JSON.stringify(answer));
      }
      return [];
    }
    if (batch.length > 1) return batch.map((task) => [task]);
    if (outcome.failure === "exhausted" && canRetry) return [[{ ...first, shallow: true }]];
    const isOurs = outcome.failure === "refused" && first.job.flags.length === 0;
    this.results.set(first.key, isOurs ? { ...outcome, failure: "crashed" } : outcome);
    this.refuseBrokenProgram(maxCrashes);
    return [];
  }

  private refuseBrokenProgram(limit: number): void {
    const crashes = [...this.results.values()].flatMap((result) =>
      "failure" in result && result.failure === "crashed" ? result : [],
    );
    const [first] = crashes;
    if (first && crashes.length >= limit)
      throw new GateError(`ShellCheck (${this.shellcheck.program}) ${first.reason}`);
  }

  /** A text from Nix is written next to a copy of its rc file, as ShellCheck 0.9 cannot be told which to use. */
  private pathFor({ job, key, rc }: Task): string {
    if (job.file) return `./${job.file}`;
    this.scratch ??= temporaryFolder("shellcheck");
    const folder = join(this.scratch, rc?.hash ?? "plain");
    if (!this.scratchFolders.has(folder)) {
      mkdirSync(folder);
      writeFileSync(join(folder, ".shellcheckrc"), rc?.text ?? "");
      this.scratchFolders.add(folder);
    }
    writeFileSync(join(folder, key), job.text);
    return join(folder, key);
  }
}

function lineCount(text: string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

function tooLarge(text: string): JobFailure | undefined {
  if (text.length <= maxScriptBytes && lineCount(text) <= maxScriptLines) return undefined;
  const limit = `${byteSize(maxScriptBytes)} and ${count(maxScriptLines, "line")}`;
  return { failure: "exhausted", reason: `was not run, because the script is too large: the size limit is ${limit}` };
}

function readAnswer(stored: string | undefined): Answer | undefined {
  return stored !== undefined && readComments(stored) ? JSON.parse(stored) : undefined;
}
