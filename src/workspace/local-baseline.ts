import { GateError } from "../system/errors.js";
import { tryGit } from "../system/git.js";
import { listed } from "../system/wording.js";
import { type Baseline, checkOutBase } from "./baseline.js";
import { History, shortName } from "./history.js";
import type { Workspace } from "./workspace.js";

const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];

/** The base for the command, which has no event to tell it: where the checkout left the main branch. */
export function localBaseline(workspace: Workspace): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const history = await History.open(workspace.root);
    for (const branch of mainBranches) {
      const commit = (await tryGit(workspace.root, ["merge-base", branch, "HEAD"])).stdout.trim();
      if (commit) return { history, commit, name: `${shortName(commit)} of ${branch}` };
    }
    throw new GateError(`the checkout shares no commit with ${listed(mainBranches, "or")}`);
  });
}
