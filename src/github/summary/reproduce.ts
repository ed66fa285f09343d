import { existsSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import { redactor } from "../../report/redact.js";
import { describeInput, type InputName, inputNames } from "../../settings/inputs.js";
import { fieldOf, type Settings } from "../../settings/settings.js";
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
  const redact = redactor(settings);
  const bearsOnChecks = (name: InputName): boolean =>
    !describeInput(name).notInFile || ["working-directory", "config", "flake-caches"].includes(name);
  const names = inputNames.filter((name) => settings.given.has(name) && bearsOnChecks(name));
  return names.flatMap((name) => {
    const values = flagValues(name, settings, root);
    const isDefault = values.join() === (describeInput(name).default ?? "");
    if (isDefault && !settings.file?.entries.has(name)) return [];
    return (values.length > 0 ? values : [""])
      .map(redact)
      .map((value) => `--${name}${value.startsWith("-") ? "=" : " "}${shownWord(value)}`);
  });
}

function flagValues(name: InputName, settings: Settings, root: string): string[] {
  const { workingDirectory: folder, flakeArgs, shard, plan } = settings;
  if (name === "working-directory") return [relative(root, existsSync(folder) ? realpathSync(folder) : folder) || "."];
  if (name === "flake-args") return [flakeArgs.map(inputWord).join(" ")];
  if (name === "shard" && shard) return [`${shard.index}/${shard.total}`];
  if (name === "plan" && plan === "comment") return ["true"];
  return [settings[fieldOf(name)] ?? []].flat().map(String);
}
