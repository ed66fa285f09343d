import { type Subcommand, type Switch, switchNames } from "./flags.js";
import { describeInput, type InputName, inputNames } from "./inputs.js";

export type FlagName = Switch | InputName;

export interface Usage {
  /** The flags that `--help` shows, in that order. */
  readonly common: readonly FlagName[];
  /** The others that it takes. */
  readonly rare: readonly FlagName[];
}

const everyday = [
  "fix",
  "staged",
  "build",
  "exclude",
  "only-new-findings",
  "working-directory",
  "json",
  "verbose",
] as const;

/** Plain `nixgate`. */
export const mainUsage: Usage = {
  common: everyday,
  rare: [...switchNames, ...inputNames.filter((name) => !describeInput(name).actionOnly)].filter(
    (name) => !everyday.some((common) => common === name),
  ),
};

/** The help and the completions are made from this. */
export const subcommands: Readonly<Record<Subcommand, Usage & { readonly meaning: string }>> = {
  plan: {
    meaning: "Say what your change does to each host and package",
    common: ["base", "fail-on-risks", "json", "verbose"],
    rare: [
      ...(["working-directory", "config", "flake-args", "nix-file", "plan-text", "eval-jobs"] as const),
      ...(["checks", "build", "skip", "systems", "shard", "sarif-file"] as const),
      ...(["install-from", "nix-version", "nix-mirror", "nix-sha256", "nix-config", "flake-caches"] as const),
      ...(["github-token", "secrets", "help", "help-all"] as const),
    ],
  },
  init: {
    meaning: "Write a nixgate.toml and a workflow that fit this repository",
    common: ["working-directory"],
    rare: ["help"],
  },
};
