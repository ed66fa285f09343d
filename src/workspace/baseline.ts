import { describeError } from "../system/errors.js";
import { tryGit } from "../system/git/git.js";
import { once } from "../system/once.js";
import { cancellation } from "../system/processes/cancel.js";
import { findChangedFiles, findRenames } from "./changes.js";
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
  /** The tracked files that the change adds, alters or removes. */
  changedFiles(): Promise<readonly string[]>;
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
    const changedFiles = once(() => findChangedFiles(history, commit, workspace));
    return { name, commit, root: history.folder, renames, changedFiles };
  } catch (error) {
    return { unavailable: describeError(cancellation.reason ?? error) };
  }
}
