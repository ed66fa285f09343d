import { existsSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { redactor } from "../../report/redact.js";
import type { InputName } from "../../settings/inputs.js";
import type { Settings } from "../../settings/settings.js";
import { shellWord } from "../../shell/quote.js";

function shownWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : shellWord(word);
}

/** `flake-args` reads quotes, but no backslashes. */
function inputWord(word: string): string {
  return /^[^\s"'#]+$/.test(word) ? word : `"${word.replaceAll('"', `"'"'"`)}"`;
}

/** The command, in the version that ran here, for someone who has only Nix. A `uses: ./` step names no source. */
export function localProgram(): string {
  const { GITHUB_ACTION_REPOSITORY: source, GITHUB_ACTION_REF: ref } = process.env;
  if (!source || !ref) return "nixgate";
  const flake = `github:${source}${/^[\w.-]+$/.test(ref) ? `/${ref}` : `?ref=${encodeURIComponent(ref)}`}`;
  return `nix run ${shownWord(flake)} --extra-experimental-features 'nix-command flakes' --`;
}

/**
 * The flags with which the command checks what this run checked, from the repository's root. Inputs that may hold a
 * secret or deploy something are left out.
 */
export function localFlags(settings: Settings, root: string): string[] {
  const unless = (usual: string, value: string): string[] => (value === usual ? [] : [value]);
  const { shard, flakeArgs, workingDirectory } = settings;
  const directory = existsSync(workingDirectory) ? realpathSync(workingDirectory) : workingDirectory;
  const values: Partial<Record<InputName, readonly string[]>> = {
    "working-directory": unless("", relative(root, directory)),
    "flake-caches": unless("false", String(settings.flakeCaches)),
    "flake-check": unless("auto", settings.flakeCheck),
    "flake-args": unless("", flakeArgs.map(inputWord).join(" ")),
    "nix-file": unless("", settings.nixFile ?? ""),
    checks: settings.checks,
    build: settings.build,
    skip: settings.skip,
    shard: shard ? [`${shard.index}/${shard.total}`] : [],
    "eval-jobs": unless("auto", String(settings.evalJobs)),
    format: unless("auto", settings.format),
    "format-commands": settings.formatCommands,
    shellcheck: unless("auto", settings.shellcheck),
    "shellcheck-severity": unless("style", settings.shellcheckSeverity),
    lint: unless("auto", settings.lint),
    exclude: settings.exclude,
    "only-new-findings": unless("false", String(settings.onlyNewFindings)),
    commands: settings.commands,
    "dev-shell": unless("default", settings.devShell),
  };
  const redact = redactor(settings);
  return Object.entries(values).flatMap(([name, list]) =>
    list.map(redact).map((value) => `--${name}${value.startsWith("-") ? "=" : " "}${shownWord(value)}`),
  );
}
