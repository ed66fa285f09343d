import { attributeNames } from "../../nix/flake.js";
import { describeCause, isMachine, machineName, type OutputChange, type Plan } from "../../report/plan.js";
import { count } from "../../system/text/wording.js";
import { type Block, type Label, type Line, names, shownNames } from "./blocks.js";
import { inputLines } from "./inputs.js";
import { sectionBlocks } from "./section.js";
import { sectionsOf } from "./sections.js";
import { verdictBlocks } from "./verdict.js";

const shownSections = 30;

/** The plan as a reviewer reads it: the risks, the inputs, and then the outputs, the riskiest first. */
export function layOut(plan: Plan): Block[] {
  const label = labelsOf(plan.outputs);
  const isUpdate = plan.inputs.some(({ from, to }) => from && to);
  const hosts = plan.outputs.filter(({ kind, change }) => kind === "host" && change !== "removed").length;
  const blocks = sectionsOf(plan.outputs).map((section) => sectionBlocks(section, { label, hosts, isUpdate }));
  const rest = blocks.slice(shownSections);
  // That an update rebuilds a host is no news.
  return [
    ...verdictBlocks(plan, label),
    ...inputLines(plan.inputs),
    ...remarks(isUpdate && hosts > 0 ? { ...plan, cause: undefined } : plan, label).map(
      (line): Block => ({ kind: "paragraph", line }),
    ),
    ...blocks.slice(0, shownSections).flat(),
    ...(rest.length > 0
      ? [{ kind: "fold" as const, line: [count(rest.length, "more section")], blocks: rest.flat() }]
      : []),
  ];
}

/** What comes, goes, or was not looked at. */
function remarks({ outputs, skipped = [], uncompared = [], cause }: Plan, label: Label): Line[] {
  const having = (change: OutputChange["change"]): string[] =>
    outputs.flatMap((output) =>
      output.change === change && !output.renamedFrom && !output.renamedTo ? label(output.name) : [],
    );
  const list = (start: string, all: readonly string[]): Line[] =>
    all.length > 0 ? [[start, ...names(all, shownNames)]] : [];
  const renames = outputs.flatMap(({ name, renamedFrom }): Line[] =>
    renamedFrom ? [["Renames ", { code: label(renamedFrom) }, " to ", { code: label(name) }]] : [],
  );
  return [
    ...renames,
    ...list("Adds ", having("added")),
    ...list("Removes ", having("removed")),
    ...list("Not compared, as skip leaves out ", skipped),
    ...list("Not compared, as no machine or package was found in ", uncompared),
    ...(cause ? [[describeCause(cause)]] : []),
  ];
}

/** `web1` for a host and `checks.unit` for a check, with more of the name where two would be the same. */
function labelsOf(outputs: readonly OutputChange[]): Label {
  const systemsOf = (output: OutputChange): string[] => attributeNames(output.name).slice(1, -1);
  const systems = new Set(outputs.flatMap((output) => (isMachine(output) ? [] : systemsOf(output).slice(0, 1))));
  const short = (output: OutputChange): string => {
    const [system] = systemsOf(output);
    if (isMachine(output)) return machineName(output.name);
    return systems.size === 1 && system?.includes("-") ? output.name.replace(`.${system}.`, ".") : output.name;
  };
  const groups = [...Map.groupBy(outputs, short)];
  const labels = new Map(
    groups.flatMap(([label, same]) => same.map(({ name }) => [name, same.length > 1 ? name : label])),
  );
  return (name) => labels.get(name) ?? name;
}
