import { GrowingScript } from "../../../shell/context.js";
import { stringValue } from "../../syntax/query.js";
import type { Expression, If, NixString, Span, TextRun } from "../../syntax/tree.js";
import { fileOf } from "../files.js";
import type { IncludedFile, Rendering, Segment } from "../rendering.js";
import type { Script } from "../script.js";
import { resolve } from "../sets.js";
import { type CallScope, substituted } from "./scope.js";
import { isCommandLine, standIn, standInPrefix, standsForLines } from "./stand-in.js";
import { fileAt, type TextPiece, unfold } from "./unfold.js";

/**
 * What becomes of interpolations. The first is best, and the others are for a script that does not parse with it.
 * - `lines`: one that stands for whole lines or a command line is filled in where the source shows its text.
 * - `all`: every one is filled in where the source shows its text.
 * - `none`: every one gets a stand-in.
 * - `blank`: as `lines`, but an unknown value that stands alone among arguments is left out.
 */
export const strategies = ["lines", "all", "none", "blank"] as const;
export type Strategy = (typeof strategies)[number];

/** Reads a path relative to the root. */
export type ReadFile = (path: string) => IncludedFile | undefined;

const maxVariants = 16;
const maxDepth = 600;
const maxSteps = 20_000;
const maxLength = 2 << 20;
const lookahead = 200;

/** The texts of a script: as many as it takes to show each branch of each `if` once. */
export function renderVariants(script: Script, readFile: ReadFile): Rendering[] {
  const variants: Rendering[] = [];
  for (let otherwise = new Set<If>(); ;) {
    const renderer = new Renderer(script, readFile, "lines", otherwise);
    const rendering = renderer.render();
    if (renderer.exhausted.length === 0) return [...variants, rendering];
    if (variants.length + 1 === maxVariants) return [...variants, { ...rendering, isCut: true }];
    variants.push(rendering);
    otherwise = new Set([...otherwise, ...renderer.exhausted]);
  }
}

export function renderAgain(script: Script, readFile: ReadFile, like: Rendering, strategy: Strategy): Rendering {
  return new Renderer(script, readFile, strategy, like.otherwise).render();
}

class Renderer {
  /** The conditions whose `then` has nothing left to show. */
  readonly exhausted: If[] = [];
  private text = "";
  private readonly segments: Segment[] = [];
  private readonly unseen: Expression[] = [];
  private decisions = 0;
  private readonly shell = new GrowingScript();
  private readonly words = new Map<string, string>();
  /** What is being added, each with the scope that it is added in. */
  private readonly active = new Map<Expression, CallScope>();
  private readonly unbalanced: Span[] = [];
  private scope: CallScope;
  private hasDefaults = false;
  private isCut = false;
  private interpolations = 0;
  private depth = 0;
  private steps = 0;

  constructor(
    private readonly script: Script,
    private readonly readFile: ReadFile,
    private readonly strategy: Strategy,
    private readonly otherwise: ReadonlySet<If>,
  ) {
    this.scope = { given: script.arguments ?? new Map() };
  }

  render(): Rendering {
    const { expression } = substituted(this.script.value, this.scope);
    // `writeBash "name" ./file.sh` takes a path for its text.
    const file = resolve(expression).kind === "path" ? fileAt(expression) : undefined;
    if (file) this.addAll(file, "");
    else this.addOperand(this.script.value, "");
    const { text, segments, unseen, decisions, unbalanced, hasDefaults, otherwise } = this;
    const isCut = this.isCut || this.shell.isPastLimit;
    return { text, segments, unseen, decisions, unbalanced, hasDefaults, isCut, otherwise };
  }

  /** Adds an expression's text, if the source shows it. `after` is the text that will follow. */
  private expand(written: Expression, after: string): boolean {
    const { expression, scope } = substituted(written, this.scope);
    const entered = this.active.get(expression);
    const pieces = entered && isWithin(scope, entered) ? undefined : unfold(expression);
    if (!pieces) return false;
    if (++this.steps > maxSteps || this.depth > maxDepth || this.text.length > maxLength) {
      this.isCut = true;
      return false;
    }
    this.active.set(expression, scope);
    const added = this.within(scope, () => this.addAll(pieces, after));
    if (entered) this.active.set(expression, entered);
    else this.active.delete(expression);
    return added;
  }

  private within(scope: CallScope, add: () => boolean): boolean {
    const outer = this.scope;
    this.scope = scope;
    this.depth++;
    const added = add();
    this.depth--;
    this.scope = outer;
    return added;
  }

