import { createHash } from "node:crypto";
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FileChange } from "../../report/report.js";
import { GateError } from "../../system/errors.js";
import { Copier } from "../../system/files/copier.js";
import { readFileState, statEntry } from "../../system/files/file-state.js";
import { removeTree, temporaryFolder } from "../../system/files/temporary.js";
import { listTree, listUnignored } from "../../system/files/walk.js";
import { git, hasGit, nulSeparated, tryGit } from "../../system/git/git.js";
import { once } from "../../system/once.js";
import { paced } from "../../system/pace.js";
import type { Workspace } from "../../workspace/workspace.js";
import { commitCopy } from "./scratch-git.js";

/** From a file's name to a digest of its contents and mode. */
type Snapshot = Map<string, string>;

/** A copy of the checkout as it stands, for tools to change. */
export class Scratch {
  private readonly folder = temporaryFolder("format");
  readonly root: string;
  readonly directory: string;
  private readonly copier: Copier;
  private readonly inCheckout: Snapshot = new Map();
  private readonly copied: Snapshot = new Map();
  private latest: Snapshot = this.copied;
  /** Submodules and nested repositories. */
  private readonly foreign: string[] = [];
  /** They are there to be read, and what happens to them is not judged. */
  private readonly unjudged = new Set<string>();
  private keepsAccessTimes: boolean | undefined;

  constructor(private readonly workspace: Workspace) {
    // Some generators take the project's name from its folder.
    this.root = join(this.folder, "copy", basename(workspace.root));
    this.directory = join(this.root, workspace.prefix);
    this.copier = new Copier(workspace.root, this.root, "confined");
  }

  /** Copies what is tracked, or untracked and not ignored. */
  readonly fill = once(() => this.copyEntries());

  private async copyEntries(): Promise<void> {
    mkdirSync(this.directory, { recursive: true });
    const entries = await this.workspace.entries();
    for await (const file of paced(entries)) {
      const path = join(this.workspace.root, file);
      // Git still lists the files of a folder that a link has replaced.
      const stats = parentsOf(file).some((parent) => this.copied.has(parent)) ? undefined : statEntry(path);
      if (stats?.isDirectory()) {
        mkdirSync(join(this.root, file), { recursive: true });
        if (existsSync(join(path, ".git"))) this.foreign.push(file);
      } else if (stats?.isFile() || stats?.isSymbolicLink()) {
        this.copier.copy(file, stats);
        const digest = digestOf(join(this.root, file), stats);
        this.copied.set(file, digest);
        this.inCheckout.set(file, stats.isFile() ? digest : digestOf(path, stats));
      }
    }
    if (hasGit()) await commitCopy(this.workspace, this.root, [...this.copied.keys()]);
  }

  /** Adds ignored files and submodules, which tools may need. Gives those that were too large. */
  async addIgnored(): Promise<string[]> {
    const { root, isRepository } = this.workspace;
    const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    const ignored = isRepository ? nulSeparated(await git(root, listing)) : listTree(root).ignored;
    const leftOut: string[] = [];
    for (const entry of [...this.foreign, ...ignored.map((name) => name.replace(/\/$/, ""))].sort()) {
      if (this.isUnjudged(entry)) continue;
      // Git also lists a folder that merely has nothing but ignored files in it, and then those files.
      if (ignored.some((other) => other.startsWith(`${entry}/`) && other !== `${entry}/`)) continue;
      this.unjudged.add(entry);
      const isNeeded = this.foreign.includes(entry) || /^(node_modules|\.?venv)$/.test(basename(entry));
      if (!(await this.copier.copyTree(entry, !isNeeded))) leftOut.push(entry);
    }
    return leftOut;
  }

