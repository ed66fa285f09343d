import type { CacheReport, Item, ItemStatus, StageReport } from "../../report/report.js";
import { byteSize, count, duration, withCommas } from "../../system/text/wording.js";
import { code, fitting, folded, quoted, text } from "./markdown.js";

const icons: Record<ItemStatus, string> = {
  failed: "❌",
  blocked: "⛔",
  passed: "✅",
  cached: "♻️",
  evaluated: "☑️",
  skipped: "➖",
  unchanged: "➖",
};
const rowsInSight = 12;
const logLines = 40;
const logLength = 6000;

const isTrouble = ({ status }: Item): boolean => status === "failed" || status === "blocked";

function table(rows: readonly string[]): string {
  return ["| Stage or check | Result | Time | Details |", "| :-- | :-- | --: | :-- |", ...rows].join("\n");
}

function row(name: string, status: ItemStatus, seconds: number | undefined, details: string): string {
  const time = seconds === undefined || status === "skipped" ? "" : duration(seconds).replaceAll(" ", "\u00a0");
  return `| ${name} | ${icons[status]}\u00a0${status} | ${time} | ${details} |`;
}

function itemRow({ name, status, seconds, note, variables = [] }: Item): string {
  const given = variables.slice(0, 50).map((variable) => `${code(variable.name)} from ${text(variable.source, 50)}`);
  const details = [text(note ?? "", 300), given.join(", ")].filter(Boolean).join("<br>");
  return row(`&emsp;${code(name)}`, status, seconds, details);
}

/** Every stage, with its items below it. Of a long list only the trouble stays in sight, and the rest is folded. */
export function stageTables(stages: readonly StageReport[], bytes: number): string[] {
  const rows: string[] = [];
  const folds: string[] = [];
  const share = bytes / stages.length / 2;
  for (const { name, status, seconds, note, items: all } of stages) {
    // A lone item may say no more than its stage's row.
    const items = all.length === 1 && all[0]?.note === note ? [] : all;
    const sorted = [...items.filter(isTrouble), ...items.filter((item) => !isTrouble(item))];
    const wanted = items.length <= rowsInSight ? items : sorted.filter(isTrouble).slice(0, rowsInSight);
    const inSight = fitting(wanted.map(itemRow), share);
    rows.push(row(`**${name}**`, status, seconds, text(note)), ...inSight);

    const shown = new Set(wanted.slice(0, inSight.length));
    const rest = sorted.filter((item) => !shown.has(item));
    if (rest.length === 0) continue;
    const kept = fitting(rest.map(itemRow), share);
    const cut =
      kept.length < rest.length ? `\n\nThe report lists ${count(rest.length - kept.length, "more", "more")}.` : "";
    folds.push(folded(`${name}: ${count(rest.length, shown.size > 0 ? "more item" : "item")}`, table(kept) + cut));
  }
  return [table(rows), ...folds];
}

export function cacheLine({ status, note, bytes, reused, built }: CacheReport): string {
  const paths = `${count(reused ?? 0, "store path")} reused and ${withCommas(built ?? 0)} built.`;
  const facts = [
    (reused ?? built) === undefined ? "" : paths,
    bytes === undefined ? "" : `The entry has ${byteSize(bytes)}.`,
    text(note ?? ""),
  ].filter(Boolean);
  return `**Cache ${status}**${facts.length > 0 ? ": " : ""}${facts.join(" ")}`;
}

export function failedLogs(stages: readonly StageReport[], bytes: number): string[] {
  const logs = stages.flatMap(({ items }) =>
    // A failed dependency has no item, so one that it blocked carries its log.
    items.filter(isTrouble).flatMap(({ name, status, log }) => {
      if (!log?.trim()) return [];
      const end = log.trimEnd().slice(-logLength).split("\n").slice(-logLines).join("\n");
      return folded(`The end of the log of ${status === "blocked" ? "what blocked " : ""}${code(name)}`, quoted(end));
    }),
  );
  if (logs.length === 0) return [];
  const kept = fitting(logs, bytes);
  const cut = kept.length < logs.length ? [`The report has ${count(logs.length - kept.length, "more log")}.`] : [];
  return ["### Failed logs", ...kept, ...cut];
}
