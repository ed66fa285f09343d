import { createHash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { once } from "../../system/once.js";
import type { BaseTree } from "../../workspace/baseline.js";

/** In bytes. */
const shortFile = 64;

/** The repository's files that the change touches, and the way from a copy in the store back to them. */
export class ChangedFiles {
  private readonly found = new Map<string, readonly string[]>();
  private readonly byContent = once(() => Map.groupBy(this.names, (file) => contentOf(join(this.root, file))));

  private constructor(
    /** Relative to the root. */
    readonly names: readonly string[],
    readonly root: string,
    readonly baseRoot: string,
  ) {}

  static async between(base: BaseTree, root: string): Promise<ChangedFiles> {
    return new ChangedFiles(await base.changedFiles(), root, base.root);
  }

  /** The changed files that a source in the store holds. It may be one file, a folder, or a filtered tree. */
  within(source: string): readonly string[] {
    const known = this.found.get(source) ?? this.search(source);
    this.found.set(source, known);
    return known;
  }

  /** As `./.` is, in which every commit changes something. */
  isWholeRepository(source: string): boolean {
    return ["flake.nix", "default.nix"].some((file) => isSameFile(join(source, file), join(this.root, file)));
  }

  private search(source: string): string[] {
    const name = basename(source).replace(/^(?:[0-9a-z]{32}-)+/, "");
    const content = contentOf(source);
    if (content !== undefined) {
      const alike = this.byContent().get(content) ?? [];
      const named = alike.filter((file) => basename(file) === name);
      // A copy may have another name, but two short files are often alike by chance.
      return named.length > 0 || lstatSync(source).size <= shortFile ? named : alike;
    }
    const entries = new Set(existsSync(source) ? readdirSync(source) : []);
    const isWhole = this.isWholeRepository(source);
    const gone = new Set(this.byContent().get(undefined));
    return this.names.filter((file) => {
      const folders = file.split("/");
      // A file that is gone leaves no trace in the new copy, so only the copy's name can tell.
      if (gone.has(file)) return isWhole || folders.slice(0, -1).includes(name);
      const isCopy = (top: string, at: number): boolean =>
        entries.has(top) && isSameFile(join(source, ...folders.slice(at)), join(this.root, file));
      return folders.some(isCopy);
    });
  }
}

export function isSameFile(copy: string, original: string): boolean {
  const content = contentOf(copy);
  return content !== undefined && content === contentOf(original);
}

/** A hash, which also has the kind and the executable bit, as Nix keeps those. Undefined for a folder, or nothing. */
function contentOf(path: string): string | undefined {
  try {
    const status = lstatSync(path);
    if (status.isSymbolicLink()) return `link ${readlinkSync(path)}`;
    return status.isFile()
      ? `${status.mode & 0o100} ${createHash("sha256").update(readFileSync(path)).digest("hex")}`
      : undefined;
  } catch {
    return undefined;
  }
}
