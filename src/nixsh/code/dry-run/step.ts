import type { ShellCommand } from "../../../shell/outline.js";
import type { Choices, TracedText } from "../traced-text.js";
import type { ContextAt, Recipient } from "../uses.js";
import type { Memory, Viewpoint } from "./memory.js";

/** One command of a dry run, with all that it can see. */
export interface DryStep extends Viewpoint {
  readonly shell: DryShell;
  /** What is on its standard input, for a program and for `read`. They differ in a loop, whose input is for `read`. */
  readonly input: Choices;
  readonly lines: Choices;
  /** Whether its output goes to a pipe, a file or a substitution. Any other output is not worked out. */
  readonly isCaptured: boolean;
}

/** What a command can ask of the shell that runs it. */
export interface DryShell {
  /** The code that it runs. The offsets of commands and words are offsets in this. */
  readonly source: TracedText;
  readonly memory: Memory;
  /** The names of its functions. */
  readonly functions: ReadonlySet<string | undefined>;
  readonly shifts: readonly ShellCommand[];
  /** Runs the commands of a `$(…)` or `<(…)` in the step's command, and gives what they print. */
  substitute(commands: readonly ShellCommand[], step: DryStep): Choices;
  /** Notes that the values in these texts stand in code. */
  report(code: Choices, contextAt: ContextAt, recipient: Recipient, step: DryStep): void;
}
