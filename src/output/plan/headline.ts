import { nothingCompared, type OutputChange, type OutputKind, type Plan } from "../../report/plan.js";
import { count, listed } from "../../system/text/wording.js";

const kinds: readonly OutputKind[] = ["host", "home configuration", "package", "check", "dev shell", "other output"];

/** Such as "This change alters 1 of 12 hosts and no checks". */
export function headline({ outputs: all, notes, ignoresStamps, skipped, uncompared }: Plan): string {
  const outputs = all.filter(({ renamedFrom, renamedTo }) => !renamedFrom && !renamedTo);
  const renamed = all.filter(({ renamedFrom }) => renamedFrom).length;
  const amount = (kind: OutputKind, ...changes: OutputChange["change"][]): number =>
    outputs.filter((output) => output.kind === kind && changes.includes(output.change)).length;
  const tally = (...changes: OutputChange["change"][]): string =>
    listed(kinds.flatMap((kind) => (amount(kind, ...changes) > 0 ? count(amount(kind, ...changes), kind) : [])));
  if (outputs.length === 0 && notes.some((note) => note.startsWith(nothingCompared)))
    return "What this change does is unknown";
  if (all.length === 0) return "There are no checks, packages, dev shells or hosts to compare";
  if (all.every(({ change }) => change === "unknown")) return `What this change does to ${tally("unknown")} is unknown`;
  if (all.every(({ change }) => change === "unchanged")) {
    if (skipped || uncompared) return `This change leaves ${tally("unchanged")} alone, and the rest was not compared`;
    return `This change alters nothing in ${tally("unchanged")}${ignoresStamps ? ", revision stamps aside" : ""}`;
  }

  const shares = kinds.flatMap((kind) => {
    const [changed, all] = [amount(kind, "changed"), amount(kind, "changed", "unchanged")];
    if (all === 0) return [];
    if (changed === 0) return { changed, text: `no ${kind}s` };
    return {
      changed,
      text: changed === all ? `${all > 2 ? "all " : ""}${count(all, kind)}` : `${changed} of ${count(all, kind)}`,
    };
  });
  const ordered = shares.toSorted((a, b) => Number(a.changed === 0) - Number(b.changed === 0)).map(({ text }) => text);
  const clauses = [
    tally("changed") && `alters ${listed(ordered)}`,
    renamed > 0 && `renames ${count(renamed, "host")}`,
    tally("added") && `adds ${tally("added")}`,
    tally("removed") && `removes ${tally("removed")}`,
    !tally("changed") && tally("unchanged") && `leaves ${tally("unchanged")} alone`,
  ].filter(Boolean);
  const known = clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : clauses.join("");
  return `This change ${known}${tally("unknown") && `. What it does to ${tally("unknown")} is unknown`}`;
}
