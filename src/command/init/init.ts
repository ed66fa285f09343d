import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { settingsFileName } from "../../settings/file.js";
import type { Flags } from "../../settings/flags.js";
import { UsageError } from "../../system/errors.js";
import { statEntry } from "../../system/files/file-state.js";
import { findGitRoot } from "../../system/git/git.js";
import { openWorkspace } from "../../workspace/workspace.js";
import { findProject } from "../project.js";
import { surveyRepository } from "./survey.js";
import { nextSteps, settingsText, workflowText } from "./texts.js";

/** `nixgate init` writes a nixgate.toml and a workflow, unless they are there. Gives the lines to print. */
export async function init({ values, switches, operands }: Flags, folder: string): Promise<string[]> {
  const { "working-directory": given, "install-from": _, ...others } = values;
  if (operands.length > 1 || switches.size + Object.keys(others).length > 0) {
    throw new UsageError("nixgate init takes only --working-directory. Edit the files that it writes.");
  }
  const directory = given ? resolve(folder, given) : (findProject(folder) ?? findGitRoot(folder) ?? folder);
  const workspace = await openWorkspace(directory, []);
  const repository = await surveyRepository(workspace);
  const workflows = join(workspace.root, ".github/workflows");
  const create = (path: string, text: string): string => {
    if (statEntry(path)) return `Kept ${relative(folder, path)}, which is there already.`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
    return `Wrote ${relative(folder, path)}.`;
  };
  return [
    create(join(workspace.root, repository.folder, settingsFileName), settingsText(repository)),
    create(workflowUsingNixgate(workflows) ?? join(workflows, "nixgate.yml"), workflowText(repository)),
    "",
    ...nextSteps(repository),
  ];
}

function workflowUsingNixgate(folder: string): string | undefined {
  const files = existsSync(folder) ? readdirSync(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
  const usesNixgate = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isFile() === true &&
    /^[^#\n]*\buses:.*\/nixgate@/m.test(readFileSync(path, "utf8"));
  return files.map((name) => join(folder, name)).find(usesNixgate);
}
