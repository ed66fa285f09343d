import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { debug } from "../system/debug.js";
import { UsageError } from "../system/errors.js";
import { statEntry } from "../system/files/file-state.js";
import { temporaryFolder } from "../system/files/temporary.js";
import { git, nulSeparated, tryGit } from "../system/git/git.js";
import type { Completed } from "../system/processes/process.js";
import { count } from "../system/text/wording.js";
import { indexOfCommit } from "./hook.js";

interface Entry {
  readonly file: string;
  /** Its mode, object and stage, as `git update-index --index-info` takes them. */
  readonly info: string;
  /** It is marked skip-worktree or assume-unchanged, so `git status` would not tell of an edit. */
  readonly isUnwatched: boolean;
}

/** What would be committed, and how the checkout differs from it. Names are relative to the git root. */
export interface GitIndex {
  /** Every file of the commit. */
  readonly entries: readonly Entry[];
  /** Those that it adds or changes. */
  readonly staged: readonly string[];
  /** Files with unstaged changes, and untracked files and folders. */
  readonly unstaged: ReadonlySet<string>;
}

const submoduleMode = "160000";

function gitOnIndex(
  root: string,
  args: readonly string[],
  lines: readonly string[] = [],
  index = indexOfCommit(),
): Promise<Completed> {
  const env = { GIT_LFS_SKIP_SMUDGE: "1", ...(index && { GIT_INDEX_FILE: index }) };
  return git(root, args, { env, input: lines.map((line) => `${line}\0`).join("") });
}

export async function readEntries(root: string): Promise<Entry[]> {
  return nulSeparated(await gitOnIndex(root, ["ls-files", "-z", "-v", "--stage"])).map((line) => {
    const tab = line.indexOf("\t");
    return { file: line.slice(tab + 1), info: line.slice(2, tab), isUnwatched: /^[Sa-z]/.test(line) };
  });
}

export function unwatchedIn(entries: readonly Entry[]): Set<string> {
  return new Set(entries.flatMap(({ file, isUnwatched }) => (isUnwatched ? file : [])));
}

export async function readIndex(root: string): Promise<GitIndex> {
  const options = ["-z", "--porcelain", "--no-renames", "--untracked-files=normal", "--ignore-submodules=all"];
  const [status, entries] = await Promise.all([gitOnIndex(root, ["status", ...options]), readEntries(root)]);
  // Each line has two letters: how the index differs from HEAD, and how the checkout differs from the index.
  const withLetters = (letters: RegExp): string[] =>
    nulSeparated(status).flatMap((line) => (letters.test(line.slice(0, 2)) ? line.slice(3).replace(/\/$/, "") : []));
  const [conflict] = withLetters(/U|AA|DD/);
  if (conflict) throw new UsageError(`${conflict} has a merge conflict. Resolve it, and git add it.`);
  // `git add --intent-to-add` lists a file that the commit would not hold.
  const intended = new Set(withLetters(/^ A/));
  return {
    entries: entries.filter(({ file }) => !intended.has(file)),
    staged: withLetters(/^[AMT]/),
    unstaged: new Set(withLetters(/\S$/)),
  };
}

/** git would drop an unwatched file from the index, so none may be among `files`. */
export async function stageFiles(root: string, files: readonly string[]): Promise<void> {
  await gitOnIndex(root, ["update-index", "--add", "--remove", "-z", "--stdin"], files);
}

/**
 * A folder that holds the staged content, as a runner would check it out. Copying thousands of files is slow, so only
 * the folders that lead to `needed` or to an unstaged file are written, and the others are links to the checkout's.
 * Tools that write or follow no links need "all", and get the checkout itself where that is the same.
 */
export async function stagedTree(root: string, index: GitIndex, needed: readonly string[] | "all"): Promise<string> {
  const { entries, unstaged } = index;
  const unwatched = [...unwatchedIn(entries)];
  const hasOtherLineEnds = (await tryGit(root, ["config", "--type=bool", "core.autocrlf"])).stdout.trim() === "true";
  if (needed === "all" && unstaged.size + unwatched.length === 0 && !hasOtherLineEnds) return root;

  // What a sparse checkout leaves out may be most of the repository, and not even downloaded.
  const present = (files: readonly string[]): string[] => files.filter((file) => statEntry(join(root, file)));
  const all = entries.map(({ file }) => file);
  const wanted = needed === "all" ? all : [...needed, ...present(hasOtherLineEnds ? all : unwatched)];
  // An unstaged name may be a folder in the index, which must then be written too.
  const written = new Set([".", ...[...wanted, ...[...unstaged].map((name) => `${name}/`)].flatMap(foldersAbove)]);
  const isLinked = ({ info }: Entry): boolean => needed !== "all" && info.startsWith(submoduleMode);
  const copied = entries.filter((entry) => written.has(dirname(entry.file)) && !isLinked(entry));
  const linked = entries.flatMap(
    (entry) => foldersAbove(entry.file).find((folder) => !written.has(folder)) ?? (isLinked(entry) ? entry.file : []),
  );

  const copy = await writeOut(root, copied);
  for (const folder of new Set(linked)) {
    mkdirSync(dirname(join(copy, folder)), { recursive: true });
    symlinkSync(join(root, folder), join(copy, folder));
  }
  return copy;
}

/** Through an index of our own, as git refuses to write a file that the real one marks skip-worktree. */
async function writeOut(root: string, entries: readonly Entry[]): Promise<string> {
  const [copy, index] = [temporaryFolder("staged"), join(temporaryFolder("index"), "index")];
  debug(`${count(entries.length, "staged file")} go to ${copy}`);
  const settings = ["autocrlf", "splitIndex", "sparseCheckout", "fsmonitor"].map((name) => `core.${name}=false`);
  const plainly = [...settings, "core.hooksPath=/dev/null"].flatMap((setting) => ["-c", setting]);
  const lines = entries.map(({ info, file }) => `${info}\t${file}`);
  await gitOnIndex(root, [...plainly, "update-index", "-z", "--index-info"], lines, index);
  await gitOnIndex(root, [...plainly, "checkout-index", "--all", `--prefix=${copy}/`], [], index);
  return copy;
}

/** `a/b/c.nix` gives `a` and `a/b`. */
export function foldersAbove(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}
