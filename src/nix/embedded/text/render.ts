import type { Expression, If, NixString, Run, Span } from "../../syntax/tree.js";
import type { IncludedFile, Rendering, Segment } from "../rendering.js";
import type { Script } from "../script.js";
import { resolve } from "../sets.js";
import { substituted } from "../structure/callers.js";
import { ShellContext } from "./shell-context.js";
import { type Role, standIn, standsForLines } from "./stand-in.js";
import { fileAt, type Piece, unfold } from "./unfold.js";

/**
 * What becomes of interpolations. The first is best, and the others are for a script that does not parse with it.
 * - `lines`: one that stands for whole lines is filled in where the source shows its text.
 * - `all`: every one is filled in where the source shows its text.
 * - `none`: every one gets a stand-in.
 * - `blank`: as `lines`, but an unknown value that stands alone among arguments is left out.
 */
export const strategies = ["lines", "all", "none", "blank"] as const;
export type Strategy = (typeof strategies)[number];

export interface Surroundings {
  /** The text of the Nix file. */
  readonly source: string;
  /** Reads a path relative to the Nix file. */
  readonly readFile: (path: string) => IncludedFile | undefined;
}

/** Stand-ins are this and a number. In capitals it is a valid name that ShellCheck expects no assignment for. */
export const standInPrefix = "NIXVALUE";
const maxVariants = 16;
const maxDepth = 600;
const maxSteps = 20_000;
const maxLength = 2 << 20;
const lookahead = 200;

/** The texts of a script: as many as it takes to show each branch of each `if` once. */
export function renderVariants(script: Script, surroundings: Surroundings): Rendering[] {
  const variants: Rendering[] = [];
  for (let otherwise = new Set<If>(); variants.length < maxVariants; ) {
    const renderer = new Renderer(script, surroundings, "lines", otherwise);
    variants.push(renderer.render());
    if (renderer.exhausted.length === 0) break;
    otherwise = new Set([...otherwise, ...renderer.exhausted]);
  }
  return variants;
}

export function renderAgain(
  script: Script,
  surroundings: Surroundings,
  like: Rendering,
  strategy: Strategy,
): Rendering {
  return new Renderer(script, surroundings, strategy, like.otherwise).render();
}

class Renderer {
  /** The conditions whose `then` has nothing left to show. */
  readonly exhausted: If[] = [];
  private text = "";
  private readonly segments: Segment[] = [];
  private readonly unseen: Expression[] = [];
  private decisions = 0;
  private readonly context = new ShellContext();
  private readonly words = new Map<string, string>();
  private readonly active = new Set<Expression>();
  private interpolations = 0;
  private steps = 0;

  constructor(
    private readonly script: Script,
    private readonly surroundings: Surroundings,
    private readonly strategy: Strategy,
    private readonly otherwise: ReadonlySet<If>,
  ) {}

  render(): Rendering {
    const value = substituted(this.script.value, this.script);
    // `writeBash "name" ./file.sh` takes a path for its text.
    const file = resolve(value).kind === "path" ? fileAt(value) : undefined;
    if (file) this.addAll(file, "");
    else this.addOperand(value, "");
    const { text, segments, unseen, decisions, otherwise } = this;
    return { text, segments, unseen, decisions, otherwise };
  }

  /** Adds an expression's text, if the source shows it. `after` is the text that will follow. */
  private expand(expression: Expression, after: string): boolean {
    const spent = ++this.steps > maxSteps || this.active.size > maxDepth || this.text.length > maxLength;
    const pieces = spent || this.active.has(expression) ? undefined : unfold(substituted(expression, this.script));
    if (!pieces) return false;
    this.active.add(expression);
    const added = this.addAll(pieces, after);
    this.active.delete(expression);
    return added;
  }

  private addAll(pieces: readonly Piece[], afterAll: string): boolean {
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
      else if (piece.kind === "operand") {
        if (piece.optional) this.decisions++;
        this.addOperand(piece.expression, after);
      } else if (piece.kind === "file") {
        const included = this.surroundings.readFile(piece.path);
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
    const taken = this.otherwise.has(choice) ? choice.whenFalse : choice.whenTrue;
    const before = this.exhausted.length;
    this.decisions++;
    this.unseen.push(taken === choice.whenTrue ? choice.whenFalse : choice.whenTrue);
    this.addOperand(taken, after);
    if (taken === choice.whenTrue && this.exhausted.length === before) this.exhausted.push(choice);
  }

  private addOperand(expression: Expression, after: string): void {
    if (!this.expand(expression, after))
      this.addStandIn(expression, expression, undefined, after, !/^[ \t]*\n/.test(after));
  }

  private fillIn(expression: Expression, after: string): boolean {
    const wanted = this.strategy === "all" || (this.strategy !== "none" && standsForLines(this.context, after));
    if (!wanted) return false;
    this.interpolations++;
    const filled = this.expand(expression, after);
    this.interpolations--;
    return filled;
  }

  private addStandIn(
    expression: Expression,
    { start, end }: Span,
    holder: NixString | undefined,
    after: string,
    loose: boolean,
  ): void {
    const written = this.surroundings.source.slice(expression.start, expression.end);
    const word = this.words.get(written) ?? `${standInPrefix}${this.words.size}`;
    this.words.set(written, word);
    const { text, role } = standIn(this.context, { expression, word, after, loose });
    const alone = !this.context.inWord && this.context.expecting === "argument" && /^\s/.test(after);
    const shown = this.strategy === "blank" && role === "word" && alone ? "" : text;
    this.unseen.push(expression);
    this.addText(shown, [{ text: shown, start, end }], holder, role);
  }

  private addText(text: string, runs: readonly Run[], holder: Segment["holder"], role?: Role): void {
    let start = this.text.length;
    for (const run of runs) {
      const end = start + run.text.length;
      this.segments.push({ start, end, run, holder, interpolated: this.interpolations > 0, role });
      start = end;
    }
    this.text += text;
    this.context.read(text);
  }
}

/** How a piece's text starts, as far as the source shows it. */
function leadingText(piece: Piece | undefined, depth: number): string {
  if (piece?.kind === "text") return piece.text.value;
  if (piece?.kind === "separator") return piece.value;
  if (piece?.kind !== "operand" || depth > 8) return "";
  return leadingText(unfold(piece.expression)?.[0], depth + 1);
}
