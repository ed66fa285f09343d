import { resolve } from "node:path";
import type { Environment } from "../system/environment.js";
import { UsageError } from "../system/errors.js";
import { InputText } from "./input-text.js";
import type { InputName, InputValues } from "./inputs.js";
import { readSecrets, readVars } from "./values.js";

const modes = ["auto", "true", "false"] as const;
const installSources = ["existing", "release", "apt"] as const;
/** From the most severe down. */
export const severities = ["error", "warning", "info", "style"] as const;

export type Mode = (typeof modes)[number];
export type InstallSource = (typeof installSources)[number];
export type Severity = (typeof severities)[number];

export interface Shard {
  /** From 1 to `total`. */
  readonly index: number;
  readonly total: number;
}

/** The inputs, checked and typed. They are read once, before anything runs. */
export interface Settings {
  /** Absolute. */
  readonly workingDirectory: string;
  readonly installFrom: readonly InstallSource[];
  readonly nixVersion: string | undefined;
  /** Without a final slash. */
  readonly nixMirror: string;
  /** Lower-case hex. */
  readonly nixSha256: string | undefined;
  readonly nixConfig: readonly string[];
  readonly githubToken: string | undefined;
  readonly flakeCaches: boolean;
  readonly cache: Mode | "read-only";
  readonly cacheScope: string | undefined;
  readonly cacheMaxBytes: number;
  readonly pushCommand: string | undefined;
  /** Like `secrets`, for `pushCommand` alone. */
  readonly pushSecrets: ReadonlyMap<string, string>;
  readonly flakeCheck: Mode;
  readonly flakeArgs: readonly string[];
  /** Relative to the working directory. */
  readonly nixFile: string | undefined;
  readonly checks: readonly string[];
  readonly build: readonly string[];
  readonly skip: readonly string[];
  readonly shard: Shard | undefined;
  readonly evalJobs: number | "auto";
  readonly format: Mode;
  readonly formatCommands: readonly string[];
  readonly shellcheck: Mode;
  readonly shellcheckSeverity: Severity;
  readonly lint: Mode;
  readonly exclude: readonly string[];
  readonly onlyNewFindings: boolean;
  readonly commands: readonly string[];
  readonly devShell: string;
  /** One line each: a path, a glob, or a flake app with its names. */
  readonly scripts: readonly string[];
  readonly vars: ReadonlyMap<string, string>;
  /** Every name that is secret, with its value, which is empty when there is none. */
  readonly secrets: ReadonlyMap<string, string>;
  readonly checkRun: Mode;
  readonly suggestions: boolean;
  /** Absolute. */
  readonly sarifFile: string | undefined;
  /** On inputs that were read as written, but may not be meant so. */
  readonly warnings: readonly string[];
}

