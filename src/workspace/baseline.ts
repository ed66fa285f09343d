import { join } from "node:path";
import { describeError } from "../system/errors.js";
import { nulSeparated, tryGit } from "../system/git/git.js";
import { cancellation } from "../system/processes/cancel.js";
import { type History, shortName } from "./history.js";
import type { Workspace } from "./workspace.js";

/** The tree that a change is compared with, or why there is none. */
export type Baseline = BaseTree | { readonly unavailable: string };

export interface BaseTree {
  /** What to call it, such as "origin/main". */
  readonly name: string;
  readonly commit: string;
  /** A temporary repository that stands where the git root does. */
  readonly root: string;
  /** From a file's name in the base to its name now. */
  readonly renames: ReadonlyMap<string, string>;
}

export interface BaseCommit {
  readonly history: History;
  readonly commit: string;
  readonly name: string;
}

/** The commit that the input `base` names, if the checkout has it. */
export async function findRevision(root: string, revision: string): Promise<string | undefined> {
  for (const name of [revision, `origin/${revision}`]) {
    const { code, stdout } = await tryGit(root, [
      "rev-parse",
      "--quiet",
      "--verify",
      "--end-of-options",
      `${name}^{commit}`,
    ]);
    if (code === 0) return stdout.trim();
  }
  return undefined;
}

export function nameOfBase(commit: string, revision: string): string {
  return commit.startsWith(revision) ? shortName(commit) : `${shortName(commit)} (${revision})`;
}

/** Checks out the commit that `find` gives. Whatever goes wrong is the reason that there is no base. */
export async function checkOutBase(workspace: Workspace, find: () => Promise<BaseCommit>): Promise<Baseline> {
  try {
    const { history, commit, name } = await find();
    const [renames] = await Promise.all([
      findRenames(history, commit, workspace),
      history.git(["read-tree", "--reset", "-u", commit], { env: { GIT_LFS_SKIP_SMUDGE: "1" } }),
    ]);
    return { name, commit, root: history.folder, renames };
  } catch (error) {
    return { unavailable: describeError(cancellation.reason ?? error) };
  }
}

/** Compares with the files as they are, so that a rename need not be committed. */
async function findRenames(history: History, base: string, workspace: Workspace): Promise<Map<string, string>> {
  const env = { GIT_INDEX_FILE: join(history.folder, ".git/renames-index"), GIT_WORK_TREE: workspace.root };
  // The entries name no real blob. Having no file times either, they make git read the files themselves.
  const input = (await workspace.files()).map((file) => `100644 ${base}\t${file}\0`).join("");
  await history.git(["update-index", "-z", "--index-info"], { env, input });
  const options = ["-z", "--name-status", "--find-renames", "-l0", "--diff-filter=R"];
  const fields = nulSeparated(await history.git(["diff-index", ...options, base], { env }));
  const renames = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) renames.set(fields[at + 1] ?? "", fields[at + 2] ?? "");
  return renames;
}
