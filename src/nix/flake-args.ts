/** The flags that change what a flake means, with the number of values that each takes. */
const evaluationFlags: ReadonlyMap<string, number> = new Map([
  ["--override-input", 2],
  ["--override-flake", 2],
  ["--option", 2],
  ["--inputs-from", 1],
  ["--reference-lock-file", 1],
  ["--impure", 0],
  ["--offline", 0],
  ["--accept-flake-config", 0],
]);

/** Those of the flags for `nix flake check` that every command which reads the flake needs too. */
export function evaluationArgs(flakeArgs: readonly string[]): string[] {
  return flakeArgs.flatMap((flag, at) => flakeArgs.slice(at, at + 1 + (evaluationFlags.get(flag) ?? -1)));
}
