// A dry run goes through a shell script from top to bottom, as bash would, but starts nothing and takes every branch.
// It keeps track of what variables, pipes and files may hold, and notes each place where a value would become code.
import { outlineShell } from "../../../shell/commands.js";
import { type Compound, hole, type Outline, type ShellCommand } from "../../../shell/outline.js";
import { contextsIn, type Language } from "../languages/scanner.js";
import { contextsInShell } from "../languages/shell.js";
import {
  type Choices,
  concatenations,
  hasValue,
  indirect,
  narrowed,
  type TracedChar,
  type TracedText,
  withHoles,
  withoutEscaping,
} from "../traced-text.js";
import { type CodeUse, type ContextAt, type Recipient, usesIn } from "../uses.js";
import { assign } from "./assign.js";
import { checkEvaluated } from "./evaluated.js";
import { argumentLists, expand } from "./expand.js";
import { type CodeHandover, handoversIn } from "./handover.js";
import { type InheritedVariable, Memory, outputName } from "./memory.js";
import { fileNamed, outputOf } from "./output.js";
import type { DryShell, DryStep } from "./step.js";

/** What a shell gets from whatever starts it. */
interface Parent {
  readonly variable: InheritedVariable;
  readonly input: Choices;
  /** How many shells lie around this one, and where the script's own command that starts them is. */
  readonly depth: number;
  readonly command?: number;
  /** The code is that of a `trap` in the script itself. */
  readonly isOwnTrap?: boolean;
}

const maxShells = 8;

/** Every place where a shell script hands a value on as code, however many shells deep. */
export function usesInShellScript(text: TracedText, outline: Outline, variable: InheritedVariable): CodeUse[] {
  const source = [...text];
  for (const { offset, quoting } of outline.holes) {
    const { value, at = 0 } = source[offset] ?? {};
    if (value && quoting === "single") source[offset] = { char: hole, at, value: withoutEscaping(value, "shell") };
  }
  return new DryRun(source, outline, { variable, input: [], depth: 0 }).run();
}

/** The uses of the values in code. Shell code also gets a dry run of its own, as it may hand them on. */
export function usesInCode(
  code: TracedText,
  language: Language | "shell",
  recipient: Recipient,
  parent: Parent = { variable: () => [], input: [], depth: 1, command: 0 },
): CodeUse[] {
  const { depth, command = 0, isOwnTrap = false } = parent;
  if (language !== "shell")
    return hasValue(code) ? usesIn(code, contextsIn(withHoles(code), language), recipient, command) : [];
  if (depth > maxShells) return [];
  const outline = outlineShell(withHoles(code));
  const uses = usesIn(code, contextsInShell(code, outline, isOwnTrap), recipient, command);
  const source: TracedChar[] = code.map(({ char, at }) => ({ char, at }));
  for (const { value, context, index } of uses) {
    const read = withoutEscaping(value, context.undoes);
    source[index] = { char: hole, at: value.start, value: context.trapHole ? read : { ...read, isIndirect: true } };
  }
  return [...uses, ...new DryRun(source, outline, parent).run()];
}

class DryRun implements DryShell {
  readonly memory: Memory;
  readonly functions: ReadonlySet<string | undefined>;
  readonly shifts: readonly ShellCommand[];
  private readonly substitutions = new WeakMap<DryStep, Map<object, Choices>>();
  private readonly visited = new Set<readonly ShellCommand[]>();
  private uses: CodeUse[] = [];

  constructor(
    readonly source: TracedText,
    private readonly outline: Outline,
    private readonly parent: Parent,
  ) {
    this.memory = new Memory(outline.commands, parent.variable);
    this.functions = new Set(outline.compounds.map((compound) => compound.function));
    this.shifts = outline.commands.filter(({ words }) => words[0]?.text === "shift");
  }

  /**
   * One pass does not see everything: a function is run where it is defined, before its arguments are known, and the
   * end of a loop can feed its start. So it is repeated until nothing new is stored, and the last pass counts.
   */
  run(): CodeUse[] {
    const { memory, outline, parent } = this;
    const top = { shell: this, branches: [], loops: [], input: parent.input, lines: parent.input, isCaptured: false };
    for (let changes = -1; changes !== memory.changes; memory.pass++) {
      changes = memory.changes;
      this.uses = [];
      this.visited.clear();
      this.runAll(outline.body, top);
      // What is left are substitutions in odd places, such as a pattern of a `case`.
      for (const { body } of outline.compounds) if (!this.visited.has(body)) this.runAll(body, top);
    }
    return this.uses;
  }

