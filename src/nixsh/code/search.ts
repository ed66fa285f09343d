// Finds each place where a script's values would become code: where bash itself evaluates them (evaluated.ts), and
// where a command gives them to a program as its code (handover.ts). flow/ tells which values reach those places.
import { outlineShell } from "../../shell/commands.js";
import { hole, type Outline, type ShellCommand } from "../../shell/outline.js";
import { evaluatedIn } from "./evaluated.js";
import { type FromParentShell, ValueFlow } from "./flow/flow.js";
import { type CodeHandover, handoversIn } from "./handover.js";
import { unknownLanguage } from "./languages/general.js";
import { languageOf } from "./languages/languages.js";
import { contextsIn, type Language } from "./languages/scanner.js";
import { contextsInShell } from "./languages/shell.js";
import { programNamed } from "./programs.js";
import { hasValue, type TracedChar, type TracedText, withHoles, withoutEscaping } from "./traced-text.js";
import { type CodeUse, type Recipient, usesIn } from "./uses.js";

/** How a piece of code is started. */
interface Launch extends FromParentShell {
  /** How many shells lie around it. */
  readonly depth: number;
  /** Where the script's own command that leads to it starts. */
  readonly command: number;
  /** The code is that of a `trap` in the script itself. */
  readonly isOwnTrap?: boolean;
}

const maxShells = 8;

/** The uses of the values in a script for bash or sh, however many shells deep. */
export function usesInShellScript(
  text: TracedText,
  outline: Outline,
  variable: FromParentShell["variable"],
): CodeUse[] {
  const source = [...text];
  for (const { offset, quoting } of outline.holes) {
    const { value, at = 0 } = source[offset] ?? {};
    if (value && quoting === "single") source[offset] = { char: hole, at, value: withoutEscaping(value, "shell") };
  }
  return [...usesInFlow(new ValueFlow(source, outline, { variable, input: () => [] }))];
}

/** The uses of the values in a script for another interpreter. All of its text is code. */
export function usesInOtherScript(text: TracedText, interpreter: string): CodeUse[] {
  const program = programNamed(interpreter);
  const language = program ? languageOf(program.language) : unknownLanguage;
  const recipient = {
    where: `in this ${interpreter} script`,
    advice: `Read it from the environment instead, as ${program?.environment ?? "the variable NAME"}.`,
  };
  return usesInCode(text, language, recipient, { variable: () => [], input: () => [], depth: 1, command: 0 });
}

/** `launch` is absent for the script's own shell. */
function* usesInFlow(flow: ValueFlow, launch?: Launch): Generator<CodeUse> {
  const depth = launch?.depth ?? 0;
  const startOf = ({ start }: ShellCommand): number => launch?.command ?? flow.source[start]?.at ?? 0;
  const handOver = ({ name, advice, language, code, isInput }: CodeHandover, command: ShellCommand): CodeUse[] => {
    const isTrap = name === "trap";
    const recipient = { where: `in the code of ${name}`, advice: advice.replaceAll("PROGRAM", name) };
    return usesInCode(code, language, recipient, {
      variable: (variable, start, end) => flow.variableAt(variable, command, start, end, isTrap),
      input: () => (isInput ? [] : flow.streams.input(command)),
      depth: depth + 1,
      command: startOf(command),
      isOwnTrap: isTrap && depth === 0,
    });
  };
  for (const { text, contextAt, recipient, command } of evaluatedIn(flow))
    yield* usesIn(text, contextAt, recipient, startOf(command));
  for (const command of flow.outline.commands) {
    for (const call of flow.calls(command))
      for (const handover of handoversIn(call, command, flow)) yield* handOver(handover, command);
  }
}

/** Shell code is also searched like a script, as it may hand the values on: `ssh host "jq '${NAME}'"` does. */
function usesInCode(code: TracedText, language: Language | "shell", recipient: Recipient, launch: Launch): CodeUse[] {
  const { depth, command, isOwnTrap = false } = launch;
  if (language !== "shell")
    return hasValue(code) ? usesIn(code, contextsIn(withHoles(code), language), recipient, command) : [];
  if (depth > maxShells) return [];
  const outline = outlineShell(withHoles(code));
  const uses = usesIn(code, contextsInShell(code, outline, isOwnTrap), recipient, command);
  const source: TracedChar[] = code.map(({ char, at }) => ({ char, at }));
  for (const { value, context, index } of uses) {
    const read = withoutEscaping(value, context.undoes);
    source[index] = {
      char: hole,
      at: value.start,
      value: { ...read, isIndirect: context.trapHole ? undefined : true },
    };
  }
  return [...uses, ...usesInFlow(new ValueFlow(source, outline, launch), launch)];
}
