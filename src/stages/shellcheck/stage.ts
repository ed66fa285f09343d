import { paced } from "../../system/pace.js";
import { nixFiles } from "../../workspace/nix-files.js";
import type { StageContext, StageResult } from "../stage.js";
import { Checker, type Job, type Result } from "./checker.js";
import { failedToParse } from "./comments.js";
import {
  type Attempt,
  findNixScripts,
  includedFiles,
  isCertain,
  nextAttempt,
  placeOfScript,
  prepare,
  scriptFindings,
} from "./nix-scripts.js";
import { fileFindings, fileJob, findShellFiles, type ShellFile } from "./shell-files.js";
import { Tally } from "./tally.js";

/** A job, and what to do with its result. That may be to try another. */
interface Request {
  readonly job: Job;
  readonly settle: (result: Result) => Request | undefined;
}

export async function checkShell(context: StageContext): Promise<StageResult> {
  const { workspace, settings, tools, log } = context;
  log.progress("looking for scripts");
  const nix = await nixFiles(workspace);
  const attempts = await findNixScripts(workspace, nix.files);
  const included = new Set(attempts.flatMap(({ rendering }) => includedFiles(rendering)));
  const files = (await findShellFiles(workspace)).filter(({ file }) => !included.has(file));
  if (files.length + attempts.length === 0) {
    if (nix.findings.length === 0) return { notApplicable: "there are no shell scripts" };
    return { note: "no shell scripts in the Nix files that could be read", items: [], findings: nix.findings };
  }

  const checker = new Checker(context, await tools.shellcheck());
  const tally = new Tally(settings.shellcheckSeverity, checker.dependencies, log);
  const forFile = (file: ShellFile): Request => {
    const job = fileJob(file, workspace.root, file.dialect && checker.shellFor(file.dialect));
    const settle = (result: Result): undefined => {
      tally.add(job, result, { file: file.file, line: 1 }, (comments) => fileFindings(file, job.text, comments));
    };
    return { job, settle };
  };
  const forScript = (attempt: Attempt): Request => {
    const prepared = prepare(attempt, checker);
    const settle = (result: Result): Request | undefined => {
      const place = placeOfScript(attempt);
      if ("comments" in result && failedToParse(result.comments) && !isCertain(attempt)) {
        const next = nextAttempt(attempt);
        if (next) return forScript(next);
        tally.skip(
          place,
          attempt.script.guessed ? "it does not parse as shell" : "no stand-in for its interpolations lets it parse",
        );
      } else tally.add(prepared.job, result, place, (comments) => scriptFindings(attempt, prepared, comments));
      return undefined;
    };
    return { job: prepared.job, settle };
  };

  try {
    let requests: Request[] = [];
    for await (const file of paced(files)) requests.push(forFile(file));
    for await (const attempt of paced(attempts)) requests.push(forScript(attempt));
    while (requests.length > 0) {
      const results = await checker.check(requests);
      requests = [];
      for await (const [{ settle }, result] of paced(results)) requests.push(...[settle(result) ?? []].flat());
    }
  } finally {
    checker.close();
  }
  const scripts = new Set(attempts.map(({ script }) => script)).size;
  return tally.result({ files: files.length, scripts, cached: checker.cached }, nix.findings);
}
