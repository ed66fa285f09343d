import { posix } from "node:path";
import type { SourceText } from "../../system/text/source-text.js";
import type { Comment, Expression, Node, Tree } from "../syntax/tree.js";

export interface ParsedFile extends Tree {
  /** Relative to the root. */
  readonly file: string;
  readonly source: SourceText;
  /** It has the extension or the shebang of a nixsh script. */
  readonly isNixsh: boolean;
}

interface Linked {
  readonly parsed: ParsedFile;
  readonly project: ReadonlyMap<string, ParsedFile>;
  /** Those that stand directly before each token. */
  comments?: ReadonlyMap<number, readonly Comment[]>;
}

const byRoot = new WeakMap<Node, Linked>();

/** Lets each node of these files tell its file, and their imports reach each other. */
export function linkFiles(files: readonly ParsedFile[]): void {
  const project = new Map(files.map((parsed) => [parsed.file, parsed]));
  for (const parsed of files) byRoot.set(parsed.root, { parsed, project });
}

function linkedAt(node: Node): Linked {
  let root = node;
  while (root.parent) root = root.parent;
  const linked = byRoot.get(root);
  if (!linked) throw new Error("This Nix file has not been linked.");
  return linked;
}

export function fileOf(node: Node): ParsedFile {
  return linkedAt(node).parsed;
}

/** A path that is written at `node`, made relative to the root. */
export function pathFrom(node: Node, path: string): string {
  return posix.join(posix.dirname(fileOf(node).file), path);
}

/** The expression of the file that `import` would read for this path. */
export function importedBy(path: Expression): Expression | undefined {
  const [part, more] = path.kind === "path" ? path.parts : [];
  if (part?.kind !== "text" || more || /^[/~]/.test(part.value)) return undefined;
  const { project } = linkedAt(path);
  const file = pathFrom(path, part.value);
  return (project.get(file) ?? project.get(posix.join(file, "default.nix")))?.root;
}

export function commentsBefore(node: Node): readonly Comment[] {
  const linked = linkedAt(node);
  linked.comments ??= commentsByNextToken(linked.parsed);
  return linked.comments.get(node.start) ?? [];
}

function commentsByNextToken({ comments, source }: ParsedFile): Map<number, Comment[]> {
  const groups = new Map<number, Comment[]>();
  // Parentheses leave no node, so what follows them is the next token.
  const blank = /[\s(]*/y;
  for (const comment of comments) {
    const group = groups.get(comment.start) ?? [];
    groups.delete(comment.start);
    group.push(comment);
    blank.lastIndex = comment.end;
    blank.test(source.text);
    groups.set(blank.lastIndex, group);
  }
  return groups;
}
