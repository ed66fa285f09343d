// The lint rules run no Nix. They work on a sketch: the shell text that a nixsh script's source shows.
import { parseNix } from "../nix/syntax/parse.js";
import { boundValue, calleeName, dottedName, stringValue } from "../nix/syntax/query.js";
import type { Expression, Lambda, NixString, Span } from "../nix/syntax/tree.js";
import { hole } from "../shell/outline.js";
import { GateError } from "../system/errors.js";
import type { Escaping } from "./code/traced-text.js";
import { isPackageSet } from "./evaluation/instrument.js";
import { literalPath } from "./evaluation/named-files.js";
import { joiners } from "./evaluation/text-flow.js";
import { sourceOf } from "./evaluation/value-parts.js";
import { readHead, readNixSource, resultOf, variablesOf } from "./script.js";

/** Stands for shell code that the source does not show. Like `eval`, that may set any variable. */
const unknownCode = "eval";
/** Bounds the text of a script whose fragments use one another over and over. */
const maxLength = 4 << 20;

const escapings = new Map<string, Escaping>(Object.entries({ escapeShellArg: "shell", toJSON: "json" } as const));

/** A declared variable that Nix writes into the text. */
interface Interpolated extends Span {
  readonly name: string;
  readonly escaping?: Escaping;
}

/** A nixsh script's tree, and its absolute path, from which its imports are read. */
export interface ParsedScript {
  readonly root: Expression;
  readonly file: string;
}

interface ScriptSketch {
  readonly text: string;
  readonly declared: readonly string[];
  /** By the offsets of their holes. */
  readonly interpolated: ReadonlyMap<number, Interpolated>;
  /** Where a stretch of `text` is written, if that is in the script's own file. */
  place(start: number, end: number): Span | undefined;
}

/**
 * Sketches the script whose source is `text`, unless it is none. With `followsValues`, the sketch also has what is
 * interpolated inside a line, and knows which holes are declared variables.
 */
export function sketchScript(
  text: string,
  { root, file }: ParsedScript,
  followsValues = false,
): ScriptSketch | undefined {
  // The interpreter reads CRLF as LF, and only then does Nix take a string's indentation off.
  const dropped = [...text.matchAll(/\r(?=\n)/g)].map(({ index }, count) => index - count);
  const parsed = dropped.length > 0 ? parseNix(text.replaceAll("\r\n", "\n"), ["nixsh"]).tree?.root : root;
  const lambda = parsed && resultOf(parsed);
  if (lambda?.kind !== "lambda" || !lambda.pattern) return undefined;
  const sketch = new Sketch(lambda, followsValues);
  sketch.add(lambda.body, file, true);
  const { interpolated, origins } = sketch;
  const inSource = (offset: number): number => offset + dropped.filter((at) => at < offset).length;
  return {
    text: sketch.text,
    declared: variablesOf(lambda).map(({ name }) => name),
    interpolated,
    place(start: number, end: number): Span | undefined {
      const [first, last] = [interpolated.get(start) ?? origins[start], interpolated.get(end - 1) ?? origins[end - 1]];
      return first && last && { start: inSource(first.start), end: inSource(last.end) };
    },
  };
}

/** A nixsh script's shell text, as far as its source shows it. Both arms of a condition are in it. */
class Sketch {
  text = "";
  /** For each character, where it is written. Absent for what is not in the script's own file. */
  readonly origins: (Span | undefined)[] = [];
  readonly interpolated = new Map<number, Interpolated>();
  /** What is being added, so that a definition which refers to itself ends. */
  private readonly open = new Set<Expression | string>();

  constructor(
    private readonly lambda: Lambda,
    private readonly followsValues: boolean,
  ) {}

  private append(text: string, origin?: (index: number) => Span): void {
    this.text += text;
    for (let index = 0; index < text.length; index++) this.origins.push(origin?.(index));
  }

