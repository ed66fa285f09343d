import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import { GateError, UsageError } from "../system/errors.js";
import { statEntry } from "../system/file-state.js";
import { findGitRoot, git, nulSeparated } from "../system/git.js";
import { listUnignored } from "../system/walk.js";

/** The tree being checked. All file names are relative to `root`, as findings' are. */
export class Workspace {
  /** `directory` relative to `root`; empty when they are the same. */
  readonly prefix: string;
  private readonly excluded: Ignore;
  private listing: Promise<string[]> | undefined;
  private scanned: Promise<string[]> | undefined;

  constructor(
    /** The git root, or `directory` outside a repository. Absolute, with links resolved. */
    readonly root: string,
    /** The working directory. Absolute, with links resolved. */
    readonly directory: string,
    readonly isRepository: boolean,
    exclude: readonly string[],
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

  /** What the stages scan: regular files in the working directory that `exclude` leaves in, sorted. */
  files(): Promise<string[]> {
    this.scanned ??= this.entries().then((entries) =>
      entries.filter((file) => this.isInside(file) && !this.isExcluded(file) && this.isRegular(file)),
    );
    return this.scanned;
  }

  /** People write patterns from the repository's root or from the working directory, so both count. */
  isExcluded(file: string): boolean {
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
    if (!stats && file.includes("\uFFFD")) {
      throw new GateError(`The name of ${JSON.stringify(file)} is not UTF-8. Rename it, or add it to "exclude".`);
    }
    return stats?.isFile() ?? false;
  }

  private async list(): Promise<string[]> {
    if (!this.isRepository) return listUnignored(this.root).sort();
    const listing = await git(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
    // A file with a merge conflict is listed once for each side, and a nested repository with a final slash.
    return [...new Set(nulSeparated(listing).map((entry) => entry.replace(/\/$/, "")))].sort();
  }
}

export async function openWorkspace(workingDirectory: string, exclude: readonly string[]): Promise<Workspace> {
  const checkoutAdvice = "Check the repository out first, with actions/checkout.";
  if (!existsSync(workingDirectory) || !statSync(workingDirectory).isDirectory()) {
    throw new UsageError(`Input "working-directory" must be a folder, and there is none at ${workingDirectory}.`);
  }
  const directory = realpathSync(workingDirectory);
  if (readdirSync(directory).every((name) => name === ".git")) {
    throw new UsageError(`There is nothing to check: ${directory} is empty. ${checkoutAdvice}`);
  }
  const root = findGitRoot(directory);
  if (root === undefined) return new Workspace(directory, directory, false, exclude);

  const workspace = new Workspace(root, directory, true, exclude);
  const { prefix } = workspace;
  if (prefix && !(await workspace.entries()).some((entry) => entry.startsWith(`${prefix}/`))) {
    throw new UsageError(`There is nothing to check: the repository at ${root} ignores everything in ${prefix}.`);
  }
  return workspace;
}
