import { commandDefaults, type Subcommand, type Switch, switches } from "../settings/flags.js";
import { describeInput } from "../settings/inputs.js";
import { type FlagName, mainUsage, subcommands } from "../settings/subcommands.js";

const meaningColumn = 28;
const meaningLines = /\S.{0,71}(?=\s|$)/g;

const introductions: Readonly<Record<Subcommand | "main", string>> = {
  main: `nixgate runs the CI of a Nix repository on your own machine.

Usage:
  nixgate                   Check everything, as the workflow does
  nixgate plan              ${subcommands.plan.meaning}
  nixgate init              ${subcommands.init.meaning}
  nixgate .#NAME...         Evaluate those hosts, or build those outputs
  nixgate FILE...           Run the formatter, ShellCheck and the lint rules on those files`,
  plan: `nixgate plan says what your change does to each host and package, and what in it is risky.
It evaluates the flake before and after the change, which need not be committed. It builds no
output, and runs no formatter, linter, command or script.

Usage:
  nixgate plan              Compare with the commit where you left the main branch
  nixgate plan .#NAME...    Compare only those hosts or outputs
  nixgate plan --base REV   Compare with that commit, such as HEAD~3`,
  init: `nixgate init writes a nixgate.toml and a workflow that fit this repository.
It runs nothing, and keeps any file that is there.

Usage:
  nixgate init`,
};

const endings: Readonly<Record<Subcommand | "main", string>> = {
  main: `Settings come from nixgate.toml, and a flag wins over it.
Exit status: 0 passed, 1 failed, 2 bad usage.
For more, see nixgate --help-all, nixgate plan --help and nixgate init --help.`,
  plan: `It exits 1 for a risk that --fail-on-risks names, or if your change could not be compared at all.
For every flag, see nixgate plan --help-all.`,
  init: "Then run nixgate, to see what the workflow will say.",
};

/** The inputs' own words are written for workflows too. */
const shortMeanings: Partial<Record<FlagName, string>> = {
  build: "Also build these outputs, such as auto or packages.*.",
  exclude: "Leave out the files that match, as in .gitignore.",
  "working-directory": "The flake's folder.",
  base: "The git revision to compare with.",
  "fail-on-risks": "Exit 1 for a risk of these kinds, such as data,access or all.",
};

function isSwitch(name: FlagName): name is Switch {
  return name in switches;
}

function describeFlag(name: FlagName): [flag: string, meaning: string] {
  if (isSwitch(name)) return [`--${name}`, switches[name]];
  const { kind, meaning, default: usual } = describeInput(name);
  const fallback = commandDefaults[name] ?? usual;
  if (kind.value === "true|false") return [`--${name}`, meaning];
  return [`--${name} ${kind.value}${kind.list ? "..." : ""}`, fallback ? `${meaning} Default: ${fallback}` : meaning];
}

function entry(flag: string, meaning: string): string {
  const nextLine = `\n${" ".repeat(meaningColumn)}`;
  const head = flag.length + 3 > meaningColumn ? `  ${flag}${nextLine}` : `  ${flag}`.padEnd(meaningColumn);
  return head + meaning.replaceAll("`", "").match(meaningLines)?.join(nextLine);
}

export function renderHelp(subcommand: Subcommand | undefined, isWhole: boolean): string {
  const { common, rare } = subcommand ? subcommands[subcommand] : mainUsage;
  const list = (names: readonly FlagName[], meanings: typeof shortMeanings = {}): string =>
    names.map((name) => entry(describeFlag(name)[0], meanings[name] ?? describeFlag(name)[1])).join("\n");
  const topic = subcommand ?? "main";
  const more = `More flags. Repeat one that ends in ... to give more values.\n${list(rare)}`;
  const parts = [introductions[topic], `Flags:\n${list(common, shortMeanings)}`, ...(isWhole ? [more] : [])];
  return `${[...parts, endings[topic]].join("\n\n")}\n`;
}