  substitute(commands: readonly ShellCommand[], step: DryStep): Choices {
    // A word is expanded for several purposes, but its commands run once.
    const known = this.substitutions.get(step) ?? new Map<object, Choices>();
    const output = known.get(commands) ?? this.runAll(commands, { ...step, isCaptured: true });
    this.substitutions.set(step, known.set(commands, output));
    return output;
  }

  report(code: Choices, contextAt: ContextAt, recipient: Recipient, step: DryStep): void {
    for (const text of code) this.uses.push(...usesIn(text, contextAt, recipient, this.startOf(step)));
  }

  private startOf({ command }: DryStep): number {
    return this.parent.command ?? this.source[command.start]?.at ?? 0;
  }

  /** Runs commands in order, and gives what they print. */
  private runAll(commands: readonly ShellCommand[], outer: Omit<DryStep, "command">): Choices {
    this.visited.add(commands);
    const printed: Choices[] = [];
    let { branches } = outer;
    let reach: ShellCommand["reach"];
    let output: Choices = [];
    for (const command of commands) {
      // The commands of one branch share a `reach`.
      if (command.reach && command.reach !== reach) [reach, branches] = [command.reach, [...outer.branches, {}]];
      const isCaptured = outer.isCaptured || command.output !== undefined;
      const step = { ...outer, isCaptured, ...(command.feeder && { input: output, lines: output }), command, branches };
      output =
        isCompound(command) && command.function ? this.runFunction(command, step) : this.runCommand(redirected(step));
      if (!command.output) printed.push(output);
      else if (command.output !== "pipe") this.memory.write(command.output, output, command);
    }
    return concatenations(printed);
  }

  /** Its calls may come from anywhere, so no assignment outside it is certain to be the last. */
  private runFunction(body: Compound, outer: DryStep): Choices {
    const name = body.function ?? "";
    const step = { ...outer, function: body, branches: [], loops: [], isCaptured: this.memory.isCaptured(name) };
    const output = this.runCommand(redirected(step));
    if (step.isCaptured) this.memory.set(outputName(name), output, step, { replaces: false });
    return [[]];
  }

  private runCommand(step: DryStep): Choices {
    const { command } = step;
    checkEvaluated(step);
    if (!isCompound(command)) return this.runSimple(step);
    const isLoop = command.closer === "done";
    return this.runAll(command.body, isLoop ? { ...step, input: [], loops: [...step.loops, command] } : step);
  }

  private runSimple(step: DryStep): Choices {
    const calls = argumentLists(step);
    for (const call of calls) for (const handover of handoversIn(call, step)) this.handOver(handover, step);
    const output = step.isCaptured ? narrowed(calls.flatMap((call) => outputOf(call, step))) : [];
    assign(calls, step);
    return output.map((text) => indirect(text));
  }

  private handOver({ name, advice, language, code, isInput }: CodeHandover, step: DryStep): void {
    const { depth } = this.parent;
    const isTrap = name === "trap";
    const recipient = { where: `in the code of ${name}`, advice: advice.replaceAll("PROGRAM", name) };
    const uses = usesInCode(code, language, recipient, {
      variable: (variable, start, end) => this.memory.get(variable, { ...step, isTrap }, start, end),
      input: isInput ? [] : step.input,
      depth: depth + 1,
      command: this.startOf(step),
      isOwnTrap: isTrap && depth === 0,
    });
    this.uses.push(...uses);
  }
}

function isCompound(command: ShellCommand): command is Compound {
  return "body" in command;
}

/** The step with the input that its command takes from `<`, `<<` or `<<<`. */
function redirected(step: DryStep): DryStep {
  const { word, isFile } = step.command.input ?? {};
  if (!word) return step;
  const input = isFile ? fileNamed(word, step) : expand(word.parts, step);
  return { ...step, input, lines: input };
}
