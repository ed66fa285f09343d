import { type AnnotationProperties, endGroup, error, notice, startGroup, warning } from "@actions/core";
import type { Finding, Level, StageName, StageReport } from "../../report/report.js";
import { inert, print } from "./log-text.js";

/** The runner keeps this many annotations of each level for a step, and drops the rest. */
const slotsPerLevel = 10;

/** Gitea and Forgejo have none, and show the commands that ask for them as raw lines of the log. */
function hasAnnotations(): boolean {
  return process.env.GITEA_ACTIONS !== "true" && process.env.FORGEJO_ACTIONS !== "true";
}

/** How near a finding is to what the change touched. */
export type Nearness = "line" | "file" | "elsewhere";

export interface Allotment {
  readonly shown: readonly Finding[];
  readonly overflow: readonly Finding[];
}

/**
 * The findings that matter most come first: those that fail the job, and among them those with no file, which nothing
 * else could show, then those on changed lines, then those in changed files.
 */
export function byImportance(findings: readonly Finding[], nearness: (finding: Finding) => Nearness): Finding[] {
  const distances = { line: 1, file: 2, elsewhere: 3 };
  const ranked = findings
    .map((finding) => ({
      finding,
      rank: (finding.advisory ? 4 : 0) + (finding.file === undefined ? 0 : distances[nearness(finding)]),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding }) => finding);
  // One finding of each failing stage goes ahead, so that a noisy stage cannot hide a broken build.
  const leaders = new Map<StageName, Finding>();
  for (const finding of ranked) {
    const leader = leaders.get(finding.stage);
    const isBetter = !leader || (leader.level !== "error" && finding.level === "error");
    if (!finding.advisory && isBetter) leaders.set(finding.stage, finding);
  }
  return [...leaders.values(), ...ranked.filter((finding) => leaders.get(finding.stage) !== finding)];
}

/**
 * Shares out the step's slots. Each failing stage gets an error, whatever the levels of its findings: its first finding
 * is shown as one, or, where another stage reported all that it found, its note is.
 */
export function allot(mostImportantFirst: readonly Finding[], stages: readonly StageReport[] = []): Allotment {
  if (!hasAnnotations()) return { shown: [], overflow: [] };
  const raised = new Set<Finding>();
  const notes: Finding[] = [];
  for (const { name, status, note } of stages) {
    if (status !== "failed") continue;
    const first = mostImportantFirst.find(({ stage, advisory }) => stage === name && !advisory);
    if (!first) notes.push({ stage: name, rule: "failed", level: "error", message: `${name} failed: ${note}` });
    else if (first.level !== "error") raised.add(first);
  }
  const used: Record<Level, number> = { error: raised.size + notes.length, warning: 0, notice: 0 };
  const shown: Finding[] = [];
  const overflow: Finding[] = [];
  for (const finding of mostImportantFirst) {
    if (used[finding.level]++ >= slotsPerLevel) overflow.push(finding);
    else shown.push(raised.has(finding) ? { ...finding, level: "error" } : finding);
  }
  return { shown: [...shown, ...notes], overflow };
}

/** An annotation's title, text and place, as both the runner and the Checks API take them. */
export function annotationOf(finding: Finding): AnnotationProperties & { title: string; message: string } {
  const { stage, rule, message, url, file, line, column } = finding;
  // A range that ends at the start of a line takes in nothing of that line.
  const lastLine = (finding.endLine ?? 0) - (finding.endColumn === 1 ? 1 : 0);
  const isOneLine = (finding.endLine ?? line) === line;
  return {
    title: `${stage}: ${rule}`,
    message: url ? `${message}\n${url}` : message,
    file,
    startLine: line,
    endLine: line && Math.max(lastLine, line),
    ...(line && column && isOneLine && { startColumn: column, endColumn: Math.max(finding.endColumn ?? 0, column) }),
  };
}

export function annotate(findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  // The runner repeats each message in the log, without its place.
  startGroup("annotations");
  for (const finding of findings) {
    const { message, ...properties } = annotationOf(finding);
    ({ error, warning, notice })[finding.level](inert(message), properties);
  }
  endGroup();
}

/** For what is about the run, and no finding. */
export function annotateWarning(message: string): void {
  if (hasAnnotations()) warning(inert(message), { title: "nixgate" });
  else print(`Warning: ${message}`);
}
