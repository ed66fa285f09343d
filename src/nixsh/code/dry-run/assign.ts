import { builtinArguments, namesSetBy, variablesSetBy } from "../../../shell/builtins.js";
import { invocation, type ParsedWord, programName, unquoted } from "../../../shell/outline.js";
import {
  type Choices,
  concatenations,
  fields,
  indirect,
  listOf,
  type TracedText,
  unknown,
  withHoles,
  withValues,
} from "../traced-text.js";
import { checkAssigned } from "./evaluated.js";
import { expand, expandItem, variable } from "./expand.js";
import { argumentsName } from "./memory.js";
import { printf } from "./output.js";
import type { DryStep } from "./step.js";

/**
 * Stores what a command gives to variables, to a function, or through `tee` to files.
 * `calls` are its argument lists.
 */
export function assign(calls: readonly (readonly TracedText[])[], step: DryStep): void {
  const set = (name: string, texts: Choices, how?: { replaces: boolean; isLocal: boolean }): void => {
    step.shell.memory.set(name, texts, step, how);
    checkAssigned(name, texts, step);
  };
  const { words, isLocal } = variablesSetBy(step.command);
  // All are expanded first: in `local a=1 b=$a`, b gets the old a.
  const assignments = words.filter(({ sign }) => sign).map((one) => ({ ...one, texts: rightSide(one.word, step) }));
  for (const { word, name, sign, isItem, isTemporary, texts } of assignments) {
    const before = sign === "+=" ? [variable(name, word.start, word.start + name.length, step)] : [];
    const whole = isItem ? texts.map((text) => indirect(text, "part")) : concatenations([...before, texts]);
    set(name, whole, { replaces: sign === "=" && !isItem && !isTemporary, isLocal });
  }

  const [first, ...args] = invocation(step.command);
  const program = programName(first);
  if ((program === "for" || program === "select") && args[0]) {
    const items = args.slice(2).flatMap((word) => expandItem(word, step).flatMap(fields));
    set(args[0].text, items);
  }
  const names = namesSetBy(program, args);
  const splits = names.length > 1 || (program === "read" && builtinArguments(args, "dinNptu").options.has("a"));
  for (const name of names) set(unquoted(name), program === "printf" ? calls.map(printed) : read(splits, step));
  if (program === "tee") for (const file of args) step.shell.memory.write(file, step.input, step.command);
  if (step.shell.functions.has(program)) {
    // An empty argument must keep its position.
    const lists = calls.map((call) => listOf(call.map((arg) => (arg.length > 0 ? arg : unknown))));
    step.shell.memory.set(argumentsName(program), lists, step, { replaces: false });
  }
}

function rightSide({ parts }: ParsedWord, step: DryStep): Choices {
  const isList = parts.some(({ kind }) => kind === "list");
  return expand(parts, step).map((text) => {
    const right = text.slice(withHoles(text).indexOf("=") + 1);
    // Unlike an argument, it is not split at blanks.
    return isList ? right : right.map((one) => (one.separates ? { char: one.char, at: one.at } : one));
  });
}

/** The name follows `-v` in the same argument or in the next. */
function printed([, option = [], ...rest]: readonly TracedText[]): TracedText {
  return printf(rest.slice(withValues(option) === "-v" ? 1 : 0));
}

/** Any line of the input may be the one that is read, so the variable gets them all. */
function read(splits: boolean, { lines, shell }: DryStep): Choices {
  const cut = splits ? shell.memory.splitting : "lines";
  return lines.map((text) => indirect(text, cut).filter(({ char }) => char !== "\n"));
}
