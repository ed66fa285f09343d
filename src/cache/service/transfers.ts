import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { describeError, GateError } from "../../system/errors.js";
import { cancellation } from "../../system/processes/cancel.js";
import { toolEnvironment } from "../../system/processes/environment.js";
import { describeExit, type Started } from "../../system/processes/process.js";
import { readLines } from "../../system/text/lines.js";
import { startProgram } from "./program.js";

export interface TransferRequest {
  readonly id: number;
  readonly verb: "restore" | "look" | "save";
  /** Relative, since the service takes the path for part of the entry's identity, and runners' folders differ. */
  readonly path: string;
  readonly keys: readonly string[];
}

/** A line that @actions/cache printed for a request, a sign that data is arriving, or else that request's end. */
export interface TransferReply {
  readonly id: number;
  readonly line?: string;
  readonly isReceiving?: true;
  readonly key?: string;
}

/** The token may not write. That is the repository's rule, and no fault. */
export class WriteDeniedError extends GateError {}
/** The service limits us or does not answer, so more requests would only cost time. */
export class BusyError extends GateError {}
/** It arrived, and could not be unpacked. */
export class DamagedError extends GateError {}
class KeyTakenError extends GateError {}

const lookupMs = 15_000;
const silenceMs = 30_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 1000;
const [downloadBegins, downloadEnded] = [/^::debug::Archive path/i, /^Cache Size: /m];
const problemLine = /^(?:::(?:warning|error)::|(?=Failed to save|Attempt \d|\w*Error: |g?tar: |zstd: ))(.+)/;

interface Pending {
  hear(line: string): void;
  progress(): void;
  end(key?: string): void;
  fail(error: unknown): void;
}

/**
 * Runs @actions/cache in a process of its own. There it loads beside our work, it can be stopped at a deadline
 * together with its tar, and what it prints, `::error::` included, stays out of the job's log.
 */
export class Transfers {
  /** What is saved and restored lies here. */
  readonly folder: string;
  private worker: Started | undefined;
  private readonly pending = new Map<number, Pending>();
  private requests = 0;

  /** `searchPath` is the restore's: with zstd on one PATH and not on the other, an entry would never be found. */
  constructor(
    parent: string,
    private readonly searchPath: string = "",
    private readonly token: string = process.env.ACTIONS_RUNTIME_TOKEN ?? "",
  ) {
    this.folder = mkdtempSync(join(parent, "transfer-"));
  }

  /** Gives the key that matched, or undefined when none does. Each key is also a prefix. */
  restore(path: string, keys: readonly string[]): Promise<string | undefined> {
    return this.ask({ verb: "restore", path, keys }, lookupMs);
  }

  async has(path: string, key: string): Promise<boolean> {
    return (await this.ask({ verb: "look", path, keys: [key] }, lookupMs)) !== undefined;
  }

  /** False when another job has saved that key, or is saving it. */
  async save(path: string, key: string, bytes: number): Promise<boolean> {
    try {
      if (await this.ask({ verb: "save", path, keys: [key] }, 60_000 + bytes / slowestUploadBytesPerMs)) return true;
      throw new GateError("the service did not take it");
    } catch (error) {
      if (error instanceof KeyTakenError) return false;
      throw error;
    }
  }

  /** Starts the process, if it is not running. Loading takes it a moment. */
  prepare(): Started {
    if (this.worker) return this.worker;
    const { folder, searchPath, token } = this;
    const env = { ...toolEnvironment(), PATH: searchPath, GITHUB_WORKSPACE: folder, RUNNER_TEMP: folder };
    const worker = startProgram("transfer", { token }, folder, env);
    this.worker = worker;
    let crash: string | undefined;
    const onReply = (text: string): void => {
      // NODE_OPTIONS can make any program print.
      if (!text.startsWith('{"id":')) return;
      const { id, line, isReceiving, key }: TransferReply = JSON.parse(text);
      if (isReceiving) this.pending.get(id)?.progress();
      else if (line === undefined) this.pending.get(id)?.end(key);
      else this.pending.get(id)?.hear(line);
    };
    const onStderr = (line: string): void => {
      crash ??= problemLine.exec(line)?.[1];
    };
    worker.child.stdout?.on("data", readLines(onReply).write);
    worker.child.stderr?.on("data", readLines(onStderr).write);
    void worker.exited
      .then((exit) => (crash ? plain(crash) : `the transfer ${describeExit(exit)}`), describeError)
      .then((reason) => this.worker === worker && this.close(new GateError(reason)));
    return worker;
  }

  /** Ends the process, and with it what it was asked. The next request starts another. */
  close(reason: Error = new GateError("the transfer was stopped")): void {
    this.worker?.stop("SIGKILL");
    this.worker = undefined;
    for (const { fail } of [...this.pending.values()]) fail(cancellation.aborted ? cancellation.reason : reason);
  }

  private async ask(request: Omit<TransferRequest, "id">, deadlineMs: number): Promise<string | undefined> {
    const { child } = this.prepare();
    const id = this.requests++;
    const lines: string[] = [];
    const expire = (): void => this.close(new BusyError("the cache service did not answer in time"));
    let deadline = setTimeout(expire, deadlineMs);
    let silence: NodeJS.Timeout | undefined;
    const hear = (line: string): void => {
      lines.push(line);
      if (request.verb === "restore" && downloadBegins.test(line)) {
        clearTimeout(deadline);
        [deadline, silence] = [setTimeout(expire, downloadMs), setTimeout(expire, silenceMs)];
      }
      if (downloadEnded.test(line)) clearTimeout(silence);
    };
    const key = await new Promise<string | undefined>((end, fail) => {
      this.pending.set(id, { hear, progress: () => silence?.refresh(), end, fail });
      child.stdin?.write(`${JSON.stringify({ id, ...request })}\n`);
    }).finally(() => {
      for (const timer of [deadline, silence]) clearTimeout(timer);
      this.pending.delete(id);
    });
    const failure = key ? undefined : failureIn(lines);
    if (failure) throw failure;
    return key;
  }
}

/** The library gives one result for a miss and for every failure, and only prints which it was. */
function failureIn(lines: readonly string[]): GateError | undefined {
  const problems = lines.flatMap((line) => problemLine.exec(line)?.[1] ?? []);
  if (problems.length === 0) return undefined;
  const [said, message] = [lines.join("\n"), problems.slice(0, 2).map(plain).join("; ")];
  if (said.includes("cache write denied")) return new WriteDeniedError(message);
  if (/rate limit|\b(status code|responded with) 429\b/i.test(said)) return new BusyError(message);
  if (said.includes("Unable to reserve cache")) {
    // It blames another job whatever happened, and only for the newer service does it also tell what did.
    const cause = /^::debug::Failed to reserve cache: (?:\w*Error: )?(.*)/m.exec(said)?.[1];
    const isTaken = !cause || /\(409\)|already exists|^Response was not ok$/i.test(cause);
    return isTaken ? new KeyTakenError(message) : new GateError(plain(cause));
  }
  const isUnreadable = downloadEnded.test(said) && !/no space left/i.test(said);
  return isUnreadable ? new DamagedError(message) : new GateError(message);
}

function plain(problem: string): string {
  return problem
    .replace(/%0[AD]/g, " ")
    .replace(/^Failed to (restore|save): |\.$/g, "")
    .replace(/(https?:\/\/[^\s?]*)\?\S*/g, "$1")
    .slice(0, 300);
}
