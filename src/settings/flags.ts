import { UsageError } from "../system/errors.js";
import { nearMatch } from "../system/wording.js";
import { describeInput, type InputName, type InputValues, inputNames } from "./inputs.js";

const switches = ["json", "fix", "verbose", "help", "version"] as const;
type Switch = (typeof switches)[number];

/** Where the command differs from the action: on someone's own machine, nothing is installed unasked. */
export const commandDefaults: InputValues = { "install-from": "existing" };

export interface Flags {
  readonly values: InputValues;
  readonly switches: ReadonlySet<Switch>;
}

/**
 * Reads the command's arguments. Node's parseArgs will not do: it refuses `--flake-args --all-systems`,
 * and has no flag whose value is optional.
 */
export function readFlags(args: readonly string[]): Flags {
  const values: Partial<Record<InputName, string>> = {};
  const chosen = new Set<Switch>();
  const rest = [...args];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [, flag, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument === "-h" ? "--help" : argument) ?? [];
    if (flag === undefined) {
      throw new UsageError(`Unexpected argument ${JSON.stringify(argument)}. A folder goes after --working-directory.`);
    }
    const asSwitch = switches.find((candidate) => candidate === flag);
    if (asSwitch) {
      if (attached !== undefined) throw new UsageError(`--${flag} takes no value.`);
      chosen.add(asSwitch);
      continue;
    }
    const name = inputNamed(flag);
    const value = attached ?? takeValue(name, rest);
    values[name] = describeInput(name).kind.list && values[name] !== undefined ? `${values[name]}\n${value}` : value;
  }
  const installFrom = values["install-from"]?.trim() || commandDefaults["install-from"];
  return { values: { ...values, "install-from": installFrom }, switches: chosen };
}

function inputNamed(flag: string): InputName {
  const name = inputNames.find((candidate) => candidate === flag);
  if (name) return name;
  const near = nearMatch(flag, [...inputNames, ...switches]);
  throw new UsageError(`There is no flag --${flag}. ${near ? `Did you mean --${near}?` : "See --help."}`);
}

function takeValue(name: InputName, rest: string[]): string {
  const next = rest[0];
  if (next !== undefined && (!next.startsWith("--") || name === "flake-args")) return rest.shift() ?? "";
  const { choices, value } = describeInput(name).kind;
  if (choices?.includes("true")) return "true";
  throw new UsageError(`--${name} needs a value: ${value}.`);
}
