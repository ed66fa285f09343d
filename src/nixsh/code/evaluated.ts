// Bash itself evaluates some texts: as a number, as a variable's name, or by expanding them again.
// That can run a command. With n='a[$(id)]', both `(( n ))` and `read "$n"` run id.
import { invocation, type ParsedWord, programName, type ShellCommand } from "../../shell/outline.js";
import { declaring, namesFilledBy, operands } from "./flow/assignments.js";
import { itemOf, type ValueFlow } from "./flow/flow.js";
import { type Choices, hasValue, indirect, type TracedText, withHoles } from "./traced-text.js";
import type { CodeContext, ContextAt, Recipient } from "./uses.js";

interface EvaluatedText {
  readonly text: TracedText;
  readonly command: ShellCommand;
  readonly recipient: Recipient;
  readonly contextAt: ContextAt;
}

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

/** Everything in a shell's code that bash evaluates. */
export function* evaluatedIn(flow: ValueFlow): Generator<EvaluatedText> {
  const { computations, parameters, commands } = flow.outline;
  for (const computation of computations) {
    const { parts, command, start, array } = computation;
    // The subscript of an associative array is a string, and an array from another file may be one.
    if (array !== undefined && flow.assignments.isDeclaredAnywhere(array, "A")) continue;
    if (array !== undefined && !flow.assignments.isDeclaredAnywhere(array, "a"))
      yield* each(flow.expand(parts, command), command, asNumber, inName);
    else yield* numbers(flow, flow.expand(parts, command), command, start);
  }
  for (const { part, command } of parameters) {
    if (part.operator !== "!" && part.operator !== "@P") continue;
    const texts = flow.variable(part.name, command, part.start, part.end);
    yield* part.operator === "!"
      ? each(texts, command, asName, inName)
      : each(texts, command, asExpansion, inExpansion);
  }
  for (const command of commands) yield* inArguments(flow, command);
  yield* inAssignments(flow);
}

/** What bash evaluates because of the variable that gets it, as after `declare -i`. */
function* inAssignments(flow: ValueFlow): Generator<EvaluatedText> {
  for (const variable of flow.assignments.names) {
    for (const assignment of flow.assignments.all(variable)) {
      const { command } = assignment;
      const has = (flag: string): boolean => flow.assignments.isDeclared(variable, flag, command);
      if (has("i") || alwaysNumeric.test(variable))
        yield* numbers(flow, flow.assigned(variable, assignment), command, command.start);
      else if (has("n")) yield* each(flow.assigned(variable, assignment), command, asName, inName);
      else if (expandedOnUse.test(variable))
        yield* each(flow.assigned(variable, assignment), command, asExpansion, inExpansion);
    }
  }
}

function each(
  texts: readonly TracedText[],
  command: ShellCommand,
  recipient: Recipient,
  context: CodeContext,
): EvaluatedText[] {
  return texts.map((text) => ({ text, command, recipient, contextAt: () => context }));
}

function* inArguments(flow: ValueFlow, command: ShellCommand): Generator<EvaluatedText> {
  const [first, ...args] = invocation(command);
  const program = programName(first);
  const expanded = (words: readonly ParsedWord[]): Choices => words.flatMap(({ parts }) => flow.expand(parts, command));
  const following = (option: RegExp): ParsedWord[] =>
    args.filter((_, index) => option.test(args[index - 1]?.text ?? ""));
  const names = [...namesFilledBy(program, args), ...(program === "unset" ? operands(args, "") : [])];
  if (/^(?:\[\[?|test)$/.test(program)) names.push(...following(/^-v$/));
  if (program === "wait") names.push(...following(/^-\w*p$/));
  yield* each(expanded(names), command, asName, inName);
  if (program === "compgen") yield* each(expanded(following(/^-W$/)), command, asExpansion, inExpansion);
  if (program === "let") yield* numbers(flow, expanded(args), command, command.start);
  if (program === "[[") {
    const sides = args.filter((_, index) =>
      [args[index - 1], args[index + 1]].some((other) => numericTest.test(other?.text ?? "")),
    );
    yield* numbers(flow, expanded(sides), command, command.start);
  }
  if (!declaring.test(program)) return;
  for (const word of operands(args, "")) {
    for (const text of expanded([word])) {
      const [left = ""] = withHoles(text).split("=");
      if (program !== "export" && program !== "readonly")
        yield* each([text.slice(0, left.length)], command, asName, inName);
      // `declare -a list="(…)"` expands the words in the parentheses, although they are quoted.
      const right = text.slice(left.length + 1);
      const isArray = [..."aA"].some((flag) => flow.assignments.isDeclared(left, flag, command));
      if (!isArray || word.parts.some(({ kind }) => kind === "list") || /^\w+\[/.test(word.text)) continue;
      if (right[0]?.char === "(") yield* each([right], command, asExpansion, inExpansion);
      else yield* each([right.slice(0, 1)], command, asExpansion, { active: /^\(/ });
    }
  }
}

/** Arithmetic, and what is in the variables that it names, which bash evaluates too. */
function* numbers(
  flow: ValueFlow,
  texts: readonly TracedText[],
  command: ShellCommand,
  start: number,
  seen = new Set<string>(),
): Generator<EvaluatedText> {
  for (const text of texts) {
    const keys: [number, number][] = [];
    const isInKey = (index: number): boolean => keys.some(([from, to]) => from <= index && index < to);
    for (const { 1: variable = "", 2: subscript = "", index } of withHoles(text).matchAll(nameRead)) {
      const end = index + variable.length;
      if (isInKey(index)) continue;
      if (subscript && flow.assignments.isDeclaredAnywhere(variable, "A")) keys.push([end, end + subscript.length]);
      if (seen.has(variable) || seen.size > 100) continue;
      seen.add(variable);
      const held = flow.variableAt(variable, command, text[index]?.at ?? start, (text[end - 1]?.at ?? start) + 1);
      const items = held.map((other) => indirect(itemOf(other, subscript.slice(1, -1) || undefined)));
      yield* numbers(flow, items, command, start, seen);
    }
    const contextAt = (index: number): CodeContext =>
      isInKey(index) ? inKey : text[index]?.value?.isIndirect ? inNumberVariable : inNumber;
    if (hasValue(text)) yield { text, command, recipient: asNumber, contextAt };
  }
}
