import { join } from "node:path";
import { isSameState, readFileState } from "../system/files/file-state.js";
import { findGitRoot, git, nulSeparated, tryGit } from "../system/git/git.js";
import type { History } from "./history.js";
import type { Workspace } from "./workspace.js";

/**
 * The files that differ between a commit, which is checked out in `history`, and the tracked files as they are now, so
 * that a change need not be committed. A submodule counts as one file.
 */
export async function findChangedFiles(history: History, commit: string, workspace: Workspace): Promise<string[]> {
  const { root } = workspace;
  const env = { GIT_ALTERNATE_OBJECT_DIRECTORIES: join(history.folder, ".git/objects") };
  const isCheckout = findGitRoot(root) === root;
  const suspects = isCheckout
    ? nulSeparated(await git(root, ["diff-index", "-z", "--name-only", commit, "--"], { env }))
    : [...nulSeparated(await history.git(["ls-files", "-z"])), ...(await workspace.entries())];
  // Git also lists a file that was only touched, as it may not refresh the user's index.
  return [...new Set(suspects)].filter((file) => {
    const [before, after] = [history.folder, root].map((folder) => readFileState(join(folder, file)));
    return before || after ? !isSameState(before, after) : isCheckout;
  });
}

export async function isCheckedOut(commit: string, { root }: Workspace): Promise<boolean> {
  return (await tryGit(root, ["rev-parse", "HEAD"])).stdout.trim() === commit;
}

/** From a file's name in the commit to its name now. A rename need not be committed, or even staged. */
export async function findRenames(history: History, base: string, workspace: Workspace): Promise<Map<string, string>> {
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
