import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { git, nulSeparated, tryGit } from "../../system/git/git.js";
import type { Completed } from "../../system/processes/process.js";
import type { Workspace } from "../../workspace/workspace.js";

/** The user's hooks, filters and signing have no business in our copy. */
const env = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "nixgate",
  GIT_AUTHOR_EMAIL: "nixgate@example.invalid",
  GIT_COMMITTER_NAME: "nixgate",
  GIT_COMMITTER_EMAIL: "nixgate@example.invalid",
};

/**
 * Makes `folder` a clean repository of `files`, as tools ask git which files there are and what changed.
 * It borrows the checkout's history, for generators that read it, and none of its settings or credentials.
 */
export async function commitCopy(workspace: Workspace, folder: string, files: readonly string[]): Promise<void> {
  const inCopy = (args: string[], input?: string): Promise<Completed> => git(folder, args, { env, input });
  if (workspace.isRepository) await borrowHistory(workspace.root, folder);
  else await inCopy(["init", "--quiet", "--template="]);
  // This fails, harmlessly, before a first commit.
  await tryGit(folder, ["read-tree", "HEAD"], { env });
  await tryGit(folder, ["update-index", "-q", "--refresh"], { env });
  const committed = new Set(nulSeparated(await inCopy(["ls-files", "-z"])));
  const edited = nulSeparated(await inCopy(["diff-files", "-z", "--name-only"]));
  const uncommitted = [...edited, ...files.filter((file) => !committed.has(file))];
  if (uncommitted.length === 0) return;
  await inCopy(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], `${uncommitted.join("\0")}\0`);
  await inCopy(["-c", "gc.auto=0", "commit", "--quiet", "--allow-empty", "--message=Uncommitted work"]);
}

async function borrowHistory(root: string, folder: string): Promise<void> {
  const [about, references] = await Promise.all([
    git(root, ["rev-parse", "--show-object-format", "--git-common-dir"]),
    tryGit(root, ["show-ref", "--head"]),
  ]);
  const [, format, common = ""] = /^(\w+)\n(.*)\n$/s.exec(about.stdout) ?? [];
  await git(folder, ["init", "--quiet", "--template=", `--object-format=${format}`], { env });
  const [theirs, ours] = [resolve(root, common), join(folder, ".git")];
  const place = (name: string): string => {
    mkdirSync(dirname(join(ours, name)), { recursive: true });
    return join(ours, name);
  };
  // Quoted as git does, the path may hold any character.
  writeFileSync(place("objects/info/alternates"), `${JSON.stringify(join(theirs, "objects"))}\n`);
  for (const name of ["shallow", "info/exclude"]) {
    if (existsSync(join(theirs, name))) copyFileSync(join(theirs, name), place(name));
  }
  const [, head, others = ""] = /^(\w+) HEAD\n(.*)$/s.exec(references.stdout) ?? [];
  if (!head) return;
  writeFileSync(place("HEAD"), `${head}\n`);
  writeFileSync(place("packed-refs"), others);
}
