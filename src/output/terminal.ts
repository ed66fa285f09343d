import type { Redactor } from "../report/redact.js";
import {
  type Finding,
  type Item,
  type ItemStatus,
  type Level,
  type Outcome,
  placeOf,
  type StageName,
  type StageReport,
} from "../report/report.js";
import { cancellation } from "../system/processes/cancel.js";
import { count, duration } from "../system/text/wording.js";
import { Excerpts, excerptOf } from "./excerpt.js";
import { inert, type Painter, type Style } from "./style.js";

const levelStyles: Readonly<Record<Level, Style>> = { error: "red", warning: "yellow", notice: "cyan" };
const marks: Readonly<Record<ItemStatus, readonly [Style, string]>> = {
  passed: ["green", "✓"],
  cached: ["green", "✓"],
  evaluated: ["green", "✓"],
  failed: ["red", "✗"],
  blocked: ["yellow", "!"],
  skipped: ["dim", "-"],
  unchanged: ["dim", "="],
};
const resultStyles = { passed: "green", failed: "red", cancelled: "yellow" } as const;
const shownItems = 20;

export interface TerminalOptions {
  readonly paint: Painter;
  readonly redact: Redactor;
  /** Whether a stage that was skipped gets a row, which says why. */
  readonly isMissed: (stage: StageName) => boolean;
  /** Sentences for the last line. */
  readonly advice: readonly string[];
}

/** The report for a person: the findings, the stages, what was not checked, and last the verdict, where the eye rests. */
export function renderReport({ report, root }: Outcome, options: TerminalOptions): string {
  const { paint, redact, isMissed, advice } = options;
  const excerpts = new Excerpts(root);
  const faults = report.findings.filter(({ rule }) => rule !== "cancelled");
  const findings = faults.map((finding) => findingLines(finding, excerpts, options));
  const stages = report.stages
    .filter(({ name, status }) => status !== "skipped" || isMissed(name))
    .flatMap((stage) => stageLines(stage, paint));
  const unchecked = report.stages
    .flatMap((stage) => stage.unchecked ?? [])
    .map((sentence) => `${paint("yellow", "Not checked:")} ${inert(redact(sentence))}`);
  const result = cancellation.aborted ? "cancelled" : report.result;
  const verdict = paint(resultStyles[result], `nixgate ${result}`);
  const amount = faults.length > 0 ? ` with ${count(faults.length, "finding")}` : "";
  const lastLine = [`${verdict}${amount}.`, ...advice.map(inert)].join(" ");
  const paragraphs = [...findings, stages, [...unchecked, lastLine]].filter((lines) => lines.length > 0);
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function findingLines(finding: Finding, excerpts: Excerpts, options: TerminalOptions): string[] {
  const { paint } = options;
  const { stage, level, rule } = finding;
  const [headline, ...details] = inert(finding.message).split("\n");
  const place = inert(placeOf(finding)).replaceAll("\n", "␊") || stage;
  const head = `${paint("bold", place)}: ${paint(levelStyles[level], level)}: ${headline} ${paint("dim", `[${rule}]`)}`;
  if (rule === "unformatted") {
    return [head, ...details.map((line) => `    ${paint(line.startsWith("+") ? "green" : "red", line)}`)];
  }
  return [head, ...sourceLines(finding, excerpts, options), ...details.map((line) => `    ${line}`.trimEnd())];
}

function sourceLines(finding: Finding, excerpts: Excerpts, { paint, redact }: TerminalOptions): string[] {
  const text = finding.sensitive ? undefined : excerpts.lineOf(finding);
  if (text === undefined || redact(text) !== text) return [];
  const { line, carets } = excerptOf(inert(text), finding);
  const number = String(finding.line).padStart(5);
  const lines = [`${paint("blue", `${number} │`)} ${line}`];
  if (carets)
    lines.push(`${paint("blue", `${" ".repeat(number.length)} │`)} ${paint(levelStyles[finding.level], carets)}`);
  return lines;
}

function stageLines({ name, status, seconds, note, items }: StageReport, paint: Painter): string[] {
  const time = status === "skipped" ? "" : duration(seconds);
  const mark = status === "failed" && note.startsWith("cancelled") ? marks.blocked : marks[status];
  const row = `${paint(...mark)} ${name.padEnd(12)}${paint("dim", time.padStart(7))}  ${inert(note)}`;
  const troubled = items.filter((item) => item.status === "failed" || item.status === "blocked");
  const more = troubled.length > shownItems ? [`    and ${troubled.length - shownItems} more`] : [];
  return [row, ...troubled.slice(0, shownItems).map((item) => itemLine(item, paint)), ...more];
}

function itemLine({ name, status, note }: Item, paint: Painter): string {
  return `    ${paint(...marks[status])} ${inert(name)}${note ? paint("dim", `  ${inert(note)}`) : ""}`;
}
