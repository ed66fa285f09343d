import { accessSync, constants } from "node:fs";
import { userInfo } from "node:os";
import { describeExit, findProgram, start } from "../../system/process.js";
import { UnavailableError } from "./sources.js";

export const isRoot = (): boolean => process.getuid?.() === 0;

/** Older Nix does not open a store without one. */
export function userName(): string {
  return process.env.USER || (account()?.username ?? `uid-${process.getuid?.()}`);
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

/** `purpose` starts the sentence that says why it failed, as in "Creating /nix". sudo never asks for a password. */
export async function runAsRoot(
  purpose: string,
  [program, ...args]: readonly [string, ...string[]],
  sudoFlags: readonly string[] = [],
): Promise<void> {
  if (!isRoot() && !findProgram("sudo")) throw new UnavailableError(`${purpose} needs root, and there is no sudo.`);
  // sudo remembers a password for each terminal, so it has to stay on ours.
  const { child, exited } = isRoot()
    ? start(program, args, { stdio: ["ignore", "ignore", "pipe"] })
    : start("sudo", ["-n", ...sudoFlags, program, ...args], {
        stdio: ["ignore", "ignore", "pipe"],
        sharesTerminal: true,
      });
  let said = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    said = (said + text).slice(-2000);
  });
  const exit = await exited;
  if (exit.code === 0) return;
  throw new UnavailableError(`${purpose} failed: ${said.trim() || `${program} ${describeExit(exit)}.`}`);
}
