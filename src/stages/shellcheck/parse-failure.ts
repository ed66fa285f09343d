import type { StageFinding } from "../../report/report.js";
import { carriageReturn } from "./findings.js";

const [outerConstruct, innerConstruct] = ["SC1009", "SC1073"];
/** It only says what follows from the next remark, as from a missing space before `]`. */
const lostOperand = "SC1019";
const parserStopped = /^SC10(?:70|72|88|89)$/;
const askToRetry = / ?Fix (?:any mentioned problems and try again|to allow more checks)\.$/;

/**
 * ShellCheck tells a syntax error in up to five parts: the constructs that it was in, what it guesses is wrong, and
 * where it stopped. This makes one finding of them, on the line to change.
 */
export function withOneParseFailure(findings: readonly StageFinding[]): readonly StageFinding[] {
  const stop = findings.find(({ rule }) => parserStopped.test(rule));
  if (!stop) return findings;
  const opening = findings.find(({ rule }) => rule === innerConstruct);
  const frame = findings.filter(({ rule }) => rule === outerConstruct || rule === innerConstruct).concat(stop);
  const firstLine = Math.min(...frame.map(({ file, line = 0 }) => (file === stop.file ? line : Infinity)));
  // A remark above those constructs is about another mistake.
  const guesses = findings
    .filter((own) => !frame.includes(own) && own.rule !== `SC${carriageReturn}`)
    .filter(({ file, line = 0 }) => file === stop.file && line >= firstLine)
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  // Over several lines, the parser may have run on to the script's end, far from the mistake.
  const isOneLine = (opening ?? stop).line === stop.line;
  const guess = guesses.find(({ rule, line }) => rule !== lostOperand && (!isOneLine || line === stop.line));
  const lead = guess ?? (isOneLine ? stop : (opening ?? stop));
  const others = (guesses.length > 0 ? guesses : [stop]).filter(({ line }) => line !== lead.line);
  const [, ...advice] = lead.message.split("\n");
  const words = [lead, ...others].map(({ message }) => (message.split("\n", 1)[0] ?? "").replace(askToRetry, ""));
  const message = [...new Set(words), ...advice].filter(Boolean).join("\n") || "ShellCheck cannot parse this.";
  const rest = findings.filter((own) => !frame.includes(own) && !guesses.includes(own));
  return [...rest, { ...lead, level: stop.level, message }];
}
