// The change's lines, each with the options that it sets.
import { existsSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { parseNix } from "../../../nix/syntax/parse.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import { reachable } from "../../../system/collections.js";
import { SourceText } from "../../../system/text/source-text.js";
import { type ChangedLines, readWritten } from "../../compare/changed-lines.js";

/** One line of a file, as far as it tells what it is about. */
export interface Statement {
  readonly text: string;
  /** The attribute paths of the bindings that start on it, or else of the one that it is in. A computed name is `*`. */
  readonly paths: readonly (readonly string[])[];
  /** The repository's files that it names. */
  readonly files: readonly string[];
}

/** A line that the change adds or removes. */
export interface Spot extends Statement {
  readonly file: string;
  /** In the change. For a line that is gone, the one that has its place. */
  readonly line: number;
  readonly isGone: boolean;
  readonly block: ChangedLines;
  /** The lines that it brings in, or took along, by naming a file. */
  brought(): readonly Statement[];
}

/** Reads the files of one side. */
export class Statements {
  private readonly known = new Map<string, readonly Statement[]>();

  constructor(private readonly root: string) {}

  of(file: string): readonly Statement[] {
    const statements = this.known.get(file) ?? this.read(file);
    this.known.set(file, statements);
    return statements;
  }

  private read(file: string): Statement[] {
    const text = readWritten(join(this.root, file)) ?? "";
    const lines = text.split(/\r?\n/).map((line) => ({ text: line, paths: [] as string[][], files: [] as string[] }));
    const tree = file.endsWith(".nix") ? parseNix(text).tree : undefined;
    const source = new SourceText(text);
    const lineAt = (offset: number): number => source.position(offset).line - 1;
    const around: string[][] = [];
    const note = (node: Node): void => {
      const here = lines[lineAt(node.start)];
      if (node.kind === "path") here?.files.push(this.fileAt(join(dirname(file), text.slice(node.start, node.end))));
      if (node.kind !== "binding") return;
      const path = pathOf(node);
      here?.paths.push(path);
      for (let at = lineAt(node.start) + 1; at <= lineAt(node.end); at++) around[at] = path;
    };
    if (tree) walk(tree.root, note);
    return lines.map((line, at) => ({ ...line, paths: line.paths.length > 0 ? line.paths : [around[at] ?? []] }));
  }

  private fileAt(path: string): string {
    const inside = join(path, "default.nix");
    return normalize(existsSync(join(this.root, inside)) ? inside : path);
  }
}

function pathOf(start: Node): string[] {
  const path: string[] = [];
  for (let node: Node | undefined = start; node; node = node.parent)
    if (node.kind === "binding") path.unshift(...node.path.map(({ name }) => name ?? "*"));
  return path;
}

export function spotsOf(blocks: readonly ChangedLines[], base: Statements, head: Statements): Spot[] {
  const isCode = ({ text }: Statement): boolean => /^\s*[^\s#]/.test(text);
  return blocks.flatMap((block) => {
    const { file, oldFile, from, to, newFrom, newTo } = block;
    const lines = head.of(file);
    const last = lines.length - Number(lines.at(-1)?.text === "");
    const namedIn = (some: readonly Statement[]): Set<string> => new Set(some.flatMap(({ files }) => files));
    const kept = namedIn(lines.slice(newFrom, newTo)).intersection(namedIn(base.of(oldFile).slice(from, to)));
    const spotFor = (statement: Statement, line: number, side: Statements): Spot => ({
      ...{ ...statement, file, block, line, isGone: side === base },
      brought: () =>
        [
          ...reachedFrom(
            statement.files.filter((named) => !kept.has(named)),
            side,
          ),
        ].flatMap((each) => side.of(each)),
    });
    const come = lines.slice(newFrom, newTo).map((statement, at) => spotFor(statement, newFrom + at + 1, head));
    const gone = base
      .of(oldFile)
      .slice(from, to)
      .map((statement, at) => {
        const line = Math.min(newFrom + at + 1, Math.max(newTo, newFrom + 1), last);
        return spotFor(statement, line, base);
      });
    // A file that is gone has no line to point at. The line that named it has.
    return [...come, ...gone].filter((spot) => isCode(spot) && spot.line > 0);
  });
}

/** These files, and those that they name. */
export function reachedFrom(files: Iterable<string>, side: Statements): Set<string> {
  const isInside = (file: string): boolean => !file.startsWith("..");
  return reachable([...files].filter(isInside), (file) =>
    file.endsWith(".nix") ? side.of(file).flatMap((line) => line.files.filter(isInside)) : [],
  );
}
