import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { debug } from "../system/debug.js";
import { UsageError } from "../system/errors.js";
import { temporaryFolder } from "../system/files/temporary.js";
import { git, nulSeparated } from "../system/git/git.js";
import type { Completed } from "../system/processes/process.js";
import { count } from "../system/text/wording.js";

/** What would be committed, and how the checkout differs from it. Names are relative to the git root. */
export interface GitIndex {
  /** Every file of the commit, sorted. */
  readonly entries: string[];
  /** Those that it adds or changes. */
  readonly staged: readonly string[];
  /** Files with unstaged changes, and untracked files and folders. */
  readonly unstaged: ReadonlySet<string>;
}

/** `git commit --all` and `git commit FILE` show their hooks an index of their own. */
function gitOnIndex(root: string, args: readonly string[], files: readonly string[] = []): Promise<Completed> {
  const { GIT_INDEX_FILE } = process.env;
  const env = { GIT_LFS_SKIP_SMUDGE: "1", ...(GIT_INDEX_FILE && { GIT_INDEX_FILE }) };
  return git(root, args, { env, input: files.map((file) => `${file}\0`).join("") });
}

export async function readIndex(root: string): Promise<GitIndex> {
  const options = ["-z", "--porcelain", "--no-renames", "--untracked-files=normal", "--ignore-submodules=all"];
  const [status, listing] = await Promise.all([
    gitOnIndex(root, ["status", ...options]),
    gitOnIndex(root, ["ls-files", "-z"]),
  ]);
  // Each line has two letters: how the index differs from HEAD, and how the checkout differs from the index.
  const withLetters = (letters: RegExp): string[] =>
    nulSeparated(status).flatMap((line) => (letters.test(line.slice(0, 2)) ? line.slice(3).replace(/\/$/, "") : []));
  const [conflict] = withLetters(/U|AA|DD/);
  if (conflict) throw new UsageError(`${conflict} has a merge conflict. Resolve it, and git add it.`);
  // `git add --intent-to-add` lists a file that the commit would not hold.
  const intended = new Set(withLetters(/^ A/));
  return {
    entries: nulSeparated(listing)
      .filter((file) => !intended.has(file))
      .sort(),
    staged: withLetters(/^[AMT]/),
    unstaged: new Set(withLetters(/\S$/)),
  };
}

export async function stageFiles(root: string, files: readonly string[]): Promise<void> {
  await gitOnIndex(root, ["update-index", "--add", "--remove", "-z", "--stdin"], files);
}

/**
 * A folder that holds the staged content: the checkout itself where nothing is unstaged, else a copy. Copying
 * thousands of files is slow, so only the folders that lead to `needed` or to an unstaged file are written, and the
 * others are links to the checkout's. Tools that write or follow no links need "all".
 */
export async function stagedTree(root: string, index: GitIndex, needed: readonly string[] | "all"): Promise<string> {
  if (index.unstaged.size === 0) return root;
  // An unstaged name may be a folder in the index, which must then be written too.
  const ends = [...(needed === "all" ? index.entries : needed), ...[...index.unstaged].map((name) => `${name}/`)];
  const written = new Set([".", ...ends.flatMap(foldersAbove)]);
  const files = index.entries.filter((file) => written.has(dirname(file)));
  const linked = new Set(
    index.entries.flatMap((file) => foldersAbove(file).find((folder) => !written.has(folder)) ?? []),
  );
  const copy = temporaryFolder("staged");
  debug(`The checkout has unstaged changes, so ${count(files.length, "staged file")} go to ${copy}`);
  await gitOnIndex(root, ["checkout-index", `--prefix=${copy}/`, "-z", "--stdin"], files);
  for (const folder of linked) {
    mkdirSync(dirname(join(copy, folder)), { recursive: true });
    symlinkSync(join(root, folder), join(copy, folder));
  }
  return copy;
}

/** `a/b/c.nix` gives `a` and `a/b`. */
function foldersAbove(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}
