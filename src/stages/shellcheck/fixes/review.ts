import type { Span } from "../../../nix/syntax/tree.js";
import type { Splice } from "../../../report/edits.js";
import { hole } from "../../../shell/outline.js";
import { partsOf } from "../../../shell/slices.js";
import { GateError } from "../../../system/errors.js";
import type { ShellCheckComment } from "../comments.js";
import { exitRisk } from "./exit.js";
import { joinedWithQuotes, patternRisk, quotingRisk } from "./quoting.js";
import * as rewrites from "./rewrites.js";
import { Structure } from "./structure.js";
import { type Elsewhere, Values } from "./values.js";

/** A script as far as its fixes depend on it. */
export interface Subject {
  /** What is filled in later is a `hole` in each of its characters. */
  readonly text: string;
  /** It may run in a shell that is not its own. */
  readonly mayBeSourced: () => boolean;
  readonly elsewhere: Elsewhere;
  /** It reads data from its own file, perhaps at a fixed offset. */
  readonly hasPayload?: boolean;
  /** The source shows a backslash in something that is filled in. */
  readonly fillsInEscapes?: boolean;
}

export interface Reviewed {
  readonly comment: ShellCheckComment;
  readonly splices: readonly Splice[];
}

const quoteByHand = 'If it is always one word, quote it. For a list, use an array and "${name[@]}".';
const respellByHand =
  "Quote it, with $HOME for ~ and no single quotes or backslashes in the braces. Spell out a brace list.";
const differs = "here the new form may not mean the same";

/** Fixes that say the same in other words, each with its condition and with how to make it by hand. */
const rewritings: Readonly<Record<number, readonly [(proposal: rewrites.Proposal) => boolean, string]>> = {
  2006: [rewrites.keepsSubstitution, "Write $(...), with one level of backslashes less inside."],
  2191: [rewrites.keepsArrayItem, "Quote the item, or write [index]=value."],
  2243: [rewrites.keepsUnaryTest, "Add -n, and quote the operand."],
  2244: [rewrites.keepsUnaryTest, "Add -n, and quote the operand."],
  2250: [rewrites.keepsVariable, "Put braces around the name."],
  2268: [rewrites.keepsComparison, "Quote both sides, then remove the x."],
  2292: [rewrites.keepsTest, "Write [[ ]]. It matches an unquoted right side as a pattern, and reads 08 as octal."],
  2321: [rewrites.keepsArithmetic, "Remove the $(( and )), unless the array is associative."],
  2322: [rewrites.keepsArithmetic, "Remove the inner parentheses."],
  2323: [rewrites.keepsArithmetic, "Remove the parentheses, unless the array is associative."],
  2331: [rewrites.keepsUnaryTest, "Write -e, and quote the operand."],
};

/** These fixes are meant to change what the script does. The other codes' messages say what to write. */
const changes: Readonly<Record<number, string>> = {
  2251: "To fail when the command succeeds, write: if command; then exit 1; fi",
  2264: 'To run the program of that name, put "command" before it.',
  2281: "To assign the variable, remove the $ and any braces.",
};

/** Lets a fix of ShellCheck's through only where it cannot change what a working script does. */
export class FixReview {
  private analysis: { structure: Structure; values: Values } | undefined;
  private mayBeSourced: boolean | undefined;

  constructor(private readonly subject: Subject) {}

  /** A fix that is withheld becomes a second line of the message. Fingerprints read only the first. */
  review(comment: ShellCheckComment, span: Span, splices: readonly Splice[]): Reviewed {
    const objection = splices.length > 0 ? this.objection(comment.code, span, splices) : undefined;
    if (!objection)
      return { comment, splices: quotes(comment.code) ? joinedWithQuotes(this.subject.text, splices) : splices };
    return { comment: { ...comment, message: `${comment.message}\nNo automatic fix: ${objection}` }, splices: [] };
  }

  private objection(code: number, span: Span, splices: readonly Splice[]): string | undefined {
    if (this.subject.hasPayload)
      return "the script reads its own file, where a fix would move the data. Edit it by hand.";
    try {
      const structure = this.analysis?.structure ?? new Structure(this.subject.text);
      this.analysis ??= { structure, values: new Values(structure, this.subject.elsewhere) };
      const [risk, byHand] = this.judge(code, span, splices, structure, this.analysis.values);
      return risk && `${risk}. ${byHand}`;
    } catch (error) {
      if (error instanceof GateError)
        return "the script is nested too deeply to tell what it would change. Edit it by hand.";
      throw error;
    }
  }

  private judge(
    code: number,
    span: Span,
    splices: readonly Splice[],
    structure: Structure,
    values: Values,
  ): [risk: string | undefined, byHand: string] {
    const fixed = { start: splices[0]?.start ?? 0, end: splices.at(-1)?.end ?? 0 };
    const covered = structure.text.slice(fixed.start, fixed.end);
    const proposal = { ...fixed, covered, structure };
    const misplaced = isAmongEscapes(structure.text, fixed.start) ? "it is in backticks with backslashes" : undefined;
    if (quotes(code) || code === 2295) {
      const [part, ...more] = partsOf(covered);
      const isExpansion = part && part.kind !== "literal" && more.length === 0;
      if (isExpansion && !rewrites.readsTheSameInQuotes(proposal)) return [misplaced ?? differs, respellByHand];
      const risk = code === 2295 ? patternRisk : quotingRisk;
      const byHand = code === 2295 ? "If it is plain text, quote it." : quoteByHand;
      return [misplaced ?? (isExpansion ? risk(fixed, structure, values) : differs), byHand];
    }
    if (code === 2164) {
      this.mayBeSourced ??= this.subject.mayBeSourced();
      if (this.mayBeSourced)
        return ["this code may be sourced, and exit would then close the caller's shell", 'Add "|| return".'];
      return [misplaced ?? exitRisk(span, structure), "Decide what should happen when it fails."];
    }
    const [keepsMeaning, byHand] = rewritings[code] ?? [];
    if (code === 2006 && byHand && this.subject.fillsInEscapes && covered.includes(hole)) return [differs, byHand];
    if (!keepsMeaning || !byHand)
      return ["it would change what the script does", changes[code] ?? "Make the change by hand if you mean it."];
    return [misplaced ?? (keepsMeaning(proposal) ? undefined : differs), byHand];
  }
}

function quotes(code: number): boolean {
  return code === 2086 || code === 2248;
}

/** ShellCheck removes these backslashes before it counts columns, so its positions after one are off. */
function isAmongEscapes(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 2000), offset).replace(/^[ \t]*#.*/gm, "");
  const pieces = before.split(/(?<!\\)`/);
  return pieces.length % 2 === 0 && /\\[$`\\"]/.test(pieces.at(-1) ?? "");
}
