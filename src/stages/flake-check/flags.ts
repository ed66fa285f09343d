/** Flags, with the number of values that each takes. */
type Flags = Readonly<Record<string, number>>;

const checkOnly: Flags = {
  "--all-systems": 0,
  "--no-build": 0,
  "--build-all": 0,
  "--print-out-paths": 0,
  "--out-link": 1,
  "-o": 1,
};

const nixCommandOnly: Flags = {
  "--override-input": 2,
  "--override-flake": 2,
  "--update-input": 1,
  "--inputs-from": 1,
  "--eval-store": 1,
  "--arg": 2,
  "--argstr": 2,
  "--include": 1,
  "-I": 1,
  "--impure": 0,
  "--no-registries": 0,
  "--no-update-lock-file": 0,
  "--no-write-lock-file": 0,
  "--offline": 0,
  "--refresh": 0,
  "--print-build-logs": 0,
  "-L": 0,
};

/** The user's flags without those that only `nix flake check` knows. */
export function forOtherCommands(args: readonly string[]): string[] {
  return without(checkOnly, args);
}

/** The user's flags that `nix-store` knows too, which are mostly settings. */
export function forNixStore(args: readonly string[]): string[] {
  return without({ ...checkOnly, ...nixCommandOnly }, args);
}

function without(flags: Flags, args: readonly string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] ?? "";
    if (Object.hasOwn(flags, argument)) index += flags[argument] ?? 0;
    else kept.push(argument);
  }
  return kept;
}
