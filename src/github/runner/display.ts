import { endGroup, startGroup } from "@actions/core";
import type { Display } from "../../host/log.js";
import { type Finding, placeOf, type StageName, type StageReport } from "../../report/report.js";
import { count, duration } from "../../system/text/wording.js";
import { print } from "./log-text.js";

const silenceMs = 30_000;
const findingsInSight = 100;

/** The job's log: a folded group for each stage with its verdict below, and a sign of life when all is quiet. */
export function jobLog(): Display {
  const busy = new Map<StageName, string>();
  let shown: { stage: StageName; since: number } | undefined;

  const heartbeat = setInterval(() => {
    // Scripts write to the log themselves, and a line of ours could land in the middle of theirs.
    if (!shown || shown.stage === "scripts") return;
    const work = [...busy].map(([stage, text]) => `${stage}: ${text}`).join("; ") || shown.stage;
    print(`Still running after ${duration((Date.now() - shown.since) / 1000)} (${work})`);
  }, silenceMs).unref();

  return {
    begin(stage: StageName): void {
      shown = { stage, since: Date.now() };
      // Groups do not nest, and scripts open their own.
      if (stage !== "scripts") startGroup(stage);
    },
    write(text: string): void {
      heartbeat.refresh();
      print(text);
    },
    end(stage: StageReport): void {
      shown = undefined;
      // A script may have left its last line or its group open, and a command counts only at the start of a line.
      const ranScripts = stage.name === "scripts" && stage.status !== "skipped";
      if (ranScripts) print("");
      if (ranScripts || stage.name !== "scripts") endGroup();
      const time = stage.status === "skipped" ? "" : ` in ${duration(stage.seconds)}`;
      print(`${stage.name} ${stage.status}${time}: ${stage.note}`);
    },
    progress(stage: StageName, text: string): void {
      if (text) busy.set(stage, text);
      else busy.delete(stage);
    },
  };
}

function findingText(finding: Finding): string {
  const { file, line, column = line && 1 } = finding;
  const place = placeOf({ file, line, column }).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  const [headline, ...details] = finding.message.split("\n");
  return [`${place || finding.stage}: ${finding.level}: ${headline} [${finding.rule}]`, ...details].join("\n    ");
}

/** Every finding, as `file:line:column`. A long list is folded. */
export function listFindings(findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  const isLong = findings.length > findingsInSight;
  if (isLong) startGroup(count(findings.length, "finding"));
  print(findings.map(findingText).join("\n"));
  if (isLong) endGroup();
}
