import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { listUnignored } from "../../system/files/walk.js";
import { findGitRoot, hasGit, nulSeparated, tryGit } from "../../system/git/git.js";
import { once } from "../../system/once.js";
import { type Position, SourceText } from "../../system/text/source-text.js";
import type { Flake } from "../flake.js";
import { isAtLeast, type Nix, runNix } from "../nix.js";
import { parseNix } from "../syntax/parse.js";
import type { Expression } from "../syntax/tree.js";
import type { NixPosition } from "./errors.js";

/** `file` is relative to the flake's root. */
export interface Place extends Position {
  readonly file: string;
}

export interface SourceFile {
  readonly file: string;
  readonly source: SourceText;
  readonly root: Expression;
}

/** A source tree in the store, and a path below it. A copy of `./.` has two hashes. */
const storedSource = /^(\/.*?\/(?:[0-9a-z]{32}-)+source)\/(.+)$/s;

/** The user's files, and the ways back to them from the paths that Nix prints. It does no work until asked. */
export class FlakeSources {
  private readonly texts = new Map<string, SourceText | undefined>();
  private readonly roots = new Map<string, Expression | undefined>();
  private readonly trees = new Map<string, Promise<boolean>>();
  private readonly gitAnswers = new Map<string, Promise<string[]>>();

  /** The flake's flake.nix, or the file that stands for it, relative to the root. */
  readonly flakeFile: string;

  constructor(readonly flake: Flake) {
    this.flakeFile = flake.entry ?? join(relative(flake.root, flake.folder), "flake.nix");
  }

  /** The files that Nix sees, relative to the root. */
  readonly files = once(async (): Promise<string[]> => {
    const { root } = this.flake;
    return findGitRoot(root) && hasGit() ? this.askGit(["ls-files", "-z"]) : listUnignored(root);
  });

  /** The entries that a git command lists with `-z`. None outside a repository. */
  askGit(args: readonly string[]): Promise<string[]> {
    const { root } = this.flake;
    const ask = async (): Promise<string[]> =>
      findGitRoot(root) && hasGit() ? nulSeparated(await tryGit(root, args)) : [];
    const answer = this.gitAnswers.get(args.join(" ")) ?? ask();
    this.gitAnswers.set(args.join(" "), answer);
    return answer;
  }

  /** Undefined unless `file` is a regular file. */
  read(file: string): SourceText | undefined {
    if (!this.texts.has(file)) {
      const text = readRegular(join(this.flake.root, file));
      this.texts.set(file, text === undefined ? undefined : new SourceText(text));
    }
    return this.texts.get(file);
  }

  /** The Nix files whose text is `wanted`, which spares parsing the others. */
  async parsed(wanted: (text: string) => boolean): Promise<SourceFile[]> {
    return (await this.files()).flatMap((file) => {
      const source = file.endsWith(".nix") ? this.read(file) : undefined;
      return (source && wanted(source.text) ? this.parse(file) : undefined) ?? [];
    });
  }

  /** Undefined unless `file` is a Nix file that parses. */
  parse(file: string): SourceFile | undefined {
    const source = file.endsWith(".nix") ? this.read(file) : undefined;
    if (!source) return undefined;
    if (!this.roots.has(file)) this.roots.set(file, parseNix(source.text).tree?.root);
    const root = this.roots.get(file);
    return root && { file, source, root };
  }

  /** The name in the user's tree of a path that Nix printed, which need not exist. Undefined for an input's path. */
  async fileOf(path: string): Promise<string | undefined> {
    const { root } = this.flake;
    const [, tree, stored] = storedSource.exec(path) ?? [];
    if (tree !== undefined && tree !== root) return (await this.isOurs(tree)) ? stored : undefined;
    if (path.startsWith(`${root}/`)) return relative(root, path);
    const [, url, shown] = /^«(?:git\+file:\/\/|path:)([^?»]*)[^»]*»\/(.+)$/s.exec(path) ?? [];
    return url === root || url === encodeURI(root) ? shown : undefined;
  }

  async placeOf({ path, line, column }: NixPosition): Promise<Place | undefined> {
    const file = await this.fileOf(path);
    const source = file === undefined ? undefined : this.read(file);
    if (file === undefined || !source) return undefined;
    const before = Buffer.from(source.line(line)).subarray(0, Math.max(column - 1, 0));
    return { file, line, column: [...before.toString()].length + 1 };
  }

  private isOurs(tree: string): Promise<boolean> {
    const verdict = this.trees.get(tree) ?? this.identify(tree);
    this.trees.set(tree, verdict);
    return verdict;
  }

  /** Every input is a `-source` with a flake.nix too, so the name proves nothing, but the contents do. */
  private async identify(tree: string): Promise<boolean> {
    const { nix, entry } = this.flake;
    const stored = await readStored(nix, join(tree, this.flakeFile));
    if (stored !== undefined) return isSameText(stored, this.read(this.flakeFile)?.text);
    if (entry !== undefined || !isAtLeast(nix.version, "2.26")) return false;
    return (await this.prefetched()).includes(JSON.stringify(tree));
  }

  /** The newest Nix names the tree without copying it to the store. */
  private readonly prefetched = once(async (): Promise<string> => {
    const { nix, folder, reference } = this.flake;
    return (await runNix(nix, ["flake", "prefetch", "--json", reference], { cwd: folder })).stdout;
  });
}

/** Larger files are data, in which no place is worth finding. */
const largestSource = 16 << 20;

export function readRegular(path: string): string | undefined {
  try {
    const status = statSync(path);
    return status.isFile() && status.size <= largestSource ? readFileSync(path, "utf8") : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a file in the store, which may be elsewhere than its paths say. */
export async function readStored(nix: Nix, path: string): Promise<string | undefined> {
  const text = readRegular(path);
  if (text !== undefined) return text;
  const { code, stdout } = await runNix(nix, ["store", "cat", path]);
  return code === 0 ? stdout : undefined;
}

/** Git may turn line endings as it checks out. */
export function isSameText(stored: string, checkedOut: string | undefined): boolean {
  return stored.replaceAll("\r", "") === checkedOut?.replaceAll("\r", "");
}
