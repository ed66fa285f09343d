import { includedFiles } from "../../nix/embedded/rendering.js";
import type { StageFinding } from "../../report/report.js";
import { GateError } from "../../system/errors.js";
import { paced } from "../../system/pace.js";
import { type NixFiles, nixFiles } from "../../workspace/nix-files.js";
import type { Checked, StageContext, StageResult } from "../stage.js";
import { Checker, type JobResult } from "./checker.js";
import { nixFilesBearingOn, touchesScannedFile } from "./chosen-files.js";
import { brokenRcFile } from "./findings.js";
import { isGuess } from "./guesses.js";
import { type Attempt, findNixScripts } from "./nix-scripts.js";
import { type CheckRequest, scriptRequest } from "./script-check.js";
import { FileCheck } from "./shell-files/check.js";
import { findShellFiles, type ShellFile } from "./shell-files/find.js";
import { openProject } from "./sourced/project.js";
import { notChecked, Tally } from "./tally.js";

interface Found {
  readonly nix: NixFiles;
  readonly attempts: readonly Attempt[];
  readonly shellFiles: readonly ShellFile[];
  /** Those that no script in Nix reads in. */
  readonly files: readonly ShellFile[];
}

export async function checkShell(context: StageContext): Promise<StageResult> {
  const { workspace, log } = context;
  log.progress("looking for scripts");
  const nix = await nixFiles(workspace);
  const shellFiles = await findShellFiles(workspace);
  const surveyed = workspace.choice ? nixFilesBearingOn(nix, shellFiles) : nix.files;
  const attempts = (await findNixScripts(workspace, surveyed)).filter((own) => touchesScannedFile(own, workspace));
  const included = new Set(attempts.flatMap(({ rendering }) => includedFiles(rendering)));
  const files = shellFiles.filter(({ file }) => !included.has(file));
  if (files.length + attempts.length + nix.unreadable.length === 0) {
    if (nix.findings.length === 0) return { notApplicable: "there are no shell scripts" };
    return { note: "no shell scripts in the Nix files that could be read", items: [], findings: nix.findings };
  }
  try {
    const checked = await check(context, { nix, attempts, shellFiles, files });
    const { difference } = await context.tools.shellcheck();
    return difference ? { ...checked, unchecked: [...(checked.unchecked ?? []), difference] } : checked;
  } catch (error) {
    const hasOnlyGuesses = files.length === 0 && attempts.every(({ script }) => isGuess(script));
    if (!(error instanceof GateError) || !hasOnlyGuesses) throw error;
    // A guess alone must not fail a job, not even by needing ShellCheck.
    const message = `Strings that look like shell were not checked. ${error.message}`;
    const findings = [...nix.findings, { rule: notChecked, level: "notice", advisory: true, message } as const];
    return { note: "no shell scripts, only strings that look like shell", items: [], findings };
  }
}

async function check(context: StageContext, { nix, attempts, shellFiles, files }: Found): Promise<Checked> {
  const { workspace, settings, tools, log } = context;
  const checker = new Checker(context, await tools.shellcheck());
  const tally = new Tally(settings.shellcheckSeverity, checker.dependencies, log);
  const project = await openProject(workspace, nix.sources, shellFiles);
  for (const { file, reason } of nix.unreadable) tally.skip({ file, line: 1 }, reason);
  const forFile = (file: ShellFile): CheckRequest => {
    const check = new FileCheck(file, workspace.root, project, checker);
    const settle = (result: JobResult): undefined => {
      const place = { file: file.file, line: 1 };
      const all = "comments" in result ? result.comments : [];
      const reason = check.whyNotChecked(all);
      if (reason) tally.skip(place, reason);
      else tally.add(check.job, result, place, (comments) => check.findings(comments, all));
    };
    return { job: check.job, settle };
  };

  try {
    let requests: CheckRequest[] = [];
    for await (const file of paced(files)) requests.push(forFile(file));
    for await (const attempt of paced(attempts)) requests.push(scriptRequest(attempt, { checker, tally, project }));
    while (requests.length > 0) {
      const results = await checker.check(requests);
      requests = [];
      for await (const [{ settle }, result] of paced(results)) requests.push(...[settle(result) ?? []].flat());
    }
  } finally {
    checker.close();
  }
  const scripts = new Set(attempts.map(({ script }) => script).filter((script) => !isGuess(script))).size;
  const checked = tally.result({ files: files.length, scripts, cached: checker.cached }, nix.findings);
  if (!workspace.choice) return checked;
  // A script in a chosen file may take in text from others. A broken rc file concerns every script.
  const isAsked = ({ file, rule }: StageFinding): boolean =>
    !file || rule === `SC${brokenRcFile}` || !workspace.isExcluded(file);
  return { ...checked, findings: checked.findings.filter(isAsked) };
}
