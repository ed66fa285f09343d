import { type Rendering, type Segment, segmentIndex } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import { resolve } from "../../nix/embedded/sets.js";
import { hookVariable } from "../../nix/embedded/structure/table.js";
import { standInPrefix } from "../../nix/embedded/text/stand-in.js";
import type { Expression, Node, Span } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import { type Comment, failedToParse } from "./comments.js";
import { unassigned, unused } from "./sourced/environment.js";

const codes = (...list: number[]): ReadonlySet<number> => new Set(list);

/** These judge the value, number or name of a command's words, which a stand-in on the same line gets wrong. */
export const aboutValues = codes(
  ...[1008, 1071, 1090, 1091, 2016, 2026, 2027, 2041, 2042, 2043, 2050, 2057, 2058, 2066, 2078, 2096, 2114, 2121, 2123],
  ...[2140, 2157, 2158, 2159, 2160, 2161, 2170, 2171, 2178, 2179, 2182, 2183, 2185, 2190, 2191, 2192, 2193, 2194, 2211],
  ...[2224, 2225, 2226, 2239, 2241, 2242, 2243, 2244, 2246, 2258, 2283, 2284, 2285, 2288, 2309],
);
/** These need the subject of a `case`, and all its arms. */
export const aboutCases = codes(2195, 2213, 2214, 2220, 2249);
/** A first line that a writer or a module puts below its own is only a comment. */
const aboutShebangs = codes(1008, 1071, 1084, 1104, 1113, 1114, 1115, 1128, 2096, 2239, 2246);
const aboutFlow = codes(2093, 2317);
/** These fear that a variable is empty or holds a space. */
const aboutUnsafeValues = codes(2115, 2206, 2231, 2248);
/** Warnings that are habit in a build or a sourced file, and notes that are likely bugs. */
const habits = codes(1090, 2155, 2164);
const likelyBugs = codes(2031, 2094);
const noSpaceAfterBang = 1035;
const [literalBrace, localOutsideFunction, unquotedSubstitution] = [1083, 2168, 2046];
const aboutBraces = codes(1054, 1083);
/** These take a substitution for a command. */
const runsOutput = codes(2084, 2091, 2092);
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

  keeps(comment: Comment, span: Span): boolean {
    return this.suitsExtent(comment, span) && !this.blamesStandIn(comment, span) && !this.lacksKnowledge(comment, span);
  }

  private suitsExtent({ code, level }: Comment, { start, end }: Span): boolean {
    const { dialect, extent, inBuild, isQuoted, given = [] } = this.script;
    // The program that reads the command line fills in `{}` or `{name}` before the shell sees it.
    if (isQuoted && code === literalBrace) return false;
    if (aboutShebangs.has(code) && dialect && extent !== "snippet") return false;
    const flagged = this.rendering.text.slice(start, end);
    if (extent === "snippet" && this.isForItsReader(code, { start, end })) return false;
    if (aboutUnsafeValues.has(code) && flagged.match(/(?<=\$\{?)\w+/g)?.every((name) => given.includes(name)))
      return false;
    if (inBuild && (code === localOutsideFunction || (code === unquotedSubstitution && safeToSplit.test(flagged))))
      return false;
    if (extent === "script") return true;
    if (unused.has(code) || code === 1090 || code === 1091) return false;
    return (
      extent === "snippet" || likelyBugs.has(code) || (!habits.has(code) && (level === "error" || level === "warning"))
    );
  }

  /** A snippet may be a template that its reader fills in, or one word of another script. */
  private isForItsReader(code: number, { start, end }: Span): boolean {
    const { text } = this.rendering;
    // In an alias of git, a first "!" hands the rest to the shell.
    if (code === noSpaceAfterBang) return text.slice(0, start).trim() === "!";
    if (runsOutput.has(code)) return text.slice(start, end) === text.trim();
    return aboutBraces.has(code) && /\{\{.*\}\}/.test(text.slice(...logicalLine(text, start, end)));
  }

  private blamesStandIn(comment: Comment, { start, end }: Span): boolean {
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
    if (start === end) return this.standIns.some((own) => own.start <= start && start < own.end);
    const rest = text.slice(start, end).replace(new RegExp(`${standInPrefix}\\d+|["'\\s]`, "g"), "");
    return (
      (rest === "" && touching(start + 1, end - 1)) || this.standIns.some((own) => own.start <= start && end <= own.end)
    );
  }

  private lacksKnowledge({ code, message }: Comment, { start, end }: Span): boolean {
    const { script, rendering } = this;
    const { interpolated = false } = rendering.segments[segmentIndex(rendering, start)] ?? {};
    if (aboutFlow.has(code)) return interpolated || this.isOpaque || rendering.decisions > 0;
    if (!unassigned.has(code) && !unused.has(code)) return false;
    const name =
      /(\w+) (?:is referenced|may not be|appears unused|references arg)/.exec(message)?.[1] ??
      /[\w-]+/.exec(rendering.text.slice(start, end))?.[0] ??
      "";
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
