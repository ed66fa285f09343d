import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import { GateError, UsageError } from "../system/errors.js";
import { statEntry } from "../system/files/file-state.js";
import { listUnignored } from "../system/files/walk.js";
import { findCheckoutRoot, findGitRoot, git, hasGit, nulSeparated, tryGit } from "../system/git/git.js";
import { isForeignRepository } from "../system/git/git-trust.js";
import { once } from "../system/once.js";
import { wouldBeRead } from "./undecodable-names.js";

/** For `nixgate FILE` and `--staged`, which check some files only. */
export interface FileChoice {
  readonly files: ReadonlySet<string>;
  /** What the tree holds, where that is not what lies in the folder. Sorted. */
  readonly entries?: string[];
}

/** The tree being checked. All file names are relative to `root`, as findings' are. */
export class Workspace {
  /** `directory` relative to `root`; empty when they are the same. */
  readonly prefix: string;
  private readonly excluded: Ignore;
  private listing: Promise<string[]> | undefined;
  private scanned: Promise<string[]> | undefined;

  constructor(
    /** The checkout's root, or `directory` outside one. Absolute, with links resolved. */
    readonly root: string,
    /** The working directory. Absolute, with links resolved. */
    readonly directory: string,
    /** It has a `.git`, and the machine has a git to read it. */
    readonly isRepository: boolean,
    private readonly exclude: readonly string[],
    readonly choice?: FileChoice,
  ) {
    this.prefix = relative(root, directory);
    const patterns = exclude.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
    this.excluded = ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns);
  }

  /** The name that findings use for the working directory's flake.nix, if there is one. */
  get flakeFile(): string | undefined {
    return existsSync(join(this.directory, "flake.nix")) ? join(this.prefix, "flake.nix") : undefined;
  }

  /** Everything under `root` that is tracked, or untracked and not ignored: links, submodules and deleted files too. */
  entries(): Promise<string[]> {
    this.listing ??= this.list();
    return this.listing;
  }

  /** What the stages scan: regular files in the working directory that are not left out, sorted. */
  files(): Promise<string[]> {
    this.scanned ??= this.entries().then((entries) =>
      this.scannable(this.choice ? [...this.choice.files].sort() : entries),
    );
    return this.scanned;
  }

  /**
   * Gives a function for what a run on the whole tree would scan. A finding in a chosen file may depend on any of
   * those, but listing them takes time, so call it only when a finding asks.
   */
  async allFiles(): Promise<() => string[]> {
    const [entries, files] = await Promise.all([this.entries(), this.files()]);
    return this.choice ? once(() => this.scannable([...new Set([...entries, ...files])].sort())) : () => files;
  }

  /** The same part of another tree. `renames` leads from a file's name there to its name here. */
  counterpartIn(root: string, renames: ReadonlyMap<string, string>): Workspace {
    const chosen = this.choice?.files;
    const oldNames = [...renames].flatMap(([old, name]) => (chosen?.has(name) ? old : []));
    const choice = chosen && { files: new Set([...chosen, ...oldNames]) };
    return new Workspace(root, join(root, this.prefix), true, this.exclude, choice);
  }

  /** Whether it is left out: by `exclude`, or because other files were chosen. */
  isExcluded(file: string): boolean {
    return this.choice?.files.has(file) === false || this.matchesExclude(file);
  }

  private scannable(files: readonly string[]): string[] {
    return files.filter((file) => this.isInside(file) && !this.matchesExclude(file) && this.isRegular(file));
  }

  /** People write patterns from the repository's root or from the working directory, so both count. */
  private matchesExclude(file: string): boolean {
    if (this.exclude.length === 0) return false;
    const local =
      this.prefix && this.isInside(file) ? this.excluded.test(file.slice(this.prefix.length + 1)) : undefined;
    const rooted = this.excluded.test(file);
    return local ? (local.ignored || rooted.ignored) && !local.unignored && !rooted.unignored : rooted.ignored;
  }

  /** Whether it is in the working directory. */
  isInside(file: string): boolean {
    return !this.prefix || file.startsWith(`${this.prefix}/`);
  }

  private isRegular(file: string): boolean {
    const stats = statEntry(join(this.root, file));
    if (!stats && file.includes("\uFFFD") && wouldBeRead(this.root, file)) {
      throw new GateError(`The name of ${JSON.stringify(file)} is not UTF-8. Rename it, or add it to "exclude".`);
    }
    return stats?.isFile() ?? false;
  }

  private async list(): Promise<string[]> {
    if (this.choice?.entries) return this.choice.entries;
    if (!this.isRepository) return listUnignored(this.root).sort();
    const listing = await git(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
    // A file with a merge conflict is listed once for each side, and a nested repository with a final slash.
    return [...new Set(nulSeparated(listing).map((entry) => entry.replace(/\/$/, "")))].sort();
  }
}

/** `mayBeEmpty` is for a step that only installs, which may come before the checkout. */
export async function openWorkspace(
  workingDirectory: string,
  exclude: readonly string[],
  mayBeEmpty = false,
): Promise<Workspace> {
  const checkoutAdvice = "Check the repository out first, with actions/checkout.";
  if (!existsSync(workingDirectory) || !statSync(workingDirectory).isDirectory()) {
    throw new UsageError(`Input "working-directory" must be a folder, and there is none at ${workingDirectory}.`);
  }
  const directory = realpathSync(workingDirectory);
  const root = findCheckoutRoot(directory);
  const workspace = new Workspace(root, directory, findGitRoot(root) !== undefined && hasGit(), exclude);
  if (mayBeEmpty) return workspace;

  if (readdirSync(directory).every((name) => name === ".git")) {
    throw new UsageError(`There is nothing to check: ${directory} is empty. ${checkoutAdvice}`);
  }
  if (workspace.isRepository && isForeignRepository(root)) await refuseUntrusted(root);
  const { prefix } = workspace;
  if (prefix && !(await workspace.entries()).some((entry) => entry.startsWith(`${prefix}/`))) {
    throw new UsageError(`There is nothing to check: the repository at ${root} ignores everything in ${prefix}.`);
  }
  return workspace;
}

/** Said here, it is said once, and not by every stage in turn. */
async function refuseUntrusted(root: string): Promise<void> {
  const { code, stderr } = await tryGit(root, ["rev-parse", "--git-dir"]);
  const remedy = /git config .*safe\.directory.*/.exec(stderr)?.[0];
  if (code === 0 || !remedy) return;
  throw new GateError(`Another user owns ${root}, so git and Nix refuse to read it. If you trust it, run: ${remedy}`);
}
