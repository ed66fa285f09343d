/** Flags, with the number of values that each takes. */
export type FlagTable = Readonly<Record<string, number>>;

/** Other commands do not know these, or would mean something else by them. */
const checkOnly: FlagTable = {
  "--all-systems": 0,
  "--no-build": 0,
  "--build-all": 0,
  "--print-out-paths": 0,
  "--out-link": 1,
  "-o": 1,
};

/** The user's flags for every other command that reads the flake: all but those of `nix flake check` alone. */
export function evaluationArgs(flakeArgs: readonly string[]): string[] {
  return withoutFlags(checkOnly, flakeArgs);
}

export function withoutFlags(flags: FlagTable, args: readonly string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] ?? "";
    if (Object.hasOwn(flags, argument)) index += flags[argument] ?? 0;
    else kept.push(argument);
  }
  return kept;
}
