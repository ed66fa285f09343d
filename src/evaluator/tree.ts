import { type Flake, keepLockFile } from "../nix/flake.js";
import { evaluationArgs } from "../nix/flake-args.js";
import type { LogEvent } from "../nix/log/events.js";
import { once } from "../system/once.js";
import { type NixSettings, readNixSettings } from "./nix-settings.js";

/** A flake or a Nix file, and how Nix is to read it. */
export interface NixTree {
  readonly flake: Flake;
  readonly flakeArgs: readonly string[];
  /** The flags that keep every command on the same flake and the same store as `nix flake check`. */
  readonly commonArgs: readonly string[];
  settings(): Promise<NixSettings>;
  /** Gets what a person may want to follow: builds, downloads, steps and traces. Errors are in the records. */
  show(event: LogEvent): void;
}

/** Evaluation may then read any file of the machine, and its environment. */
export function isImpure({ flake, flakeArgs }: Pick<NixTree, "flake" | "flakeArgs">): boolean {
  const isPurityOff = (flag: string, at: number): boolean => flag === "pure-eval" && flakeArgs[at + 1] === "false";
  return (
    flake.entry !== undefined ||
    flakeArgs.some((flag, at) => /^--(?:impure|no-pure-eval)$/.test(flag) || isPurityOff(flag, at))
  );
}

export function openTree(flake: Flake, flakeArgs: readonly string[], show: NixTree["show"] = () => {}): NixTree {
  const commonArgs = [keepLockFile, ...evaluationArgs(flakeArgs)];
  return { flake, flakeArgs, commonArgs, show, settings: once(() => readNixSettings({ flake, flakeArgs })) };
}
