import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseNix } from "../../nix/syntax/parse.js";
import { namesAround } from "../../nix/syntax/query.js";
import type { Node } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import { statEntry } from "../../system/files/file-state.js";
import { once } from "../../system/once.js";
import { readWritten } from "../compare/changed-lines.js";
import { isSameFile } from "../compare/own-files.js";
import type { Step } from "../graph/graph.js";
import { splitName } from "../graph/versions.js";

/** Tells the packages that the repository defines from those that it takes from an input, also if it alters those. */
export class OwnPackages {
  private readonly byBaseName = once(() => Map.groupBy(this.files, (file) => basename(file)));
  private readonly defined = once(
    () => new Set(this.files.flatMap((file) => (file.endsWith(".nix") ? definedIn(join(this.root, file)) : []))),
  );

  constructor(
    private readonly root: string,
    private readonly files: readonly string[],
    /** The derivations of the flake's `packages`. */
    private readonly offered: ReadonlySet<string>,
  ) {}

  has(derivation: string, { name, src }: Step): boolean {
    // A library's name starts with its language, as python3.13-requests does.
    const names = [name, name.replace(/^[a-z]+[\d.]+-/, "")];
    return (
      this.offered.has(derivation) || (!!src && this.isCopy(src)) || names.some((each) => this.defined().has(each))
    );
  }

  /** Whether a source is made of the repository's files. It may be filtered, so the files of one folder must do. */
  private isCopy(source: string): boolean {
    if (!statEntry(source)?.isDirectory()) {
      const alike = this.byBaseName().get(basename(source).slice(33)) ?? [];
      return alike.some((file) => isSameFile(source, join(this.root, file)));
    }
    const entries = readdirSync(source, { withFileTypes: true });
    const names = entries.flatMap((entry) => (entry.isFile() ? entry.name : []));
    if (names.length === 0)
      return entries.some((entry) => entry.isDirectory() && this.isCopy(join(source, entry.name)));
    const folders = (this.byBaseName().get(names[0] ?? "") ?? []).map((file) => join(this.root, dirname(file)));
    return folders.some((folder) => names.every((name) => isSameFile(join(source, name), join(folder, name))));
  }
}

/** The names that a file gives to packages: each `pname`, and each `name` beside a `src`. */
function definedIn(file: string): string[] {
  const text = readWritten(file) ?? "";
  const root = /\b(?:pname|src)\b/.test(text) ? parseNix(text).tree?.root : undefined;
  const keyOf = (node: Node): string | undefined =>
    node.kind === "binding" && node.path.length === 1 ? node.path[0]?.name : undefined;
  const names: string[] = [];
  const note = (node: Node): void => {
    if (node.kind !== "binding" || node.value.kind !== "string") return;
    const hasSource = (): boolean =>
      node.parent?.kind === "set" && node.parent.members.some((each) => keyOf(each) === "src");
    const [start] = node.value.parts;
    if (
      !start ||
      start.kind === "interpolation" ||
      !(keyOf(node) === "pname" || (keyOf(node) === "name" && hasSource()))
    )
      return;
    const isAltering = namesAround(node).some((name) => /^override|^fetch/.test(name));
    if (!isAltering) names.push(keyOf(node) === "pname" ? start.value : splitName(start.value.replace(/-$/, "")).name);
  };
  if (root) walk(root, note);
  return names;
}
