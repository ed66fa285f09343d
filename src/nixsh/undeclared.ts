import { basename } from "node:path";
import { boundValue, dottedName } from "../nix/syntax/query.js";
import type { Expression, Lambda, NixString, Span } from "../nix/syntax/tree.js";
import { hole } from "../shell/outline.js";
import { type Read, variableUse } from "../shell/variables.js";
import { GateError } from "../system/errors.js";
import { parseShebang } from "../system/shebang.js";
import { literalPath } from "./evaluation/neighbours.js";
import { commandOf, readHead, readNixSource, resultOf } from "./script.js";
import { isShell } from "./values/shell-text.js";

/** Stands for shell code that the source does not show. */
const unknownCode = "eval";
/** Bounds the text of a script whose fragments use one another over and over. */
const maxLength = 4 << 20;

/**
 * The reads of variables that a script does not declare, set or give a default, with their offsets in `text`.
 * `nix` is the tree of a nixsh script, and its absolute path, from which its imports are read. Without it, the
 * text is an sbash script. Scripts for other interpreters give nothing.
 */
export function undeclaredReads(text: string, nix?: { readonly root: Expression; readonly file: string }): Read[] {
  if (!nix) return unhandledReads(text, parseShebang(text)?.args.map((arg) => arg.text) ?? []);
  const lambda = resultOf(nix.root);
  if (lambda.kind !== "lambda" || !lambda.pattern || !isShell(basename(commandOf(text)[0] ?? ""))) return [];
  const sketch = new Sketch(lambda);
  sketch.add(lambda.body, nix.file, true);
  const declared = lambda.pattern.map(({ name }) => name);
  const reads = unhandledReads(sketch.text, declared).flatMap(({ name, start, end }) => {
    const [first, last] = [sketch.origins[start], sketch.origins[end - 1]];
    // A name that runs into an interpolation is not the whole name.
    return first && last && sketch.text[end] !== hole ? [{ name, start: first.start, end: last.end }] : [];
  });
  // A fragment may be used twice.
  return [...new Map(reads.map((read) => [read.start, read])).values()].sort((a, b) => a.start - b.start);
}

function unhandledReads(text: string, declared: readonly string[]): Read[] {
  const { reads, handled, unknownFrom } = variableUse(text.replaceAll("\r", " "));
  return reads.filter(({ name, start }) => start < unknownFrom && !handled.has(name) && !declared.includes(name));
}

/** A nixsh script's shell text, as far as its source shows it. Both arms of a condition are in it. */
class Sketch {
  text = "";
  /** For each character, where it is written. Absent for what is not in the script's own file. */
  readonly origins: (Span | undefined)[] = [];
  private readonly open = new Set<Expression | string>();

  constructor(private readonly lambda: Lambda) {}

  private append(text: string, origin?: (index: number) => Span): void {
    this.text += text;
    for (let index = 0; index < text.length; index++) this.origins.push(origin?.(index));
  }

  /** Adds an expression that stands for whole commands. */
  add(expression: Expression, file: string, isOwn: boolean): void {
    const node = resultOf(expression);
    const parts = partsOf(node);
    const imported =
      node.kind === "call" && dottedName(node.callee).at(-1) === "import" ? literalPath(node.args[0], file) : undefined;
    const key = imported ?? node;
    if (this.open.has(key) || this.open.size > 100 || this.text.length > maxLength) {
      this.append(unknownCode);
      return;
    }
    this.open.add(key);
    if (node.kind === "string") this.addString(node, file, isOwn);
    else if (imported) this.addImport(imported);
    else if (!parts) this.append(this.isProgram(node) ? hole : unknownCode);
    for (const [index, part] of parts?.entries() ?? []) {
      if (index > 0 && node.kind !== "binary") this.append("\n");
      this.add(part, file, isOwn);
    }
    this.open.delete(key);
  }

  private addString({ parts }: NixString, file: string, isOwn: boolean): void {
    for (const [index, part] of parts.entries()) {
      if (part.kind === "text") {
        for (const { text, start, end } of part.runs) {
          const origin = (at: number): Span =>
            text.length === end - start ? { start: start + at, end: start + at + 1 } : { start, end };
          this.append(text, isOwn ? origin : undefined);
        }
        continue;
      }
      const next = parts[index + 1];
      const startsLine = /(?:^|[\n;])[ \t]*$/.test(this.text.slice(-200));
      const endsLine = next?.kind !== "text" || /^[ \t\r]*(?:[\n;#]|$)/.test(next.value);
      if (startsLine && endsLine) this.add(part.expression, file, isOwn);
      else this.append(hole);
    }
  }

  private addImport(path: string): void {
    try {
      const source = readHead(path) === undefined ? undefined : readNixSource(path);
      const result = source && resultOf(source.root);
      if (result) this.add(result.kind === "lambda" ? result.body : result, source.file, false);
      else this.append(unknownCode);
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      this.append(unknownCode);
    }
  }

  /** Whether it gives a program's path, and so sets nothing in this shell. */
  private isProgram(node: Expression): boolean {
    if (node.kind === "variable") return node.definition?.parent === this.lambda;
    const callee = node.kind === "call" ? dottedName(node.callee).at(-1) : undefined;
    return node.kind === "path" || /^(?:getExe|write|compile|call|wrapper)/.test(callee ?? "");
  }
}

/** The expressions whose texts may make up that of `node`, where the source shows them all. */
function partsOf(node: Expression): readonly Expression[] | undefined {
  if (node.kind === "if") return [node.whenTrue, node.whenFalse];
  if (node.kind === "binary" && node.operator === "+") return [node.left, node.right];
  if (node.kind === "call" && dottedName(node.callee).at(-1) === "optionalString") return node.args.slice(1);
  const value = node.kind === "variable" ? boundValue(node) : undefined;
  return value && [value];
}
