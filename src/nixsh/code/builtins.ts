import { invocation, type ParsedWord, programName, type ShellCommand } from "../../shell/outline.js";
import { declaring, namesSetBy, operands } from "./flow/assignments.js";
import { element, type Flow } from "./flow/flow.js";
import { hasValue, outlined, type Place, type Reader, relayed, type Text } from "./text.js";

/** A text that bash itself evaluates. A subscript in it may hold a command, which then runs. */
export interface Evaluated {
  readonly text: Text;
  readonly command: ShellCommand;
  readonly reader: Reader;
  placeAt(index: number): Place;
}

const asNumber: Reader = {
  where: "where bash computes a number",
  advice: `Keep only its digits first, as in n=\${NAME//[^0-9]/}, or compare it with [ "$NAME" -gt 3 ].`,
};
const asName: Reader = {
  where: "where bash takes the name of a variable",
  advice: `Use it as the key of an array from declare -A instead, as in table["$NAME"].`,
};
const asExpansion: Reader = {
  where: "where bash expands it once more",
  advice: `Let bash expand it once instead: write '$NAME' in single quotes.`,
};

/** Numbers, sums and names pass. */
const number: Place = {
  active: /[^\w\s#+*/%().,:<>-]|\+\+|(?<=[A-Za-z_])--|--(?=[A-Za-z_])|(?<=[\w.])\s+(?=\w)/,
  evaluatesNames: true,
};
/** A script may well test a variable before it computes with it, so only what runs or assigns is held against it. */
const heldNumber: Place = { active: /[$`]|(?<=\w)\[|(?<=\w\s*[-+*/%&|^]?)=(?!=)/, evaluatesNames: true };
/** Bash keeps these as numbers, or expands them when it uses them. */
const numeric = /^(?:RANDOM|SRANDOM|OPTIND|SECONDS|HISTCMD)$/;
const prompting = /^(?:PS4|BASH_ENV)$/;
const name: Place = { active: /[[\]$`]/ };
const key: Place = { active: /[[\]$`"'\\]/ };
const expansion: Place = { active: /[$`\\]|[<>]\(/ };
const nameRead = /(?<![\w#\0])([A-Za-z_]\w*)(?![\w\0]|\s*=[^=])(?=(\[[^\]]*\])?)/g;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** Everything in a shell text that bash evaluates as a number or a name. */
export function* evaluatedIn(flow: Flow): Generator<Evaluated> {
  const { computations, parameters, commands } = flow.outline;
  for (const computation of computations) {
    const { parts, command, start, array } = computation;
    // The subscript of an associative array is a string, and an array from another file may be one.
    if (array !== undefined && flow.assignments.has(array, "A")) continue;
    if (array !== undefined && !flow.assignments.has(array, "a"))
      yield* all(flow.expand(parts, command), command, asNumber, name);
    else yield* numbers(flow, flow.expand(parts, command), command, start);
  }
  for (const { part, command } of parameters) {
    if (part.operator !== "!" && part.operator !== "@P") continue;
    const texts = flow.variable(part.name, command, part.start, part.end);
    yield* part.operator === "!" ? all(texts, command, asName, name) : all(texts, command, asExpansion, expansion);
  }
  for (const command of commands) yield* inArguments(flow, command);
  for (const variable of flow.assignments.names) {
    for (const assignment of flow.assignments.all(variable)) {
      const { command } = assignment;
      const has = (flag: string): boolean => flow.assignments.isDeclared(variable, flag, command);
      if (has("i") || numeric.test(variable))
        yield* numbers(flow, flow.assigned(variable, assignment), command, command.start);
      else if (has("n")) yield* all(flow.assigned(variable, assignment), command, asName, name);
      else if (prompting.test(variable))
        yield* all(flow.assigned(variable, assignment), command, asExpansion, expansion);
    }
  }
}

function all(texts: readonly Text[], command: ShellCommand, reader: Reader, place: Place): Evaluated[] {
  return texts.map((text) => ({ text, command, reader, placeAt: () => place }));
}

function* inArguments(flow: Flow, command: ShellCommand): Generator<Evaluated> {
  const [first, ...args] = invocation(command);
  const program = programName(first);
  const expanded = (words: readonly ParsedWord[]): Text[] => words.flatMap(({ parts }) => flow.expand(parts, command));
  const following = (option: RegExp): ParsedWord[] =>
    args.filter((_, index) => option.test(args[index - 1]?.text ?? ""));
  const names = [...namesSetBy(program, args), ...(program === "unset" ? operands(args, "") : [])];
  if (/^(?:\[\[?|test)$/.test(program)) names.push(...following(/^-v$/));
  if (program === "wait") names.push(...following(/^-\w*p$/));
  yield* all(expanded(names), command, asName, name);
  if (program === "compgen") yield* all(expanded(following(/^-W$/)), command, asExpansion, expansion);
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
      const [left = ""] = outlined(text).split("=");
      if (program !== "export" && program !== "readonly")
        yield* all([text.slice(0, left.length)], command, asName, name);
      // For an array, a quoted value in parentheses is read as a list of words.
      const right = text.slice(left.length + 1);
      const isArray = [..."aA"].some((flag) => flow.assignments.isDeclared(left, flag, command));
      if (!isArray || word.parts.some(({ kind }) => kind === "list") || /^\w+\[/.test(word.text)) continue;
      if (right[0]?.char === "(") yield* all([right], command, asExpansion, expansion);
      else yield* all([right.slice(0, 1)], command, asExpansion, { active: /^\(/ });
    }
  }
}

/** The texts, and what the variables that they name hold, as bash evaluates those too. */
function* numbers(
  flow: Flow,
  texts: readonly Text[],
  command: ShellCommand,
  start: number,
  seen = new Set<string>(),
): Generator<Evaluated> {
  for (const text of texts) {
    const keys: [number, number][] = [];
    const isInKey = (index: number): boolean => keys.some(([from, to]) => from <= index && index < to);
    for (const { 1: variable = "", 2: subscript = "", index } of outlined(text).matchAll(nameRead)) {
      const end = index + variable.length;
      if (isInKey(index)) continue;
      if (subscript && flow.assignments.has(variable, "A")) keys.push([end, end + subscript.length]);
      if (seen.has(variable) || seen.size > 100) continue;
      seen.add(variable);
      const held = flow.variableAt(variable, command, text[index]?.at ?? start, (text[end - 1]?.at ?? start) + 1);
      const items = held.map((other) => relayed(element(other, subscript.slice(1, -1) || undefined)));
      yield* numbers(flow, items, command, start, seen);
    }
    const placeAt = (index: number): Place =>
      isInKey(index) ? key : text[index]?.value?.isRelayed ? heldNumber : number;
    if (hasValue(text)) yield { text, command, reader: asNumber, placeAt };
  }
}
