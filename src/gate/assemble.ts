import { cancellation } from "../system/cancel.js";
import { redactReport } from "./redact.js";
import { type Finding, type Outcome, type Report, stageNames } from "./report.js";
import type { Finished } from "./run-stage.js";
import type { Settings } from "./settings.js";

/** Joins the stages' results into the one report. */
export function assemble(
  finished: readonly Finished[],
  settings: Settings,
  facts: Pick<Report, "nixVersion" | "cache">,
): Omit<Outcome, "root"> {
  const stages = finished.map(({ report }) => report);
  const failed = cancellation.aborted || stages.some(({ status }) => status === "failed");
  const findings = withoutEchoes(finished.flatMap((stage) => stage.findings)).sort(byStageAndPlace);
  const report: Report = { version: 1, result: failed ? "failed" : "passed", stages, findings, ...facts };
  const hiddenSecrets = finished.flatMap((stage) => stage.hiddenSecrets ?? []);
  return { report: redactReport(report, settings, hiddenSecrets), changes: finished.flatMap(({ changes }) => changes) };
}

/** Shows once what two stages found. Each of them still fails. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  // What a stage saw for itself is more exact than what was read from a build's log, so it is asked first.
  const isSecondHand = ({ stage }: Finding): number => Number(stage === "flake-check");
  const finders = new Map<string, Finding["stage"]>();
  return findings
    .toSorted((a, b) => isSecondHand(a) - isSecondHand(b))
    .filter((finding) => {
      const { stage, rule, file, line, endLine = line } = finding;
      const key = (at: number | undefined): string => [rule, file ?? finding.message, at].join("\0");
      const keys = line === undefined ? [] : linesFrom(line, endLine ?? line).map(key);
      const isEcho = (keys.length > 0 ? keys : [key(undefined)]).some((own) => (finders.get(own) ?? stage) !== stage);
      if (!isEcho) for (const own of [...keys, key(undefined)]) finders.set(own, stage);
      return !isEcho;
    });
}

function linesFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first, 0) + 1 }, (_, step) => first + step);
}

function byStageAndPlace(a: Finding, b: Finding): number {
  const [fileA, fileB] = [a.file ?? "", b.file ?? ""];
  return (
    stageNames.indexOf(a.stage) - stageNames.indexOf(b.stage) ||
    Number(fileA > fileB) - Number(fileA < fileB) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
