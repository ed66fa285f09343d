import { basename } from "node:path";
import type { Reported } from "../../../readers/reader.js";
import type { StageFinding } from "../../../report/report.js";

/** How tools of any kind say that something failed. */
const failure = /\b(?:FAIL|FAILED|Failed)\b|^\s*(?:\S+: )?(?:error|fatal|panic)\b[:[]|^not ok\b/;
/** Quoted source, a marker, the foot of a box, part of a diff, or what Bash 5.2 says as it leaves stdenv's functions. */
const detail = /^(?:$|[\s+@\\^|─-]|\d+ *\|)|: pop_var_context: /;
const [linesAfterFailure, mostEarlierLines, longestLine] = [4, 20, 200];

/** Makes a test of whether a line of the log is one that a finding was read from: by its place, rule or words. */
function lineTestFor(findings: readonly StageFinding[]): (line: string) => boolean {
  // A diff names its file, and no line.
  const places = new Set(
    findings.map(({ file = "", line, rule }) =>
      line === undefined || /^(?:unformatted|diff)$/.test(rule) ? basename(file) : `${basename(file)}:${line}`,
    ),
  );
  const words = [
    ...new Set(
      findings.flatMap(({ rule, message }) => [/\d/.test(rule) ? [rule] : [], /^.{12,}/.exec(message) ?? []].flat()),
    ),
    // A name such as "a b.js" is more than one word of a line.
    ...[...places].filter((place) => /[\s("'=>]/.test(place)),
  ];
  return (line) =>
    [...line.matchAll(/([^\s/:("'=>]+)(?:(?:[:(>]|"?,? line )(\d+))?/g)].some(
      ([, name = "", number]) => places.has(name) || places.has(`${name}:${number}`),
    ) || words.some((word) => line.includes(word));
}

/** The summaries of the tools whose every report is in a file that has a finding. */
function toldSummaries(reports: readonly Reported[], findings: readonly StageFinding[]): RegExp[] {
  const names = new Set(findings.map(({ file = "" }) => basename(file)));
  const summaries = new Set(reports.flatMap(({ summary }) => summary ?? []));
  for (const { path, summary } of reports) if (summary && !names.has(basename(path))) summaries.delete(summary);
  return [...summaries];
}

/** Whether the findings surely explain a build's failure: its log ends with their errors, and tells of no other. */
export function isAllTold(log: string, reports: readonly Reported[], findings: readonly StageFinding[]): boolean {
  const summaries = toldSummaries(reports, findings);
  const lines = log.split("\n").filter((line) => !summaries.some((summary) => summary.test(line)));
  const last = lines.findLastIndex(lineTestFor(findings.filter(({ level }) => level === "error")));
  if (last < 0) return false;
  // Bash, for one, puts the same name in front of the line that it quotes.
  const [speaker = "\n"] = /^[^\s:]*\/[^\s:]*:/.exec(lines[last] ?? "") ?? [];
  const isTold = lineTestFor(findings);
  return (
    lines.slice(last + 1).every((line) => detail.test(line) || line.startsWith(speaker)) &&
    lines.every((line) => !failure.test(line) || isTold(line))
  );
}

/** The failures in a stretch of log that no finding tells of, each with its next lines. */
export function untoldFailures(log: string, findings: readonly StageFinding[]): string {
  const lines = log.split("\n").filter((line) => line.trim());
  const isTold = lineTestFor(findings);
  const kept: string[] = [];
  let until = -1;
  for (const [index, line] of lines.entries()) {
    if (kept.length >= mostEarlierLines) break;
    if (failure.test(line) && !isTold(line)) {
      if (index > until + 1) kept.push("…");
      until = index + linesAfterFailure;
    }
    if (index <= until) kept.push([...line].slice(0, longestLine).join(""));
  }
  return kept.join("\n");
}