  private addAll(pieces: readonly TextPiece[], afterAll: string): boolean {
    const following: string[] = [];
    pieces.reduceRight((after, piece, index) => {
      following[index] = after;
      return index === 0 ? "" : (leadingText(piece, 0).slice(0, lookahead) + after).slice(0, lookahead);
    }, afterAll);
    for (const [index, piece] of pieces.entries()) {
      const after = following[index] ?? "";
      if (piece.kind === "text") this.addText(piece.text.value, piece.text.runs, piece.string);
      else if (piece.kind === "separator") this.addText(piece.value, [], undefined);
      else if (piece.kind === "choice") this.addChoice(piece.expression, after);
      else if (piece.kind === "operand" && piece.optional) this.addConditional(piece.expression, after);
      else if (piece.kind === "operand") this.addOperand(piece.expression, after);
      else if (piece.kind === "body") {
        const scope = { given: piece.given, outer: this.scope };
        if (!this.within(scope, () => this.expand(piece.expression, after))) return false;
      } else if (piece.kind === "default") {
        this.hasDefaults = true;
        this.unseen.push(piece.of);
        this.addConditional(piece.expression, after);
      } else if (piece.kind === "file") {
        const included = this.readFile(piece.path);
        if (!included) return false;
        this.addText(included.text, [{ text: included.text, start: 0, end: included.text.length }], included);
      } else if (!this.fillIn(piece.expression, after)) {
        const holder = piece.parent?.kind === "string" ? piece.parent : undefined;
        this.addStandIn(
          piece.expression,
          piece,
          holder,
          after,
          pieces[index + 1]?.kind === "interpolation" && /^\s*\n|^$/.test(after),
        );
      }
    }
    return true;
  }

  private addChoice(choice: If, after: string): void {
    const given = this.givenTruth(choice.condition);
    if (given !== undefined) {
      this.addOperand(given ? choice.whenTrue : choice.whenFalse, after);
      return;
    }
    const taken = this.otherwise.has(choice) ? choice.whenFalse : choice.whenTrue;
    const before = this.exhausted.length;
    this.unseen.push(taken === choice.whenTrue ? choice.whenFalse : choice.whenTrue);
    this.addConditional(taken, after);
    if (taken === choice.whenTrue && this.exhausted.length === before) this.exhausted.push(choice);
  }

  /** A caller's `true` or `false` leaves one branch, and the other may be no shell at all. */
  private givenTruth(condition: Expression): boolean | undefined {
    const { expression } = substituted(condition, this.scope);
    const isConstant = expression !== condition && expression.kind === "variable" && !expression.definition;
    return isConstant && /^(?:true|false)$/.test(expression.name) ? expression.name === "true" : undefined;
  }

  private addConditional(expression: Expression, after: string): void {
    const { opened, command } = this.shell.context;
    const start = this.text.length;
    this.decisions++;
    this.addOperand(expression, after);
    if (this.shell.context.opened !== opened || command.startsWith("["))
      this.unbalanced.push({ start, end: this.text.length });
  }

  private addOperand(expression: Expression, after: string): void {
    if (!this.expand(expression, after))
      this.addStandIn(expression, expression, undefined, after, !/^[ \t]*\n/.test(after));
  }

  private fillIn(expression: Expression, after: string): boolean {
    const { context } = this.shell;
    const isCode =
      standsForLines(context, after) || isCommandLine(context, substituted(expression, this.scope).expression, after);
    // `${"$"}` is a way to escape, and no value.
    const isEscape = stringValue(expression) === "$";
    const wanted = isEscape || this.strategy === "all" || (this.strategy !== "none" && isCode);
    if (!wanted) return false;
    this.interpolations++;
    const filled = this.expand(expression, after);
    this.interpolations--;
    return filled;
  }

  private addStandIn(
    written: Expression,
    { start, end }: Span,
    holder: NixString | undefined,
    after: string,
    loose: boolean,
  ): void {
    const unknown = substituted(written, this.scope).expression;
    const source = fileOf(unknown).source.text.slice(unknown.start, unknown.end);
    const word = this.words.get(source) ?? `${standInPrefix}${this.words.size}`;
    this.words.set(source, word);
    const { text, role } = standIn(this.shell.context, { expression: unknown, word, after, loose });
    const alone = !this.shell.context.inWord && this.shell.context.expecting === "argument" && /^\s/.test(after);
    const shown = this.strategy === "blank" && role === "word" && alone ? "" : text;
    this.unseen.push(unknown);
    this.addText(shown, [{ text: shown, start, end }], holder, {
      role,
      written,
      unknown,
      expecting: this.shell.context.expecting,
    });
  }

  private addText(text: string, runs: readonly TextRun[], holder: Segment["holder"], gap?: Partial<Segment>): void {
    let start = this.text.length;
    for (const run of runs) {
      const end = start + run.text.length;
      this.segments.push({ start, end, run, holder, interpolated: this.interpolations > 0, ...gap });
      start = end;
    }
    this.text += text;
    this.shell.append(text);
  }
}

function isWithin(scope: CallScope | undefined, outer: CallScope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.outer, outer));
}

/** How a piece's text starts, as far as the source shows it. */
function leadingText(piece: TextPiece | undefined, depth: number): string {
  if (piece?.kind === "text") return piece.text.value;
  if (piece?.kind === "separator") return piece.value;
  if ((piece?.kind !== "operand" && piece?.kind !== "body" && piece?.kind !== "default") || depth > 8) return "";
  return leadingText(unfold(piece.expression)?.[0], depth + 1);
}
