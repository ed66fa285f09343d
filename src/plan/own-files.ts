import { existsSync, lstatSync, readFileSync, readlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { nulSeparated, tryGit } from "../system/git.js";
import type { BaseTree } from "../workspace/baseline.js";

/** In bytes. */
const shortFile = 64;

/** The repository's files that the change touches, and the way from a copy in the store back to them. */
export class ChangedFiles {
  private readonly found = new Map<string, readonly string[]>();

  private constructor(
    /** Relative to the root. */
    readonly names: readonly string[],
    readonly root: string,
    private readonly baseRoot: string,
  ) {}

  /** Compares with the files as they are, so that a change need not be committed. */
  static async between(base: BaseTree, root: string): Promise<ChangedFiles> {
    const env = { GIT_ALTERNATE_OBJECT_DIRECTORIES: join(base.root, ".git/objects") };
    const listing = await tryGit(root, ["diff-index", "-z", "--name-only", base.commit, "--"], { env });
    // Git also lists a file that was only touched, as it may not refresh the user's index.
    const names = nulSeparated(listing).filter((file) => {
      const [was, is] = [contentOf(join(base.root, file)), contentOf(join(root, file))];
      return !was || !is || !was.equals(is);
    });
    return new ChangedFiles(names, root, base.root);
  }

  /** The changed files that a source in the store holds. It may be one file, a folder, or a filtered tree. */
  within(source: string): readonly string[] {
    const known = this.found.get(source) ?? this.names.filter((file) => this.holds(source, file));
    this.found.set(source, known);
    return known;
  }

  /** As `./.` is, in which every commit changes something. */
  isWholeRepository(source: string): boolean {
    return ["flake.nix", "default.nix"].some((file) => isSameFile(join(source, file), join(this.root, file)));
  }

  private holds(source: string, file: string): boolean {
    const name = basename(source).replace(/^(?:[0-9a-z]{32}-)+/, "");
    const folders = file.split("/");
    const original = join(this.root, file);
    // A copy of one file may have another name, but two short files are often alike by chance.
    const mayBeIt = name === basename(file) || (contentOf(original)?.length ?? 0) > shortFile;
    const copies = [...(mayBeIt ? [source] : []), ...folders.map((_, at) => join(source, ...folders.slice(at)))];
    if (existsSync(original)) return copies.some((path) => isSameFile(path, original));
    // A file that is gone leaves no trace in the new copy, so only the copy's name can tell.
    const wasInside = folders.slice(0, -1).includes(name) || this.isWholeRepository(source);
    return wasInside && existsSync(join(this.baseRoot, file));
  }
}

function isSameFile(copy: string, original: string): boolean {
  const content = contentOf(copy);
  return content !== undefined && contentOf(original)?.equals(content) === true;
}

/** With its kind and its executable bit, which Nix keeps too. Undefined for anything but a file or a link. */
function contentOf(path: string): Buffer | undefined {
  try {
    const status = lstatSync(path);
    if (status.isSymbolicLink()) return Buffer.from(`link ${readlinkSync(path)}`);
    return status.isFile() ? Buffer.concat([Buffer.of(status.mode & 0o100), readFileSync(path)]) : undefined;
  } catch {
    return undefined;
  }
}
