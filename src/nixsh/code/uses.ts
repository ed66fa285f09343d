import { covers, type Hole, hole, invocation, type Outline, type ShellCommand } from "../../shell/outline.js";
import { evaluatedIn } from "./builtins.js";
import { Flow, type Inherited } from "./flow/flow.js";
import { codeOf } from "./handover.js";
import { unknownLanguage } from "./languages/general.js";
import { type Language, Scanner } from "./languages/scanner.js";
import { placeInShell } from "./languages/shell.js";
import { type Program, programNamed } from "./programs.js";
import {
  type Cell,
  hasValue,
  outlined,
  type Place,
  type Reader,
  type Reading,
  readAt,
  type Text,
  type Value,
} from "./text.js";

/** A value in code. One that passes through several programs has a use for each. */
export interface Use {
  readonly value: Value;
  readonly reading: Reading;
  /** Where the script's command that hands it on starts. */
  readonly command: number;
}

const maxShells = 8;

const nothing: Inherited = { variable: () => [], input: () => [] };

/** Every place where a shell script hands a value on as code, however many shells deep. */
export function usesInScript(text: Text, outline: Outline, variable: Inherited["variable"]): Use[] {
  const source = [...text];
  for (const { offset, quoting } of outline.holes) {
    const cell = source[offset];
    if (cell?.value && quoting === "single")
      source[offset] = { ...cell, value: readAt({ undoes: "shell" }, cell.value) };
  }
  return [...usesIn(new Flow(source, { ...nothing, variable }, outline), 0)];
}

/** The same for a script that `interpreter` runs, where the whole text is code. */
export function usesInOtherScript(text: Text, interpreter: string): Use[] {
  const program = programNamed(interpreter);
  const reader = {
    where: `in this ${interpreter} script`,
    advice: `VariableRead it from the environment instead, as ${program?.environment ?? "the variable NAME"}.`,
  };
  const language = program ? languageOf(program, new Set()) : unknownLanguage;
  return language === "shell" ? [...usesInShell(text, nothing, reader)] : usesInLanguage(text, language, reader);
}

function languageOf({ language }: Program, options: ReadonlySet<string>): Language | "shell" {
  return typeof language === "function" ? language(options) : language;
}

function* usesIn(flow: Flow, depth: number): Generator<Use> {
  const startOf = ({ start }: ShellCommand): number => flow.source[start]?.at ?? 0;
  for (const { text, command, reader, placeAt } of evaluatedIn(flow))
    yield* usesAt(text, placeAt, reader, startOf(command));
  for (const command of flow.outline.commands) {
    for (const { name, program, options, code, isInput } of codeOf(command, flow)) {
      const reader = { where: `in the code of ${name}`, advice: program.advice.replaceAll("PROGRAM", name) };
      const language = languageOf(program, options);
      if (language !== "shell") {
        yield* usesInLanguage(code, language, reader, startOf(command));
      } else if (depth < maxShells) {
        const inherited: Inherited = {
          variable: (variable, start, end) => flow.variableAt(variable, command, start, end, name === "trap"),
          input: () => (isInput ? [] : flow.streams.input(command)),
        };
        for (const use of usesInShell(code, inherited, reader, name === "trap" && depth === 0, depth))
          yield { ...use, command: startOf(command) };
      }
    }
  }
}

function usesInLanguage(code: Text, language: Language, reader: Reader, command = 0): Use[] {
  if (!hasValue(code)) return [];
  const scanner = new Scanner(outlined(code), language);
  scanner.code();
  return usesAt(code, (index) => scanner.places.get(index) ?? language.bare, reader, command);
}

function usesAt(
  code: Text,
  placeAt: (index: number) => Place & Pick<Reading, "trapSpot">,
  reader: Reader,
  command: number,
): Use[] {
  return code.flatMap(({ value }, index) =>
    value ? { value, reading: { ...placeAt(index), ...reader, code, index }, command } : [],
  );
}

function* usesInShell(code: Text, inherited: Inherited, reader: Reader, isTrap = false, depth = 0): Generator<Use> {
  const source: Cell[] = code.map(({ char, at, value }) => ({ char, at, value }));
  const flow = new Flow(source, inherited);
  const holes = new Map(flow.outline.holes.map((spot) => [spot.offset, spot]));
  const placeAt = (index: number): Place & Pick<Reading, "trapSpot"> => {
    const spot = holes.get(index);
    const canRefer = isTrap && spot && !code[index]?.value?.isRelayed && takesReference(spot);
    return { ...placeInShell(spot), trapSpot: canRefer ? spot : undefined };
  };
  for (const use of usesAt(code, placeAt, reader, 0)) {
    yield use;
    const { value, reading } = use;
    const passed: Value = { ...readAt(reading, value), isRelayed: reading.trapSpot ? undefined : true };
    source[reading.index] = { char: hole, at: value.start, value: passed };
  }
  yield* usesIn(flow, depth + 1);
}

function takesReference({ quoting, role, command, offset }: Hole): boolean {
  const [program] = invocation(command);
  return (
    quoting !== "verbatim" &&
    (role === undefined || role === "operand" || role === "pattern") &&
    !(program?.text === hole && covers(program, offset))
  );
}
