import { GateError } from "../system/errors.js";
import { tryGit } from "../system/git/git.js";
import { listed } from "../system/text/wording.js";
import { type Baseline, checkOutBase, findRevision, nameOfBase } from "./baseline.js";
import { History, shortName } from "./history.js";
import type { Workspace } from "./workspace.js";

const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];

/** The base for the command, which has no event to tell it: `revision`, or else where the checkout left the main branch. */
export function localBaseline(workspace: Workspace, revision?: string): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const history = await History.open(workspace.root);
    if (revision !== undefined) {
      const commit = await findRevision(workspace.root, revision);
      if (!commit) throw new GateError(`"base" names ${revision}, which is no commit of the checkout`);
      return { history, commit, name: nameOfBase(commit, revision) };
    }
    for (const branch of mainBranches) {
      const commit = (await tryGit(workspace.root, ["merge-base", branch, "HEAD"])).stdout.trim();
      if (commit) return { history, commit, name: `${shortName(commit)} of ${branch}` };
    }
    throw new GateError(`the checkout shares no commit with ${listed(mainBranches, "or")}`);
  });
}
