import { isMachine, needsReboot, nothingCompared, type Plan, type Risk } from "../../report/plan.js";
import { placeOf } from "../../report/report.js";
import { count, listed } from "../../system/text/wording.js";
import { type Block, type Label, type Line, names } from "./blocks.js";
import { headline } from "./headline.js";

/** A comment has room for about this many, besides the rest of the plan. */
const shownRisks = 60;

/** How a plan opens: with its risks, or with the word that it is routine. */
export function verdictBlocks(plan: Plan, label: Label): Block[] {
  const { risks, outputs, notes } = plan;
  const paragraph = (text: string): Block => ({ kind: "paragraph", line: [text] });
  const title = (text: string): Block => ({ kind: "title", line: [text] });
  const sentence = headline(plan);
  if (notes.some((note) => note.startsWith(nothingCompared))) return [title(sentence), ...notes.map(paragraph)];
  if (risks.length === 0) {
    const update = describeUpdate(plan);
    return [title(`Routine: ${update ?? sentence}`), ...[...(update ? [sentence] : []), ...notes].map(paragraph)];
  }
  const width = Math.max(...risks.map(({ kind }) => kind.length));
  const lines = risks.map((risk) => riskLine(risk, width, label));
  const rest = lines.splice(shownRisks);
  const hosts = outputs.filter((output) => isMachine(output) && output.change !== "removed");
  const named = new Set(risks.flatMap((risk) => risk.outputs));
  const risky = hosts.filter(({ name }) => named.has(name)).length;
  const where = risky === 0 ? "" : ` on ${risky === hosts.length ? "" : `${risky} of `}${count(hosts.length, "host")}`;
  return [
    title(count(risks.length, "risk") + where),
    { kind: "list", lines },
    ...(rest.length > 0
      ? [
          {
            kind: "fold" as const,
            line: [count(rest.length, "more risk")],
            blocks: [{ kind: "list" as const, lines: rest }],
          },
        ]
      : []),
    ...[sentence, ...notes].map(paragraph),
  ];
}

function riskLine({ kind, message, outputs, file, line, isPlaceUnsure }: Risk, width: number, label: Label): Line {
  const who: Line = outputs.length > 0 && kind !== "source" ? [...names(outputs.map(label), 4), ": "] : [];
  const place: Line = file ? [isPlaceUnsure ? " (perhaps " : " (", { code: placeOf({ file, line }) }, ")"] : [];
  return [{ warning: kind }, " ".repeat(width - kind.length + 1), ...who, message, ...place];
}

/** For a lock update: "12 hosts get 41 upgrades, and 3 need a reboot". */
function describeUpdate({ inputs, outputs }: Plan): string | undefined {
  const hosts = outputs.filter((output) => isMachine(output) && output.change === "changed");
  if (hosts.length === 0 || !inputs.some(({ from, to }) => from && to)) return undefined;
  const packages = hosts.flatMap((host) => [host, ...(host.machines ?? [])]).flatMap((each) => each.packages ?? []);
  const upgrades = new Set(packages.flatMap(({ name, change }) => (change === "upgraded" ? name : []))).size;
  const reboots = hosts.filter(needsReboot).length;
  const gets =
    upgrades > 0
      ? `${count(hosts.length, "host gets", "hosts get")} ${count(upgrades, "upgrade")}`
      : count(hosts.length, "host changes", "hosts change");
  const who =
    hosts.length === 1
      ? reboots > 0
        ? "needs a"
        : "needs no"
      : reboots === 0
        ? "none needs a"
        : `${count(reboots, "needs", "need")} a`;
  return listed([`${gets}${hosts.length > 1 ? "," : ""}`, `${who} reboot`]);
}
