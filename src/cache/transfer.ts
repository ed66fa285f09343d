import { mkdtempSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { toolEnvironment } from "../system/environment.js";
import { GateError } from "../system/errors.js";
import { readLines } from "../system/lines.js";
import { describeExit, start } from "../system/process.js";
import { removeTree } from "../system/temporary.js";

/** Relative, since the service takes the path for part of the entry's identity, and runners' folders differ. */
export const entryName = "entry";
export const successMark = "transferred: ";

/** The token may not write. That is the repository's rule, and no fault. */
export class WriteDeniedError extends GateError {}

const lookupMs = 15_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 2000;

/** Gives the restored entry's key, or undefined when there is none. */
export function restoreEntry(folder: string, prefix: string): Promise<string | undefined> {
  return transfer(folder, ["restore", prefix], lookupMs, process.env.PATH);
}

/** `searchPath` is the restore's: with zstd on one PATH and not on the other, the entry would never be found. */
export async function saveEntry(folder: string, key: string, bytes: number, searchPath?: string): Promise<void> {
  const saved = await transfer(folder, ["save", key], 60_000 + bytes / slowestUploadBytesPerMs, searchPath);
  if (!saved) throw new GateError("the service did not take it");
}

/**
 * Runs @actions/cache in a process of its own. There it loads beside the gate's start, it can be stopped at a
 * deadline together with its tar, and what it prints, `::error::` included, stays out of the job's log.
 */
async function transfer(folder: string, args: string[], deadlineMs: number, PATH = ""): Promise<string | undefined> {
  const program = join(dirname(realpathSync(process.argv[1] ?? "")), "transfer.js");
  const scratch = mkdtempSync(join(folder, "transfer-"));
  const { ACTIONS_RUNTIME_TOKEN = "" } = process.env;
  const env = { ...toolEnvironment(), PATH, ACTIONS_RUNTIME_TOKEN, GITHUB_WORKSPACE: folder, RUNNER_TEMP: scratch };
  const { child, exited, stop } = start(process.execPath, [program, ...args], { cwd: folder, env });
  const kill = (): void => stop("SIGKILL");
  process.on("exit", kill);

  let key: string | undefined;
  const problems: string[] = [];
  const expire = (): void => {
    problems.unshift("the cache service did not answer in time");
    kill();
  };
  let deadline = setTimeout(expire, deadlineMs);
  const onLine = (line: string): void => {
    const problem = /^(?:::(?:warning|error)::|(?=Failed to save|Attempt \d|\w*Error: |g?tar: |zstd: ))(.*)/.exec(line);
    if (problem?.[1]) problems.push(problem[1]);
    if (line.startsWith(successMark)) key = line.slice(successMark.length);
    if (!line.startsWith("Cache hit for")) return;
    clearTimeout(deadline);
    deadline = setTimeout(expire, downloadMs);
  };
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", readLines(onLine).write);

  const exit = await exited.finally(() => {
    clearTimeout(deadline);
    process.off("exit", kill);
    removeTree(scratch);
  });
  if (key || (exit.code === 0 && problems.length === 0)) return key;
  if (problems.some((problem) => problem.includes("cache write denied"))) throw new WriteDeniedError();
  throw new GateError(problems.slice(0, 2).map(plain).join("; ") || `the transfer ${describeExit(exit)}`);
}

function plain(problem: string): string {
  return problem
    .replace(/%0[AD]/g, " ")
    .replace(/^Failed to (restore|save): |\.$/g, "")
    .replace(/(https?:\/\/[^\s?]*)\?\S*/g, "$1")
    .slice(0, 300);
}
