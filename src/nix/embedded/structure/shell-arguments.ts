// The argument of `bash -c`: in a list, escaped into a command line, or quoted inside one.
import { isVerbatim } from "../../syntax/strings.js";
import type { Expression, List, NixString, Part, TextRun } from "../../syntax/tree.js";
import { type Dialect, dialectOf, optionsIn, type Script } from "../script.js";
import { application, below, entriesOf, literal } from "../sets.js";
import { programNamedBy } from "../text/stand-in.js";

const commandFlag = /^-[a-zA-Z]*c[a-zA-Z]*$/;
const shellOption = /^(?:[-+][a-zA-Z]+|--[a-z]+|errexit|nounset|pipefail|xtrace)$/;
/** Stands for an interpolation, so that offsets in the text count parts of the string. */
const hole = "\0";
const invocation =
  /(?<![^\s"'=,;(])([^\s"'=,;(]+)((?: +(?:[-+][-a-zA-Z]+|pipefail)){0,8}? +-[a-zA-Z]*c[a-zA-Z]*) +(?=['"\0])/;

/** `[ "bash" "-c" script ]`, or `[ "-c" script ]` next to an attribute that names the shell. */
export function listedScript(list: List): Script | undefined {
  const at = list.items.findIndex((item) => item.kind === "string" && commandFlag.test(literal(item) ?? ""));
  const value = list.items[at + 1];
  if (at < 0 || !value) return undefined;
  const words = list.items.slice(0, at + 1).map((item) => literal(item) ?? "");
  const program = list.items[words.findLastIndex((word) => !shellOption.test(word))];
  const dialect = program ? shellNamedBy(program) : shellBeside(list);
  return dialect && { ...asArgument(dialect, words), value, place: value };
}

function shellBeside({ parent: binding }: List): Dialect | undefined {
  if (binding?.kind !== "binding" || binding.parent?.kind !== "set") return undefined;
  const outer = binding.path.slice(0, -1).map(({ name }) => name);
  const programs = below(entriesOf(binding.parent), outer).filter(({ path }) =>
    /^(?:builder|command|cmd|entry(?:point)?|exec(?:utable)?|path|program)$/i.test(path.join(".")),
  );
  return programs.map(({ value }) => shellNamedBy(value?.kind === "list" ? value.items.at(-1) : value)).find(Boolean);
}

function shellNamedBy(expression: Expression | undefined): Dialect | undefined {
  const name = expression && programNamedBy(expression);
  // `cfg.shell` is the user's choice, which may be fish.
  const isChosen = name === "shell" && expression?.kind === "select" && expression.path.at(-2)?.name !== "stdenv";
  return name && !isChosen ? dialectOf([name]) : undefined;
}

/** What a command line such as `ExecStart` gives to a shell. */
export function commandLineScript(string: NixString): Script | undefined {
  if (!string.parts.some((part) => part.kind === "text" && / -[a-zA-Z]*c[a-zA-Z]* /.test(part.value))) return undefined;
  const text = string.parts.map((part) => (part.kind === "text" ? part.value : hole)).join("");
  const found = invocation.exec(text);
  if (!found) return undefined;
  const { 0: whole, 1: program = "", 2: flags = "", index } = found;
  const expressionAt = (offset: number): Expression | undefined =>
    string.parts.filter((part) => part.kind === "interpolation")[text.slice(0, offset).split(hole).length - 1]
      ?.expression;
  const interpolated = program.includes(hole) ? expressionAt(index + program.lastIndexOf(hole)) : undefined;
  const path = program.replace(/^[-+!@:]+/, "").replace(hole, () => `/${interpolated && programNamedBy(interpolated)}`);
  const dialect = program.endsWith(hole) ? shellNamedBy(interpolated) : dialectOf([path]);
  if (!dialect) return undefined;
  const start = index + whole.length;
  const profile = asArgument(dialect, flags.trim().split(/ +/));
  if (text[start] === hole) {
    const escaped = expressionAt(start);
    const { name, args: [value] = [] } = escaped ? application(escaped) : {};
    return name === "escapeShellArg" && value ? { ...profile, value, place: value } : undefined;
  }
  const end = text.indexOf(text.charAt(start), start + 1);
  // Longer texts are another language, and what escapes and expansions mean here depends on who reads the line.
  const isPlain =
    !text.slice(0, index).trim().includes("\n") && !/\\[^\n]|\$\$|^".*[$`]/s.test(text.slice(start, end + 1));
  if (end < 0 || !isPlain || /[^\s;&|)]/.test(text.charAt(end + 1))) return undefined;
  return { ...profile, extent: "fragment", isQuoted: true, value: sliceOf(string, start + 1, end), place: string };
}

function asArgument(dialect: Dialect, words: readonly string[]): Omit<Script, "value" | "place"> {
  return { dialect, extent: "snippet", options: optionsIn(words), given: ["out", "src"], knowsItsVariables: false };
}

/** A string of its own for a stretch of another's value. */
function sliceOf(string: NixString, from: number, to: number): NixString {
  const parts: Part[] = [];
  const slice: NixString = { ...string, parts };
  let at = 0;
  const cut = (run: TextRun): TextRun[] => {
    const [start, end] = [Math.max(from - at, 0), Math.min(to - at, run.text.length)];
    at += run.text.length;
    if (start >= end) return [];
    const span = isVerbatim(run) ? { start: run.start + start, end: run.start + end } : run;
    return [{ ...span, text: run.text.slice(start, end) }];
  };
  for (const part of string.parts) {
    if (part.kind === "text") {
      const runs = part.runs.flatMap(cut);
      if (runs.length > 0) parts.push({ kind: "text", value: runs.map(({ text }) => text).join(""), runs });
    } else if (at++ >= from && at <= to) parts.push({ ...part, parent: slice });
  }
  return slice;
}