/** Paths are relative to `folder`. Secrets that are only named take their values from `environment`. */
export function readSettings(values: InputValues, folder: string, environment: Environment): Settings {
  const input = (name: InputName): InputText => new InputText(name, values[name]);
  const sarifFile = input("sarif-file").text;
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const settings: Settings = {
    workingDirectory: resolve(folder, input("working-directory").text),
    installFrom: readInstallSources(input("install-from")),
    nixVersion: input("nix-version").matching(/^v?(\d+\.\d+\.\d+)$/, "an exact version, such as 2.35.2")?.[1],
    nixMirror: readMirror(input("nix-mirror")),
    nixSha256: readSha256(input("nix-sha256")),
    nixConfig: readNixConfig(input("nix-config")),
    githubToken: input("github-token").text || undefined,
    flakeCaches: input("flake-caches").boolean(),
    cache: input("cache").oneOf([...modes, "read-only"]),
    cacheScope: input("cache-scope").text || undefined,
    cacheMaxBytes: readSize(input("cache-max-size")),
    pushCommand: input("push-command").text || undefined,
    pushSecrets: readSecrets(values["push-secrets"] ?? "", environment, "push-secrets", warn),
    flakeCheck: input("flake-check").oneOf(modes),
    flakeArgs: input("flake-args").arguments(),
    nixFile: input("nix-file").text || undefined,
    checks: input("checks").names(),
    build: input("build").names(),
    skip: input("skip").names(),
    shard: readShard(input("shard")),
    evalJobs: readEvalJobs(input("eval-jobs")),
    format: input("format").oneOf(modes),
    formatCommands: input("format-commands").commands(),
    shellcheck: input("shellcheck").oneOf(modes),
    shellcheckSeverity: input("shellcheck-severity").oneOf(severities),
    lint: input("lint").oneOf(modes),
    exclude: input("exclude").items(),
    onlyNewFindings: input("only-new-findings").boolean(),
    commands: input("commands").commands(),
    devShell: input("dev-shell").text.replace(/^\.?#(?=.)/, ""),
    scripts: input("scripts").items(),
    vars: readVars(values.vars ?? "", warn),
    secrets: readSecrets(values.secrets ?? "", environment, "secrets", warn),
    checkRun: input("check-run").oneOf(modes),
    suggestions: input("suggestions").boolean(),
    sarifFile: sarifFile ? resolve(folder, sarifFile) : undefined,
    warnings,
  };
  refuseIdleInputs(settings);
  return settings;
}

/** Work that was asked for and then not done would be a green run that checked nothing. */
function refuseIdleInputs(settings: Settings): void {
  const { flakeCheck, flakeArgs, nixFile, checks, build, format, formatCommands, pushCommand, pushSecrets } = settings;
  const refuse = (name: InputName, stage: InputName): never => {
    throw new UsageError(`Input "${name}" is set, but "${stage}" is false, so it would never run. Remove one of them.`);
  };
  if (flakeCheck === "false" && checks.length > 0) refuse("checks", "flake-check");
  if (flakeCheck === "false" && build.length > 0) refuse("build", "flake-check");
  if (format === "false" && formatCommands.length > 0) refuse("format-commands", "format");
  if (flakeCheck === "false" && nixFile) refuse("nix-file", "flake-check");
  if (nixFile && flakeArgs.length > 0) {
    throw new UsageError('Input "flake-args" is set, but "nix-file" builds a file and no flake. Remove one of them.');
  }
  if (pushSecrets.size > 0 && !pushCommand) {
    throw new UsageError('Input "push-secrets" is set, but there is no "push-command" to get them.');
  }
}

function readInstallSources(input: InputText): InstallSource[] {
  const sources = input.names().map((name) => input.oneOf(installSources, name));
  return sources.length > 0 ? [...new Set(sources)] : readInstallSources(new InputText(input.name));
}

function readMirror(input: InputText): string {
  if (!/^https?:\/\/\S+$/.test(input.text) || !URL.canParse(input.text)) input.refuse("an http or https URL");
  return input.text.replace(/\/+$/, "");
}

function readSha256(input: InputText): string | undefined {
  const forms = /^(?:(?:sha256:)?([0-9a-f]{64})|sha256-([a-z0-9+/]{43}=))$/i;
  const [, hex, base64] = input.matching(forms, "64 hexadecimal digits, or an SRI hash (sha256-…)") ?? [];
  return base64 ? Buffer.from(base64, "base64").toString("hex") : hex?.toLowerCase();
}

function readNixConfig(input: InputText): string[] {
  return input.lines().map((line, index) => {
    if (/^!?include\s/.test(line)) return line;
    const [, name, value] = /^([\w-]+)\s*=\s*(.*)$/.exec(line) ?? [];
    // The line is not quoted, as it may hold an access token.
    if (!name)
      throw new UsageError(`Input "nix-config" must hold "name = value" lines, and setting ${index + 1} is not one.`);
    // Nix insists on the spaces.
    return `${name} = ${value}`;
  });
}

function readSize(input: InputText): number {
  const accepted = "a size above zero, such as 500M or 2G";
  const [, amount, unit] = input.matching(/^(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?$/i, accepted) ?? [];
  const bytes = Math.floor(Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
  return bytes > 0 ? bytes : input.refuse(accepted);
}

function readShard(input: InputText): Shard | undefined {
  const accepted = "a part and a total, such as 2/4, with the part from 1 to the total";
  const match = input.matching(/^(\d{1,6}) *\/ *(\d{1,6})$/, accepted);
  if (!match) return undefined;
  const shard = { index: Number(match[1]), total: Number(match[2]) };
  return shard.index >= 1 && shard.index <= shard.total ? shard : input.refuse(accepted);
}

function readEvalJobs(input: InputText): number | "auto" {
  input.matching(/^(?:auto|[1-9]\d{0,3})$/i, "auto or a number above zero");
  return Number(input.text) || "auto";
}