  /** The files that differ from when this was last asked. It compares contents, as times mislead. */
  async touched(): Promise<string[]> {
    const listing = hasGit()
      ? nulSeparated(await git(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]))
      : listUnignored(this.root);
    const now: Snapshot = new Map();
    for await (const file of paced(new Set([...this.latest.keys(), ...listing]))) {
      const path = join(this.root, file);
      const stats = this.isUnjudged(file) ? undefined : statEntry(path);
      if (stats?.isFile() || stats?.isSymbolicLink()) now.set(file, digestOf(path, stats));
    }
    const before = this.latest;
    this.latest = now;
    return [...new Set([...before.keys(), ...now.keys()])].filter((file) => before.get(file) !== now.get(file));
  }

  /** Makes `files` as they are in the checkout again. */
  async restore(files: readonly string[]): Promise<void> {
    if (files.length === 0) return;
    // Sorted, a link that took a folder's place goes before anything could be removed through it.
    for (const file of files.toSorted()) removeTree(join(this.root, file));
    const copier = new Copier(this.workspace.root, this.root, "confined");
    for (const file of files) {
      const stats = this.copied.has(file) ? statEntry(join(this.workspace.root, file)) : undefined;
      if (stats) copier.copy(file, stats);
    }
    await this.touched();
    // A link that leaves the checkout is copied to a new place each time.
    for (const file of files) if (this.copied.has(file)) this.copied.set(file, this.latest.get(file) ?? "");
  }

  /** For tools that ask `git diff` whether they changed something. */
  async addToIndex(): Promise<void> {
    if (hasGit()) await tryGit(this.root, ["add", "--update"]);
  }

  /** The result gives the files that were read from now on. Undefined where the file system keeps no access times. */
  watchReading(): (() => string[]) | undefined {
    this.keepsAccessTimes ??= probeAccessTimes(this.folder);
    if (!this.keepsAccessTimes) return undefined;
    const paths = [...this.latest.keys()]
      .map((file) => join(this.root, file))
      .filter((path) => statEntry(path)?.isFile());
    paths.forEach(markUnread);
    return () => paths.filter(wasRead);
  }

  /** Takes the copy as it is now for the starting point of files that are new since it was made. */
  async forgiveAdditions(): Promise<void> {
    for (const file of await this.touched()) {
      if (this.copied.has(file)) continue;
      this.unjudged.add(file);
      this.latest.delete(file);
    }
  }

  /** How a file differs from the checkout's, if it does. */
  changeOf(file: string): FileChange | undefined {
    if (this.copied.get(file) === this.latest.get(file)) return undefined;
    const path = join(this.workspace.root, file);
    const stats = statEntry(path);
    if ((stats && !stats.isDirectory() ? digestOf(path, stats) : undefined) !== this.inCheckout.get(file)) {
      throw new GateError(`${file} changed in the checkout while it was being checked. Run the check again.`);
    }
    return { file, before: readFileState(path), after: readFileState(join(this.root, file)) };
  }

  remove(): void {
    removeTree(this.folder);
  }

  private isUnjudged(file: string): boolean {
    return this.unjudged.size > 0 && [file, ...parentsOf(file)].some((name) => this.unjudged.has(name));
  }
}

function markUnread(path: string): void {
  utimesSync(path, 0, statSync(path).mtimeMs / 1000);
}

function wasRead(path: string): boolean {
  return statEntry(path)?.atimeMs !== 0;
}

function probeAccessTimes(folder: string): boolean {
  const probe = join(folder, "probe");
  writeFileSync(probe, "probe");
  markUnread(probe);
  readFileSync(probe);
  return wasRead(probe);
}

function parentsOf(file: string): string[] {
  const parent = dirname(file);
  return parent === "." ? [] : [parent, ...parentsOf(parent)];
}

const chunk = Buffer.allocUnsafe(1 << 20);

function digestOf(path: string, stats: Stats): string {
  if (stats.isSymbolicLink()) return `link ${readlinkSync(path)}`;
  const hash = createHash("sha256");
  const descriptor = openSync(path, "r");
  try {
    for (let length = readSync(descriptor, chunk); length > 0; length = readSync(descriptor, chunk)) {
      hash.update(chunk.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
  return `${stats.mode & 0o100 ? "program" : "file"} ${hash.digest("base64")}`;
}
