import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import type { Flags } from "../settings/flags.js";
import { describeInput, type InputName, inputNames } from "../settings/inputs.js";
import { fieldOf, isSet, readSettings, type Settings } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { findGitRoot } from "../system/git/git.js";
import { stepEnvironment } from "../system/processes/environment.js";
import { listed } from "../system/text/wording.js";
import { findProject, hasSettingsFile } from "./project.js";

/** What the command was asked to check. */
export interface Scope {
  readonly settings: Settings;
  /** Absolute, with links resolved. Empty when none were named. */
  readonly files: readonly string[];
  readonly staged: boolean;
  /** What a whole run would check and this one does not, a sentence each. */
  readonly unchecked: readonly string[];
}

const stages = ["flake-check", "format", "shellcheck", "lint"] as const;
/** They choose among the flake's outputs, as `.#NAME` does. */
const outputChoosers = ["checks", "build", "skip", "shard", "systems"] as const;

export function readScope({ values, switches, operands }: Flags, folder: string): Scope {
  const staged = switches.has("staged");
  const targets = operands.filter(isTarget).map((operand) => operand.slice(".#".length));
  const files = operands.filter((operand) => !isTarget(operand)).map((operand) => findFile(operand));
  const checksFiles = staged || files.length > 0;
  if (checksFiles && targets.length > 0) throw new UsageError(".#NAME cannot go with files or --staged.");

  // A plain run moves up only to a nixgate.toml, so that it keeps its meaning in a repository that has none.
  const project = values["working-directory"] ? undefined : findProject(folder);
  const readsFile = project !== undefined && !values.config && hasSettingsFile(project);
  const above = readsFile || checksFiles || targets.length > 0 ? project : undefined;
  const directory = values["working-directory"] || above || (checksFiles ? findGitRoot(folder) : undefined);
  const settings = readSettings({ ...values, "working-directory": directory }, folder, stepEnvironment(), targets);

  if (targets.length > 0) return { ...forTargets(settings), files, staged };
  if (checksFiles) return { ...forFiles(settings, staged), files, staged };
  const missesFlake = project && project !== settings.workingDirectory && isSet(settings, "flake-check");
  return { settings, files, staged, unchecked: missesFlake ? flakeAbove(project, folder) : [] };
}

function isTarget(operand: string): boolean {
  return operand.startsWith(".#") && operand.length > ".#".length;
}

function findFile(name: string): string {
  const quoted = JSON.stringify(name);
  if (!existsSync(name)) {
    const advice = name.includes(".") && !name.includes("#") ? "" : " An output is named as .#NAME. See --help.";
    throw new UsageError(`There is no file ${quoted}.${advice}`);
  }
  if (statSync(name).isFile()) return realpathSync(name);
  throw new UsageError(`${quoted} is not a file. A folder goes after --working-directory.`);
}

function flakeAbove(project: string, folder: string): string[] {
  if (!existsSync(join(project, "flake.nix"))) return [];
  const path = relative(folder, project);
  return [
    `The flake above, ${path}/flake.nix. Run nixgate --working-directory ${path}, ` +
      "or let nixgate init write a nixgate.toml there, which is found from any folder below.",
  ];
}

type Narrowed = Pick<Scope, "settings" | "unchecked">;

function forTargets(settings: Settings): Narrowed {
  const clash = outputChoosers.find((name) => settings.given.has(name) && isSet(settings, name));
  if (clash) throw new UsageError(`--${clash} cannot go with .#NAME, which alone says what is checked.`);
  if (settings.given.has("flake-check") && !isSet(settings, "flake-check")) {
    throw new UsageError("--flake-check false cannot go with .#NAME, which would then not be checked.");
  }
  const otherWork = ["format", "shellcheck", "lint", "commands", "plan", "only-changed"] as const;
  const rest = without(settings, [...otherWork, ...outputChoosers]);
  const names = listed(settings.targets.map((name) => `.#${name}`));
  return {
    settings: { ...rest, flakeCheck: "true" },
    unchecked: [`Anything but ${names}. Plain nixgate checks it all.`],
  };
}

/** The formatter has to be built, which is too slow for a commit hook. */
function forFiles(settings: Settings, staged: boolean): Narrowed {
  const rest = without(settings, ["flake-check", "commands", "plan", ...(staged ? (["format"] as const) : [])]);
  // A stage that must apply to the repository need not apply to each of its files.
  const relaxed = stages.filter((name) => rest[fieldOf(name)] === "true" && !rest.given.has(name));
  const modes = Object.fromEntries(relaxed.map((name) => [fieldOf(name), "auto"]));
  const others = staged ? "Files that are not staged" : "Other files";
  const leftOut = (["flake-check", "format", "commands"] as const).filter(
    (name) => isSet(settings, name) && !isSet(rest, name),
  );
  const unchecked = [`${listed([others, ...leftOut])}. Plain nixgate checks it all.`];
  return { settings: { ...rest, ...modes }, unchecked };
}

/** Turns those stages off, and those settings to their defaults. What a flag asks for stays. */
function without(settings: Settings, names: readonly InputName[]): Settings {
  const withDependants = (name: InputName): InputName[] =>
    inputNames.filter(
      (other) =>
        other === name || describeInput(other).needs === name || (name === "plan" && other === "fail-on-risks"),
    );
  const groups = names.map(withDependants).filter((group) => !group.some((name) => settings.given.has(name)));
  const off = readSettings({ ...Object.fromEntries(stages.map((name) => [name, "false"])), config: "none" }, "/", {});
  const fields = Object.fromEntries(groups.flat().map((name) => [fieldOf(name), off[fieldOf(name)]]));
  const unused = new Set([...settings.unused, ...groups.flat().filter((name) => settings.file?.entries.has(name))]);
  const rest = { ...settings, ...fields, unused };
  // Making sure that the named shell exists would evaluate the flake.
  const isShellIdle = rest.commands.length + rest.formatCommands.length === 0 && !rest.given.has("dev-shell");
  return isShellIdle ? { ...rest, devShell: off.devShell } : rest;
}
