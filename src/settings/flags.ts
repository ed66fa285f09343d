import { existsSync } from "node:fs";
import { UsageError } from "../system/errors.js";
import { nearMatch } from "../system/text/wording.js";
import { describeInput, type InputName, type InputValues, inputNames } from "./inputs.js";

/** The flags that are no inputs. */
export const switches = {
  fix: "Apply every automatic fix, and check again.",
  staged: "Check the staged files, with their staged content.",
  json: "Print the report as JSON.",
  verbose: "Log every command that is run, and each decision.",
  help: "Print the help.",
  "help-all": "Print the help, with every flag.",
  version: "Print the version.",
} as const;
export type Switch = keyof typeof switches;
export const switchNames = Object.keys(switches) as Switch[];

export const subcommandNames = ["plan", "init"] as const;
export type Subcommand = (typeof subcommandNames)[number];

/** Where the command differs from the action: on someone's own machine, nothing is installed unasked. */
export const commandDefaults: InputValues = { "install-from": "existing" };

export interface Flags {
  readonly values: InputValues;
  readonly switches: ReadonlySet<Switch>;
  /** The arguments that are no flags: a subcommand, files, and `.#NAME`. */
  readonly operands: readonly string[];
  /** Set if the first operand is one. */
  readonly subcommand?: Subcommand;
}

/**
 * Reads the command's arguments. Node's parseArgs will not do: it refuses `--flake-args --all-systems`,
 * and has no flag whose value is optional.
 */
export function readFlags(args: readonly string[]): Flags {
  const values: Partial<Record<InputName, string>> = {};
  const chosen = new Set<Switch>();
  const operands: string[] = [];
  const rest = [...args];
  let subcommand: Subcommand | undefined;
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [, flag, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument === "-h" ? "--help" : argument) ?? [];
    const asSwitch = switchNames.find((candidate) => candidate === flag);
    const isFlag = asSwitch !== undefined || inputNames.some((candidate) => candidate === flag);
    // pre-commit puts no `--` before its files, and one may be named `-a.sh`.
    if (argument === "--" || flag === undefined || (!isFlag && existsSync(argument))) {
      const words = argument === "--" ? rest.splice(0) : [argument];
      // A file may be named like a subcommand, and a commit hook may be handed it.
      const isFile = chosen.has("staged") || (argument === "--" && existsSync(words[0] ?? ""));
      if (operands.length === 0 && !isFile) subcommand = subcommandNames.find((name) => name === words[0]);
      operands.push(...words);
    } else if (!argument.startsWith("--")) throw new UsageError(`There is no flag ${argument}. See --help.`);
    else if (asSwitch && attached !== undefined) throw new UsageError(`--${flag} takes no value.`);
    else if (asSwitch) chosen.add(asSwitch);
    else {
      const name = inputNamed(flag);
      const value = attached ?? takeValue(name, rest);
      values[name] = describeInput(name).kind.list && values[name] !== undefined ? `${values[name]}\n${value}` : value;
    }
  }
  const installFrom = values["install-from"]?.trim() || commandDefaults["install-from"];
  return { values: { ...values, "install-from": installFrom }, switches: chosen, operands, subcommand };
}

function inputNamed(flag: string): InputName {
  const name = inputNames.find((candidate) => candidate === flag);
  if (name) return name;
  const near = nearMatch(flag, [...inputNames, ...switchNames]);
  throw new UsageError(`There is no flag --${flag}. ${near ? `Did you mean --${near}?` : "See --help."}`);
}

function takeValue(name: InputName, rest: string[]): string {
  const next = rest[0];
  const { choices = [], value } = describeInput(name).kind;
  const isOptional = choices.includes("true");
  const isOperand = (word: string): boolean => !choices.includes(word) && (/[./]/.test(word) || existsSync(word));
  // As in `--plan .#web1` and `--only-new-findings deploy.sh`.
  if (isOptional && (next === undefined || next.startsWith("--") || isOperand(next))) return "true";
  if (next !== undefined && (!next.startsWith("--") || name === "flake-args")) return rest.shift() ?? "";
  throw new UsageError(`--${name} needs a value: ${value}.`);
}
