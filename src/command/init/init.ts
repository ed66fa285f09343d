import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { settingsFileName } from "../../settings/file.js";
import type { Flags } from "../../settings/flags.js";
import { UsageError } from "../../system/errors.js";
import { statEntry } from "../../system/files/file-state.js";
import { readTextOrEmpty } from "../../system/files/read-text.js";
import { findGitRoot, tryGit } from "../../system/git/git.js";
import { readWorkflows, workflowFolder } from "../../workspace/workflows.js";
import { openWorkspace } from "../../workspace/workspace.js";
import { findProject } from "../project.js";
import { nextSteps, whatIsLeft, whatWasCarried } from "./advice.js";
import { Carried } from "./carry/carry.js";
import { readOldJobs } from "./old-jobs.js";
import { surveyRepository } from "./survey.js";
import { settingsText, workflowText } from "./texts.js";

/** `nixgate init` writes a nixgate.toml and a workflow, unless they are there. Gives the lines to print. */
export async function init({ values, switches, operands }: Flags, folder: string): Promise<string[]> {
  const { "working-directory": given, "install-from": _, ...others } = values;
  if (operands.length > 1 || switches.size + Object.keys(others).length > 0) {
    throw new UsageError("nixgate init takes only --working-directory. Edit the files that it writes.");
  }
  const directory = given ? resolve(folder, given) : (findProject(folder) ?? findGitRoot(folder) ?? folder);
  const workspace = await openWorkspace(directory, []);
  const { root } = workspace;
  const workflows = readWorkflows(root);
  const repository = await surveyRepository(workspace, workflows);
  const carried = new Carried(repository, readOldJobs(root, workflows, repository, repository.branch));
  // By its text, so that a workflow which does not parse counts too.
  const adopted = workflows.find(({ file }) => /^[^#\n]*\buses:.*\/nixgate@/m.test(readTextOrEmpty(join(root, file))));
  const files = [
    { path: join(root, repository.folder, settingsFileName), text: settingsText(repository, carried) },
    { path: join(root, adopted?.file ?? `${workflowFolder}/nixgate.yml`), text: workflowText(repository, carried) },
  ];
  const missing = files.filter(({ path }) => !statEntry(path));
  for (const { path, text } of missing) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  }
  // Repositories of dotfiles often ignore everything that they do not list.
  const asked = (workspace.isRepository ? missing : []).map(({ path }) => tryGit(root, ["check-ignore", "-q", path]));
  const isIgnored = (await Promise.all(asked)).some(({ code }) => code === 0);
  const wroteBoth = missing.length === files.length;
  return [
    ...files.map((file) => {
      const name = relative(folder, file.path);
      return missing.includes(file) ? `Wrote ${name}.` : `Kept ${name}, which is there already.`;
    }),
    ...(isIgnored ? ["Git ignores what was written. Stage it with git add --force."] : []),
    ...(wroteBoth ? whatWasCarried(repository, carried) : []),
    ...(wroteBoth || carried.oldJobs.length === 0
      ? []
      : ["What was kept may not do what the old jobs do. To learn which can go, move it away and run init again."]),
    ...whatIsLeft(repository, carried, workflows),
    ...nextSteps(repository, carried, wroteBoth),
  ];
}
