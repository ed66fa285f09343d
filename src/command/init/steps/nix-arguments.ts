import type { Doing } from "./doings.js";

export interface NixArguments {
  /** What is no flag. */
  readonly operands: readonly string[];
  readonly flags: ReadonlyMap<string, readonly string[]>;
  /** The settings that flags make, and `--impure`. */
  readonly doings: readonly Doing[];
  readonly overrides: readonly string[];
  /** Where the words after `--` or `--command` start. */
  readonly rest: number;
}

const table = (values: number, flags: string): [string, number][] => flags.split(" ").map((flag) => [flag, values]);

/** They change what is printed or how fast it goes, and never the verdict. */
const idleFlags = new Map([
  ...table(0, "-L -v -vv -vL -Lv -k --print-build-logs --verbose --quiet --show-trace --keep-going --fallback --json"),
  ...table(0, "--raw --no-link --no-out-link --print-out-paths --no-update-lock-file --no-write-lock-file --refresh"),
  ...table(0, "--no-warn-dirty --no-eval-cache --keep-failed --no-build-output --no-nom --skip-cached"),
  ...table(1, "-o -j --out-link --log-format --log-lines --max-jobs --cores --eval-workers --retries"),
]);
const otherFlags = new Map([
  ...table(1, "-f -A -E -I --file --flake --attr --expr --apply --systems --inputs-from --run --profile"),
  ...table(2, "--arg --argstr"),
]);
const valuedSetting =
  /^--(system|(?:extra-)?(?:experimental-features|substituters|trusted-public-keys|system-features))$/;
const switchSetting = /^--(no-)?(accept-flake-config|allow-import-from-derivation|abort-on-warn|sandbox)$/;

/** Reads the arguments of Nix, or of a tool that takes its flags. */
export function readNixArguments(args: readonly string[]): NixArguments {
  const [operands, overrides]: [string[], string[]] = [[], []];
  const flags = new Map<string, string[]>();
  const doings: Doing[] = [];
  let at = 0;
  const take = (count: number): string[] => {
    at += count;
    return args.slice(at - count, at);
  };
  const set = (name = "", value = ""): unknown => doings.push({ kind: "setting", name, value });
  while (at < args.length) {
    const [arg = ""] = take(1);
    if (["--", "-c", "--command"].includes(arg)) break;
    const [, valued] = valuedSetting.exec(arg) ?? [];
    const [, no, switched] = switchSetting.exec(arg) ?? [];
    if (!arg.startsWith("-")) operands.push(arg);
    else if (arg === "--impure" || arg === "--no-pure-eval") doings.push({ kind: "impure", flag: arg });
    else if (arg === "--override-input") overrides.push(arg, ...take(2));
    else if (arg === "--option") set(...take(2));
    else if (valued) set(valued, ...take(1));
    else if (switched) set(switched, String(!no));
    else if (idleFlags.has(arg)) take(idleFlags.get(arg) ?? 0);
    else flags.set(arg, [...(flags.get(arg) ?? []), ...take(otherFlags.get(arg) ?? 0)]);
  }
  return { operands, flags, doings, overrides, rest: at };
}
