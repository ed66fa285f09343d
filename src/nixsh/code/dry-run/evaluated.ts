// Bash itself evaluates some texts: as a number, as a variable's name, or by expanding them again.
// That can run a command. With n='a[$(id)]', both `(( n ))` and `read "$n"` run id.
import { builtinArguments, declaring, namesSetBy } from "../../../shell/builtins.js";
import { invocation, type ParsedWord, programName } from "../../../shell/outline.js";
import { type Choices, indirect, withHoles } from "../traced-text.js";
import type { CodeContext, Recipient } from "../uses.js";
import { expand, itemOf, variable } from "./expand.js";
import type { DryStep } from "./step.js";

const asNumber: Recipient = {
  where: "where bash computes a number",
  advice: `Keep only its digits first, as in n=\${NAME//[^0-9]/}, or compare it with [ "$NAME" -gt 3 ].`,
};
const asName: Recipient = {
  where: "where bash takes the name of a variable",
  advice: `Use it as the key of an array from declare -A instead, as in table["$NAME"].`,
};
const asExpansion: Recipient = {
  where: "where bash expands it once more",
  advice: `Let bash expand it once instead: write '$NAME' in single quotes.`,
};

/** Numbers, sums and names pass. */
const inNumber: CodeContext = {
  active: /[^\w\s#+*/%().,:<>-]|\+\+|(?<=[A-Za-z_])--|--(?=[A-Za-z_])|(?<=[\w.])\s+(?=\w)/,
  evaluatesNames: true,
};
/** A script may test a variable before it computes with it, so there only what runs or assigns is active. */
const inNumberVariable: CodeContext = {
  active: /[$`]|(?<=\w)\[|(?<=\w\s*[-+*/%&|^]?)=(?!=)/,
  evaluatesNames: true,
};
const inName: CodeContext = { active: /[[\]$`]/ };
const inKey: CodeContext = { active: /[[\]$`"'\\]/ };
const inExpansion: CodeContext = { active: /[$`\\]|[<>]\(/ };

const alwaysNumeric = /^(?:RANDOM|SRANDOM|OPTIND|SECONDS|HISTCMD)$/;
const expandedOnUse = /^(?:PS4|BASH_ENV)$/;
/** A name in arithmetic that is not being assigned, and its subscript. */
const nameRead = /(?<![\w#\0])([A-Za-z_]\w*)(?![\w\0]|\s*=[^=])(?=(\[[^\]]*\])?)/g;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** Reports the values that bash evaluates in a command's arithmetic, subscripts, `${!…}` and arguments. */
export function checkEvaluated(step: DryStep): void {
  const { command, shell } = step;
  for (const { parts, array } of command.computations ?? []) {
    const texts = expand(parts, step);
    // The subscript of an associative array is a string, and an array from another file may be one.
    if (array !== undefined && shell.memory.isDeclared(array, "A")) continue;
    if (array === undefined || shell.memory.isDeclared(array, "a")) checkNumbers(texts, step);
    else shell.report(texts, () => inName, asNumber, step);
  }
  for (const { name, operator, start, end } of command.parameters ?? []) {
    if (operator === "!") shell.report(variable(name, start, end, step), () => inName, asName, step);
    if (operator === "@P") shell.report(variable(name, start, end, step), () => inExpansion, asExpansion, step);
  }
  const [first, ...args] = invocation(command);
  checkArguments(programName(first), args, step);
}

/** Reports the values that bash evaluates because of the variable that gets them, as after `declare -i`. */
export function checkAssigned(name: string, given: Choices, step: DryStep): void {
  const { shell } = step;
  const texts = given.map((text) => indirect(text));
  if (shell.memory.isDeclared(name, "i", step) || alwaysNumeric.test(name)) checkNumbers(texts, step);
  else if (shell.memory.isDeclared(name, "n", step)) shell.report(texts, () => inName, asName, step);
  else if (expandedOnUse.test(name)) shell.report(texts, () => inExpansion, asExpansion, step);
}

function checkArguments(program: string, args: readonly ParsedWord[], step: DryStep): void {
  const { shell } = step;
  const expanded = (words: readonly ParsedWord[]): Choices => words.flatMap(({ parts }) => expand(parts, step));
  const following = (option: string): ParsedWord[] => args.filter((_, index) => args[index - 1]?.text === option);
  const names = namesSetBy(program, args);
  if (program === "unset") names.push(...builtinArguments(args).operands);
  if (/^(?:\[\[?|test)$/.test(program)) names.push(...following("-v"));
  shell.report(expanded(names), () => inName, asName, step);
  if (program === "compgen") shell.report(expanded(following("-W")), () => inExpansion, asExpansion, step);
  if (program === "let") checkNumbers(expanded(args), step);
  if (program === "[[") {
    const isTest = (index: number): boolean => numericTest.test(args[index]?.text ?? "");
    checkNumbers(expanded(args.filter((_, index) => isTest(index - 1) || isTest(index + 1))), step);
  }
  if (declaring.test(program)) for (const word of builtinArguments(args).operands) checkDeclared(program, word, step);
}

function checkDeclared(program: string, word: ParsedWord, step: DryStep): void {
  const { shell } = step;
  for (const text of expand(word.parts, step)) {
    const [name = ""] = withHoles(text).split("=");
    if (program !== "export" && program !== "readonly")
      shell.report([text.slice(0, name.length)], () => inName, asName, step);
    const isArray = [..."aA"].some((flag) => shell.memory.isDeclared(name, flag, step));
    if (!isArray || word.parts.some(({ kind }) => kind === "list") || /^\w+\[/.test(word.text)) continue;
    // `declare -a list="(…)"` expands the words in the parentheses, although they are quoted.
    const right = text.slice(name.length + 1);
    if (right[0]?.char === "(") shell.report([right], () => inExpansion, asExpansion, step);
    else shell.report([right.slice(0, 1)], () => ({ active: /^\(/ }), asExpansion, step);
  }
}

/** Reports the values in arithmetic, and those in the variables that it names, which bash evaluates too. */
function checkNumbers(texts: Choices, step: DryStep, seen = new Set<string>()): void {
  const { shell } = step;
  for (const text of texts) {
    const keys: [number, number][] = [];
    const isInKey = (index: number): boolean => keys.some(([from, to]) => from <= index && index < to);
    for (const { 1: name = "", 2: subscript = "", index } of withHoles(text).matchAll(nameRead)) {
      const end = index + name.length;
      if (isInKey(index)) continue;
      if (subscript && shell.memory.isDeclared(name, "A")) keys.push([end, end + subscript.length]);
      if (seen.has(name) || seen.size > 100) continue;
      const held = shell.memory.get(name, step, text[index]?.at ?? 0, (text[end - 1]?.at ?? 0) + 1);
      const items = held.map((array) => indirect(itemOf(array, subscript.slice(1, -1) || undefined)));
      checkNumbers(items, step, seen.add(name));
    }
    const contextAt = (index: number): CodeContext =>
      isInKey(index) ? inKey : text[index]?.value?.isIndirect ? inNumberVariable : inNumber;
    shell.report([text], contextAt, asNumber, step);
  }
}
