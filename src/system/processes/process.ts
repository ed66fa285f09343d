import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import type { Readable } from "node:stream";
import { debugCommand } from "../debug.js";
import { errorCode, GateError } from "../errors.js";
import { readAtLogSpeed } from "./backpressure.js";
import { signalForChildren, stopSignal } from "./cancel.js";
import { followSession, sendSignal } from "./descendants.js";
import { type Environment, toolEnvironment } from "./environment.js";

export interface Exit {
  /** Null when a signal ended the process. */
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly timedOut: boolean;
}

export interface StartOptions {
  readonly cwd?: string;
  /** The whole environment. The default is `toolEnvironment()`. */
  readonly env?: Environment;
  readonly stdio?: SpawnOptions["stdio"];
  readonly timeoutMs?: number;
  /** Whom root runs it as. */
  readonly user?: { readonly uid: number; readonly gid: number };
  /** Keeps the child in our process group, so that it can use the terminal. Signals then reach it alone. */
  readonly sharesTerminal?: boolean;
}

export interface Started {
  readonly child: ChildProcess;
  /** Rejects when the program cannot be started, or when the run is cancelled. */
  readonly exited: Promise<Exit>;
  /** Signals the child's process group, and kills it if it lingers. */
  stop(signal: NodeJS.Signals): void;
}

export interface RunOptions extends Omit<StartOptions, "stdio" | "sharesTerminal"> {
  /** Without it, standard input is closed. A promise lets the program start before its input is known. */
  readonly input?: string | Uint8Array | Promise<string>;
  /** A stream that has a listener is not collected. The program waits while what the listener logs is unread. */
  readonly onStdout?: (chunk: Buffer) => void;
  readonly onStderr?: (chunk: Buffer) => void;
  /** For a caller that watches the process, or may stop it early. */
  readonly onStart?: (started: Started) => void;
}

export interface Completed extends Exit {
  readonly stdoutBytes: Buffer;
  readonly stdout: string;
  readonly stderr: string;
}

const killGraceMs = 3000;
/** How long to wait for output after an exit. A daemon left behind may hold the pipes for ever. */
const pipeGraceMs = 1000;

/** The one place that starts processes, so that a cancelled run ends them all. */
export function start(command: string, args: readonly string[], options: StartOptions = {}): Started {
  const cancellation = stopSignal();
  cancellation.throwIfAborted();
  const { cwd, env = toolEnvironment(), stdio, timeoutMs, user, sharesTerminal = false } = options;
  const logEnd = debugCommand([command, ...args], cwd);
  const child = spawn(command, args, {
    cwd,
    env: withWorkingDirectory(env, cwd),
    stdio,
    detached: !sharesTerminal,
    ...user,
  });
  const timers: NodeJS.Timeout[] = [];
  let stopping = false;
  let timedOut = false;

  const send = (signal: NodeJS.Signals): void => {
    if (child.pid) sendSignal(sharesTerminal ? child.pid : -child.pid, signal);
  };
  const kill = (): void => send("SIGKILL");
  const stop = (signal: NodeJS.Signals): void => {
    stopping = true;
    send(signal);
    timers.push(setTimeout(kill, killGraceMs));
  };
  const cancel = (): void => stop(signalForChildren());
  const expire = (): void => {
    timedOut = true;
    stop("SIGTERM");
  };
  const releasePipes = (): void => {
    for (const stream of child.stdio) stream?.destroy();
  };

  if (child.pid && !sharesTerminal) child.on("exit", followSession(child.pid));
  cancellation.addEventListener("abort", cancel);
  if (timeoutMs !== undefined) timers.push(setTimeout(expire, timeoutMs));
  const exited = new Promise<Exit>((done, fail) => {
    child.on("error", (error) => fail(startFailure(command, error)));
    child.on("exit", () => {
      if (stopping && !sharesTerminal) kill();
      if (child.stdout?.isPaused()) return;
      // setImmediate lets pending output be read first, however long the event loop was busy.
      timers.push(setTimeout(() => setImmediate(releasePipes), pipeGraceMs));
    });
    child.on("close", (code, signal) => {
      logEnd(child.pid ? describeExit({ code, signal, timedOut }) : "could not be started");
      if (cancellation.aborted) fail(cancellation.reason);
      else done({ code, signal, timedOut });
    });
  }).finally(() => {
    cancellation.removeEventListener("abort", cancel);
    timers.forEach(clearTimeout);
  });
  return { child, exited, stop };
}

/** Only shells keep PWD true, and flakes such as devenv's read it. A way there through a link stays, as in a shell. */
function withWorkingDirectory(env: Environment, cwd = "."): Environment {
  try {
    return env.PWD?.startsWith("/") && isSameFolder(env.PWD, cwd) ? env : { ...env, PWD: resolve(cwd) };
  } catch {
    // Our own working directory has been removed.
    return env;
  }
}

function isSameFolder(a: string, b: string): boolean {
  return existsSync(a) && realpathSync(a) === realpathSync(b);
}

function startFailure(command: string, error: Error): GateError {
  const reason = errorCode(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
  return new GateError(`Cannot run ${command}: ${reason}.`);
}

/** Runs a program to its end. A non-zero exit is a result, not an error. */
export async function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<Completed> {
  const { input, onStdout, onStderr } = options;
  const stdin = input === undefined ? "ignore" : "pipe";
  const started = start(command, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
  options.onStart?.(started);
  const { child, exited } = started;
  // A program that exits before reading its input is judged by its exit status.
  child.stdin?.on("error", () => {});
  void Promise.resolve(input).then((given) => child.stdin?.end(given));
  const stdout = collect(child, child.stdout, onStdout);
  const stderr = collect(child, child.stderr, onStderr);
  const exit = await exited;
  const stdoutBytes = Buffer.concat(stdout);
  return {
    ...exit,
    stdoutBytes,
    get stdout(): string {
      return stdoutBytes.toString();
    },
    stderr: Buffer.concat(stderr).toString(),
  };
}

function collect(child: ChildProcess, stream: Readable | null, listener?: (chunk: Buffer) => void): Buffer[] {
  const chunks: Buffer[] = [];
  // First of the listeners, as `start` gives a stream that is paused at the exit all the time that it wants.
  if (stream && listener) child.prependListener("exit", readAtLogSpeed(stream, listener));
  else stream?.on("data", (chunk: Buffer) => chunks.push(chunk));
  return chunks;
}

/** Like `run`, but anything other than exit status 0 is an error that quotes the program. */
export async function runChecked(command: string, args: readonly string[], options?: RunOptions): Promise<Completed> {
  const completed = await run(command, args, options);
  if (completed.code === 0) return completed;
  const said = completed.stderr.trim().slice(-2000);
  throw new GateError(`${basename(command)} ${describeExit(completed)}${said ? `: ${said}` : "."}`);
}

/** Completes a sentence that starts with the program's name. */
export function describeExit({ code, signal, timedOut }: Exit): string {
  if (timedOut) return "ran out of time";
  return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(name: string, searchPath: string = process.env.PATH ?? ""): string | undefined {
  const folders = searchPath.split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}