  /**
   * Adds an expression that stands for whole commands, or for words if it is `inLine`.
   * `isOwn` is false in an imported file.
   */
  add(expression: Expression, file: string, isOwn: boolean, inLine = false): void {
    const node = resultOf(expression);
    const parts = partsOf(node) ?? (this.followsValues ? joinedIn(node) : undefined);
    if (this.followsValues && isOwn && this.addVariable(node)) return;
    const imported =
      node.kind === "call" && calleeName(node) === "import" ? literalPath(node.args[0], file) : undefined;
    const key = imported ?? node;
    if (this.open.has(key) || this.open.size > 100 || this.text.length > maxLength) {
      this.append(unknownCode);
      return;
    }
    this.open.add(key);
    if (node.kind === "string") this.addString(node, file, isOwn);
    else if (imported) this.addImport(imported);
    else if (!parts) this.append(this.followsValues ? nameOf(node) : this.isProgram(node) ? hole : unknownCode);
    for (const [index, part] of parts?.entries() ?? []) {
      if (index > 0 && node.kind !== "binary") this.append(inLine ? " " : "\n");
      this.add(part, file, isOwn, inLine);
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
      const known = this.interpolated.size;
      const start = this.text.length;
      if (startsLine && endsLine) this.add(part.expression, file, isOwn);
      else if (this.followsValues) this.add(part.expression, file, isOwn, true);
      else this.append(hole);
      // A variable that is the whole of an interpolation is shown with its braces.
      const only = this.interpolated.size === known + 1 && this.interpolated.get(start);
      if (only && only.start === part.expression.start)
        this.interpolated.set(start, { ...only, start: part.start, end: part.end });
    }
  }

  private addVariable(node: Expression): boolean {
    const found = this.variableIn(node);
    if (!found) return false;
    const quote = found.escaping === "shell" ? "'" : found.escaping === "json" ? '"' : "";
    this.append(quote);
    this.interpolated.set(this.text.length, { ...found, start: node.start, end: node.end });
    this.append(hole + quote);
    return true;
  }

  private variableIn(node: Expression, depth = 0): Pick<Interpolated, "name" | "escaping"> | undefined {
    const source = sourceOf(node, this.lambda);
    if (source) return isPackageSet(source.fallback) ? undefined : { name: source.name };
    const value = node.kind === "variable" && depth < 20 ? boundValue(node) : undefined;
    if (value) return this.variableIn(value, depth + 1);
    const escaping = escapings.get(calleeName(node));
    const last = node.kind === "call" && escaping ? node.args.at(-1) : undefined;
    const inner =
      last?.kind === "string" ? last.parts.flatMap((part) => (part.kind === "text" ? [] : part.expression)) : [last];
    const name = inner.map((other) => sourceOf(other, this.lambda)?.name).find(Boolean);
    return name ? { name, escaping } : undefined;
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
    return node.kind === "path" || /^(?:getExe|write|compile|call|wrapper)/.test(calleeName(node));
  }
}

/** The expressions whose texts may make up that of `node`, where the source shows them all. */
function partsOf(node: Expression): readonly Expression[] | undefined {
  if (node.kind === "if") return [node.whenTrue, node.whenFalse];
  if (node.kind === "binary" && node.operator === "+") return [node.left, node.right];
  if (node.kind === "call" && calleeName(node) === "optionalString") return node.args.slice(1);
  const value = node.kind === "variable" ? boundValue(node) : undefined;
  return value && [value];
}

/** The texts that a list, a function or a call such as `concatMapStrings` puts together. */
function joinedIn(node: Expression): readonly Expression[] | undefined {
  if (node.kind === "list") return node.items;
  if (node.kind === "lambda") return [node.body];
  if (node.kind !== "call") return undefined;
  const last = joiners.get(calleeName(node))?.at(-1);
  if (last !== undefined) return node.args.slice(last, last + 1);
  return node.callee.kind === "variable" && boundValue(node.callee)?.kind === "lambda" ? [node.callee] : undefined;
}

/** A word for what the source does not show. `lib.getExe pkgs.jq` is taken for a program named jq. */
function nameOf(node: Expression): string {
  const last = node.kind === "call" && /^getExe/.test(calleeName(node)) ? node.args.at(-1) : undefined;
  return last ? `/${stringValue(last) ?? dottedName(last).at(-1)}` : "_";
}
