import type { Finding, Report, StageName, StageReport } from "../../report/report.js";
import type { Mode, Settings } from "../../settings/settings.js";
import { count } from "../../system/text/wording.js";
import { annotationOf } from "../runner/annotations.js";
import type { WorkflowEvent } from "../runner/event.js";
import { clip, link, text } from "../summary/markdown.js";
import { describeVerdict } from "../summary/verdict.js";
import type { Api } from "./api.js";
import { checkName } from "./check-names.js";
import { newRunId, type Posted } from "./earlier-runs.js";

const perRequest = 50;
/** GitHub takes 80 writes a minute from a token. This many annotations leave room for the other requests. */
export const mostAnnotations = 3500;

type Conclusion = "success" | "failure" | "skipped";

export interface CheckRun {
  readonly name: string;
  readonly conclusion: Conclusion;
  readonly title: string;
  /** Markdown. */
  readonly summary: string;
  readonly findings: readonly Finding[];
}

function describe(note: string, findings: readonly Finding[]): string {
  const here = `This check shows ${count(findings.length, "finding")} that did not fit in the job's own annotations.`;
  return findings.length > 0 ? `${text(note)}\n\n${here}` : text(note);
}

/** The check runs that the settings ask for. They carry only the findings that the step's annotations do not. */
export function planCheckRuns(report: Report, sent: readonly Finding[], settings: Settings): CheckRun[] {
  if (settings.checkRun === "true") {
    return report.stages.map((stage) => {
      const findings = sent.filter((finding) => finding.stage === stage.name);
      const total = report.findings.filter((finding) => finding.stage === stage.name).length;
      const title = `${stage.name} ${stage.status}${total > 0 ? `, with ${count(total, "finding")}` : ""}`;
      const conclusion = conclusionOf(stage, report, settings);
      return {
        name: checkName(settings, stage.name),
        conclusion,
        title,
        summary: describe(stage.note, findings),
        findings,
      };
    });
  }
  return settings.checkRun === "false" || sent.length === 0 ? [] : [overflowRun(report, sent, settings)];
}

/** The one check run of `check-run: auto`. */
export function overflowRun(report: Report, findings: readonly Finding[], settings: Settings): CheckRun {
  return {
    name: checkName(settings),
    conclusion: report.result === "passed" ? "success" : "failure",
    title: findings.length > 0 ? count(findings.length, "more finding") : `nixgate ${report.result}`,
    summary: describe(describeVerdict(report), findings),
    findings,
  };
}

/** A required check accepts "skipped", so a stage that a failed install kept from running must not say so. */
function conclusionOf({ name, status }: StageReport, { stages }: Report, settings: Settings): Conclusion {
  if (status !== "skipped") return status === "passed" ? "success" : "failure";
  const { flakeCheck, format, shellcheck, lint } = settings;
  const modes: Partial<Record<StageName, Mode>> = {
    "flake-check": flakeCheck,
    format,
    shellcheck,
    lint,
    scripts: "false",
  };
  const isInstallBroken = stages.some((stage) => stage.name === "install" && stage.status === "failed");
  return isInstallBroken && modes[name] !== "false" ? "failure" : "skipped";
}

function checkAnnotation(finding: Finding): object {
  const { title, message, file, startLine = 1, endLine = startLine, startColumn, endColumn } = annotationOf(finding);
  return {
    // The API needs a path. This is the one that GitHub gives to the runner's annotations that have none.
    path: file ?? ".github",
    start_line: startLine,
    end_line: endLine,
    start_column: startColumn,
    end_column: endColumn,
    annotation_level: finding.level === "error" ? "failure" : finding.level,
    title: clip(title, 255),
    message: clip(message, 4096),
  };
}

/** Every run is complete from its first request, so a failure half way leaves none pending for ever. */
export async function postCheckRuns(
  runs: readonly CheckRun[],
  commit: string,
  event: WorkflowEvent,
  api: Api,
): Promise<void> {
  const output = ({ title, summary, findings }: CheckRun, from: number): object => ({
    title,
    summary: `${summary}\n\n${link("The job's summary and log", event.runUrl)} have the whole report.`,
    annotations: findings.slice(from, from + perRequest).map(checkAnnotation),
  });
  const create = (run: CheckRun): Promise<Posted> => {
    const { name, conclusion } = run;
    const id = newRunId(event);
    const body = {
      name,
      head_sha: commit,
      external_id: id,
      details_url: event.runUrl,
      status: "completed",
      conclusion,
    };
    return api.write<Posted>("POST /check-runs", { ...body, output: output(run, 0) }, async () => {
      const found = await api.read<{ check_runs: Posted[] }>("GET /commits/{ref}/check-runs", {
        ref: commit,
        check_name: name,
      });
      return found.check_runs.find((posted) => posted.external_id === id);
    });
  };

  const created: [CheckRun, number][] = [];
  for (const run of runs) created.push([run, (await create(run)).id]);
  for (const [run, id] of created) {
    for (let from = perRequest; from < run.findings.length; from += perRequest) {
      await api.write("PATCH /check-runs/{id}", { id, output: output(run, from) }, async () => {
        const posted = await api.read<Posted>("GET /check-runs/{id}", { id });
        return (posted.output?.annotations_count ?? 0) > from ? posted : undefined;
      });
    }
  }
}
