import { evaluationArgs, type FlagTable, withoutFlags } from "../nix/flake-args.js";
import type { Nix } from "../nix/nix.js";

/** These are about the lock file or the inputs of the flake that is named on the command line. */
const lockFlags: FlagTable = {
  "--override-input": 2,
  "--update-input": 1,
  "--reference-lock-file": 1,
  "--output-lock-file": 1,
  "--recreate-lock-file": 0,
  "--commit-lock-file": 0,
  "--no-update-lock-file": 0,
  "--no-write-lock-file": 0,
};

const nixCommandOnly: FlagTable = {
  ...lockFlags,
  "--override-flake": 2,
  "--inputs-from": 1,
  "--eval-store": 1,
  "--arg": 2,
  "--argstr": 2,
  "--include": 1,
  "-I": 1,
  "--impure": 0,
  "--no-registries": 0,
  "--offline": 0,
  "--refresh": 0,
  "--print-build-logs": 0,
  "-L": 0,
};

/** The user's flags that `nix-store` knows too, which are mostly settings. */
export function forNixStore(args: readonly string[]): string[] {
  return withoutFlags(nixCommandOnly, evaluationArgs(args));
}

export function withoutLockFlags(args: readonly string[]): string[] {
  return withoutFlags(lockFlags, args);
}

/** The user's overrides, for a flake that has theirs as the input `input`. */
export function overridesBelow(input: string, args: readonly string[]): string[] {
  return args.flatMap((flag, at) =>
    flag === "--override-input" ? [flag, `${input}/${args[at + 1]}`, ...args.slice(at + 2, at + 3)] : [],
  );
}

/** Determinate Nix would evaluate a worker's outputs side by side, and its log would not say whose an error is. */
export function onOneCore({ flavor }: Nix): string[] {
  return flavor === "determinate" ? ["--option", "eval-cores", "1"] : [];
}
