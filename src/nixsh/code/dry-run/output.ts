import type { ParsedWord } from "../../../shell/outline.js";
import {
  type Choices,
  concatenations,
  indirect,
  joined,
  type TracedText,
  textOf,
  unknown,
  withHoles,
  withValues,
} from "../traced-text.js";
import { expand } from "./expand.js";
import type { DryStep } from "./step.js";

/** They print lines of their input unchanged. */
const passesInput = /^(?:cat|tee|sort|uniq|head|tail|grep|envsubst)$/;
const unknownLine: TracedText = [...unknown, ...textOf("\n")];
const escapes: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** What a program prints, as far as its arguments and its input show it. */
export function outputOf([first = [], ...args]: readonly TracedText[], step: DryStep): Choices {
  const program = withValues(first).replace(/.*\//s, "");
  if (step.shell.functions.has(program)) return step.shell.memory.outputOf(program, step);
  if (program === "" || program === "for") return [[]];
  if (program === "echo") return [echo(args)];
  if (program === "printf") return [withValues(args[0] ?? []).startsWith("-v") ? [] : printf(args)];
  if (!passesInput.test(program)) return [unknownLine];
  const files = program === "cat" ? args.filter((arg) => !/^-./.test(withValues(arg))) : [];
  const read = files.length > 0 ? files.map((path) => fileAt(path, step)) : [step.input];
  return concatenations(read).map((text) => (text.length > 0 ? text : unknownLine));
}

/** What is in the file that one of the command's arguments names. */
export function fileAt(argument: TracedText, step: DryStep): Choices {
  const path = withValues(argument);
  if (/^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/.test(path)) return step.input;
  const word = step.command.words.find(({ parts }) => expand(parts, step).some((text) => withValues(text) === path));
  return word ? fileNamed(word, step) : [];
}

export function fileNamed(word: ParsedWord, step: DryStep): Choices {
  const [part] = word.parts;
  return part?.kind === "file"
    ? step.shell.substitute(part.commands, step)
    : step.shell.memory.read(word, step.command);
}

function echo(args: readonly TracedText[]): TracedText {
  const flags = /^-[neE]+$/.exec(withValues(args[0] ?? []))?.[0] ?? "";
  const line = joined(args.slice(flags ? 1 : 0));
  return [...(flags.includes("e") ? unescaped(line) : line), ...textOf(flags.includes("n") ? "" : "\n")];
}

/** The format repeats until the arguments are used up. `%q` and `%d` give nothing that could become code. */
export function printf(args: readonly TracedText[]): TracedText {
  const [format = [], ...left] = withValues(args[0] ?? []) === "--" ? args.slice(1) : args;
  const count = left.length;
  const convert = (conversion: string): TracedText => {
    if (conversion === "%%") return textOf("%");
    const arg = left.shift() ?? [];
    if (!/[sb]$/.test(conversion)) return textOf("0");
    return conversion.includes(".") ? indirect(arg, "part") : arg;
  };
  const rounds: TracedText[] = [];
  do rounds.push(replaced(unescaped(format), /%[-+ #\d.]*[a-z%]/gi, convert));
  while (left.length > 0 && left.length < count);
  return rounds.flat();
}

function unescaped(text: TracedText): TracedText {
  return replaced(text, /\\[nt\\"']/g, ([, char = ""]) => textOf(escapes[char] ?? char));
}

function replaced(text: TracedText, pattern: RegExp, replace: (found: string) => TracedText): TracedText {
  const pieces: TracedText[] = [];
  let at = 0;
  for (const { 0: found, index } of withHoles(text).matchAll(pattern)) {
    pieces.push(text.slice(at, index), replace(found));
    at = index + found.length;
  }
  return [...pieces, text.slice(at)].flat();
}
