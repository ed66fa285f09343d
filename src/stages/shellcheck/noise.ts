import { type Rendering, type Segment, segmentIndex } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import { resolve } from "../../nix/embedded/sets.js";
import { hookVariable } from "../../nix/embedded/structure/table.js";
import { standInPrefix } from "../../nix/embedded/text/stand-in.js";
import type { Expression, Node, Span } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import {
  aboutCases,
  aboutFlow,
  aboutShebangs,
  aboutUnsafeValues,
  aboutValues,
  habits,
  likelyBugs,
  unassigned,
  unfollowed,
  unused,
} from "./codes.js";
import { failedToParse, type ShellCheckComment, subjectOf } from "./comments.js";

const [literalBrace, localOutsideFunction, unquotedSubstitution] = [1083, 2168, 2046];
/** In a build these print one word, or flags that are meant to be split. */
const safeToSplit =
  /^(?:\$\(|`)\s*(?:\S*\/)?(?:basename|command|dirname|mktemp|nproc|pwd|readlink|realpath|stripHash|type|uname|which|\S+-config)\b/;

/** Tells which of ShellCheck's comments on a rendering are about the script as its author wrote it. */
export class NoiseFilter {
  private readonly standIns: readonly Segment[];
  /** Code that we cannot see runs in this shell. */
  private readonly isOpaque: boolean;
  private unseenText: string | undefined;
  private neighbourText: string | undefined;

  constructor(
    private readonly script: Script,
    private readonly rendering: Rendering,
    /** The first choice of stand-ins did not parse, so little is known about their lines. */
    private readonly isFallback: boolean,
    hasUnseenLines: boolean,
  ) {
    this.standIns = rendering.segments.filter(({ role }) => role);
    this.isOpaque =
      hasUnseenLines ||
      rendering.hasDefaults ||
      this.standIns.some(({ role }) => role === "lines" || role === "command");
  }

  keeps(comment: ShellCheckComment, span: Span): boolean {
    return this.suitsExtent(comment, span) && !this.blamesStandIn(comment, span) && !this.lacksKnowledge(comment, span);
  }

  private suitsExtent({ code, level }: ShellCheckComment, { start, end }: Span): boolean {
    const { dialect, extent, inBuild, isQuoted, given = [] } = this.script;
    // The program that reads the command line fills in `{}` or `{name}` before the shell sees it.
    if (isQuoted && code === literalBrace) return false;
    if (aboutShebangs.has(code) && dialect && extent !== "snippet") return false;
    const flagged = this.rendering.text.slice(start, end);
    if (aboutUnsafeValues.has(code) && flagged.match(/(?<=\$\{?)\w+/g)?.every((name) => given.includes(name)))
      return false;
    // stdenv runs a phase inside a function, so `local` is right there.
    if (inBuild && (code === localOutsideFunction || (code === unquotedSubstitution && safeToSplit.test(flagged))))
      return false;
    if (extent === "script") return true;
    if (unused.has(code) || unfollowed.has(code)) return false;
    return (
      extent === "snippet" || likelyBugs.has(code) || (!habits.has(code) && (level === "error" || level === "warning"))
    );
  }

  private blamesStandIn(comment: ShellCheckComment, { start, end }: Span): boolean {
    // A text that does not parse gets here only if that is no stand-in's fault.
    if (this.standIns.length === 0 || failedToParse([comment])) return false;
    const { code, message } = comment;
    if (message.includes(standInPrefix)) return true;
    const { text } = this.rendering;
    const touching = (from: number, to: number): boolean =>
      this.standIns.some((own) => own.start <= to && own.end >= from);
    if (aboutCases.has(code)) return this.standIns.some(({ role }) => role !== "path");
    if (aboutValues.has(code) || this.isFallback) return touching(...logicalLine(text, start, end));
    // The commas of `{a,b}` may be in the value.
    if (code === literalBrace) return touching(...wordAround(text, start));
    // The parser's own remarks point between characters.
    if (code < 2000) return touching(start, end);
    return this.standIns.some((own) => own.start <= start && start < own.end && end <= own.end);
  }

  private lacksKnowledge({ code, message }: ShellCheckComment, { start, end }: Span): boolean {
    const { script, rendering } = this;
    const { interpolated = false } = rendering.segments[segmentIndex(rendering, start)] ?? {};
    if (aboutFlow.has(code)) return interpolated || this.isOpaque || rendering.decisions > 0;
    if (!unassigned.has(code) && !unused.has(code)) return false;
    const name = subjectOf(message) ?? /[\w-]+/.exec(rendering.text.slice(start, end))?.[0] ?? "";
    this.unseenText ??= textWithin(rendering.unseen);
    if (this.isOpaque || new RegExp(`\\b${name}\\b`).test(this.unseenText)) return true;
    if (unused.has(code)) return interpolated;
    if (!script.knowsItsVariables) return true;
    if (new RegExp(`(?<![\\w$])${name}=`).test(textAround(script.place))) return true;
    if (script.extent === "script") return false;
    this.neighbourText ??= `${textWithin(script.neighbours ?? [])}\n${rendering.text}`;
    const setNearby = new RegExp(`(?<![\\w$/.{-])${name}\\b|^\\s*(?:source|\\.|eval)\\s`, "m");
    return hookVariable.test(name) || setNearby.test(this.neighbourText);
  }
}

/** From the start of the first line to the end of the last, with lines that a backslash continues. */
export function logicalLine(text: string, start: number, end: number): [number, number] {
  const endsLine = (at: number): boolean => text[at] === "\n" && text[at - 1] !== "\\";
  let [from, to] = [start, end];
  while (from > 0 && !endsLine(from - 1)) from--;
  while (to < text.length && !endsLine(to)) to++;
  return [from + 1, to];
}

function wordAround(text: string, offset: number): [number, number] {
  let [from, to] = [offset, offset];
  while (/\S/.test(text.charAt(from - 1))) from--;
  while (/\S/.test(text.charAt(to))) to++;
  return [from, to];
}

/** The text of the strings that interpolate a script, and so may set its variables before they run or source it. */
function textAround({ parent }: Node): string {
  const own = parent?.kind === "string" ? parent.parts.map((part) => (part.kind === "text" ? part.value : " ")) : [];
  return parent ? `${own.join("")}\n${textAround(parent)}` : "";
}

/** The text of all strings in these expressions, and in those that they name. */
function textWithin(expressions: readonly Expression[]): string {
  const seen = new Set<Node>();
  const pending = [...expressions];
  const texts: string[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    walk(next, (node) => {
      if (seen.has(node)) return false;
      seen.add(node);
      if (node.kind === "variable" || node.kind === "select") pending.push(resolve(node));
      if (node.kind === "string") for (const part of node.parts) if (part.kind === "text") texts.push(part.value);
      return true;
    });
  }
  return texts.join("\n");
}
