// Each way to ask for less than everything, as the settings that it leaves.
import { type InputName, inputNames } from "../settings/inputs.js";
import { fieldOf, isSet, readSettings, type Settings, withDependants } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { listed } from "../system/text/wording.js";

export interface Narrowed {
  readonly settings: Settings;
  /** What a whole run would check and this one does not, a sentence each. */
  readonly unchecked: readonly string[];
}

const stages = ["flake-check", "format", "shellcheck", "lint"] as const;
/** They choose among the flake's outputs, as `.#NAME` does. */
const outputChoosers = ["checks", "build", "skip", "shard", "systems"] as const;

export function forTargets(settings: Settings): Narrowed {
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

/** The formatter has to be built, which is too slow for a commit hook. `others` names the files that are left. */
export function forFiles(settings: Settings, staged: boolean, others: string): Narrowed {
  const rest = without(settings, ["flake-check", "commands", "plan", ...(staged ? (["format"] as const) : [])]);
  // A stage that must apply to the repository need not apply to each of its files.
  const relaxed = stages.filter((name) => rest[fieldOf(name)] === "true" && !rest.given.has(name));
  const modes = Object.fromEntries(relaxed.map((name) => [fieldOf(name), "auto"]));
  const leftOut = (["flake-check", "format", "commands"] as const).filter(
    (name) => isSet(settings, name) && !isSet(rest, name),
  );
  const unchecked = [`${listed([others, ...leftOut])}. Plain nixgate checks it all.`];
  return { settings: { ...rest, ...modes }, unchecked };
}

/** Keeps only the inputs that `nixgate plan` takes, so that a new stage is off here without a word. */
export function forPlan(settings: Settings, kept: readonly string[]): Narrowed {
  const chosen = settings.targets.length > 0 ? forTargets(settings).settings : settings;
  const others = inputNames.filter((name) => !kept.includes(name));
  return {
    settings: { ...turnedOff(chosen, others), plan: "true" },
    unchecked: ["Anything but the plan. Plain nixgate checks it all."],
  };
}

/** Turns those stages off, and those settings to their defaults. What a flag asks for stays. */
function without(settings: Settings, names: readonly InputName[]): Settings {
  const groups = names.map(withDependants).filter((group) => !group.some((name) => settings.given.has(name)));
  const rest = turnedOff(settings, groups.flat());
  // Making sure that the named shell exists would evaluate the flake.
  const isShellIdle = rest.commands.length + rest.formatCommands.length === 0 && !rest.given.has("dev-shell");
  return isShellIdle ? turnedOff(rest, ["dev-shell"]) : rest;
}

function turnedOff(settings: Settings, names: readonly InputName[]): Settings {
  const off = readSettings({ ...Object.fromEntries(stages.map((name) => [name, "false"])), config: "none" }, "/", {});
  const fields = Object.fromEntries(names.map((name) => [fieldOf(name), off[fieldOf(name)]]));
  const unused = new Set([...settings.unused, ...names.filter((name) => settings.file?.entries.has(name))]);
  return { ...settings, ...fields, unused };
}
