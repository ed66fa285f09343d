import { accessSync, constants, existsSync } from "node:fs";
import { userInfo } from "node:os";
import { dirname } from "node:path";
import { debugCommand } from "../../../system/debug.js";
import { describeError } from "../../../system/errors.js";
import { cancellation } from "../../../system/processes/cancel.js";
import { toolEnvironment } from "../../../system/processes/environment.js";
import { describeExit, findProgram, start } from "../../../system/processes/process.js";
import { UnavailableError } from "../sources/source.js";

export type Command = readonly [program: string, ...args: string[]];

const longestQuote = 2000;
/** @actions/exec closes standard input only by writing to it, and crashes if the command has already ended. */
const withoutInput = ["-c", 'exec "$@" </dev/null', "sh"];

export const isRoot = (): boolean => process.getuid?.() === 0;

/** Older Nix does not open a store without one. */
export function userName(): string {
  return account()?.username ?? (process.env.USER || `uid-${process.getuid?.()}`);
}

/** A container may run as a uid that has no entry in /etc/passwd. */
export function account(): { username: string; homedir: string } | undefined {
  try {
    return userInfo();
  } catch {
    return undefined;
  }
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK | constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function canCreate(folder: string): boolean {
  return existsSync(folder) ? isWritable(folder) : canCreate(dirname(folder));
}

/**
 * Runs a short set-up command to its end: a cancelled run does not signal it, so it leaves nothing half made.
 * `purpose` starts the sentence that says why it failed, as in "Creating /nix".
 */
export async function setUpAsRoot(purpose: string, command: Command): Promise<void> {
  const words = asRoot(purpose, command);
  const { getExecOutput } = await import("@actions/exec");
  cancellation.throwIfAborted();
  const options = { env: toolEnvironment(), silent: true, ignoreReturnCode: true };
  const logEnd = debugCommand(words);
  const { exitCode, stderr } = await getExecOutput("/bin/sh", [...withoutInput, ...words], options).catch(
    (error: unknown) => {
      throw new UnavailableError(`${purpose} failed: ${describeError(error)}`);
    },
  );
  logEnd(`exited with status ${exitCode}`);
  if (exitCode !== 0) throw failure(purpose, stderr, `${command[0]} exited with status ${exitCode}.`);
}

/** Like `setUpAsRoot`, for a long command that a cancelled run must stop. */
export async function runAsRoot(purpose: string, command: Command, sudoFlags: readonly string[]): Promise<void> {
  const [program, ...args] = asRoot(purpose, command, sudoFlags);
  // sudo remembers a password for each terminal, so it has to stay on ours.
  const { child, exited } = start(program, args, { stdio: ["ignore", "ignore", "pipe"], sharesTerminal: !isRoot() });
  let said = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    said = (said + text).slice(-longestQuote);
  });
  const exit = await exited;
  if (exit.code !== 0) throw failure(purpose, said, `${command[0]} ${describeExit(exit)}.`);
}

/** sudo never asks for a password. */
function asRoot(purpose: string, command: Command, sudoFlags: readonly string[] = []): Command {
  if (isRoot()) return command;
  if (!findProgram("sudo")) throw new UnavailableError(`${purpose} needs root, and there is no sudo.`);
  return ["sudo", "-n", ...sudoFlags, ...command];
}

function failure(purpose: string, said: string, ending: string): UnavailableError {
  return new UnavailableError(`${purpose} failed: ${said.slice(-longestQuote).trim() || ending}`);
}
