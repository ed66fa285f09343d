import { namesSetBy } from "./builtins.js";
import { outlineShell } from "./commands.js";
import {
  assignment,
  type Expansion,
  hole,
  invocation,
  type ParsedWord,
  type ShellCommand,
  unquoted,
  type Word,
} from "./outline.js";

export type VariableRead = Omit<Expansion, "operator">;

/** What a shell text does with variables, whatever the order in which it runs. */
export interface VariableUse {
  /** Those that have no default, in order. */
  readonly reads: readonly VariableRead[];
  /** The names that it sets, or tests for being set. */
  readonly handled: ReadonlySet<string>;
  /** From this offset on any variable may be set, as after `source` or `eval`. */
  readonly unknownFrom: number;
}

/** Bash gives these a value even in an empty environment. */
const setByBash =
  /^(?:_|BASH\w*|COMP_\w+|COMPREPLY|COPROC(?:_PID)?|DIRSTACK|EPOCH\w+|E?UID|FUNCNAME|GROUPS|HISTCMD|HOSTNAME|(?:HOST|MACH|OS)TYPE|IFS|LINENO|MAPFILE|(?:OLD)?PWD|OPT(?:ARG|ERR|IND)|PATH|PIPESTATUS|PPID|PS4|READLINE_\w+|REPLY|S?RANDOM|SECONDS|SHELL(?:OPTS)?|SHLVL|TERM)$/;
const arithmeticName =
  /(?<![\w#$[{]|\0)(\+\+|--)?\s*\b([A-Za-z_]\w*)(?![\w\0])(?:\[[^\]]*\])?(?=\s*(\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))?)/dg;

export function variableUse(text: string): VariableUse {
  const { commands, expansions, arithmetic } = outlineShell(text);
  const handled = new Set<string>();
  const reads: VariableRead[] = [];
  let unknownFrom = Infinity;
  for (const { operator, ...read } of expansions) {
    const isTest = /[=+]/.test(operator) || /^:?-(?:""|'')?\}/.test(text.slice(read.end, read.end + 5));
    if (isTest) handled.add(read.name);
    else if (!operator.endsWith("-")) reads.push(read);
  }
  for (const command of commands) {
    const targets = targetsOf(command);
    const names = targets?.map((target) => /^[A-Za-z_]\w*(?=$|[[=]|\+=)/.exec(target)?.[0]);
    for (const name of names ?? []) if (name) handled.add(name);
    const isDynamic = targets?.some((target, index) => !names?.[index] && /[$`\0]/.test(target)) ?? true;
    if (isDynamic) unknownFrom = Math.min(unknownFrom, command.words[0]?.start ?? 0);
  }
  for (const [program, ...args] of commands.map(invocation)) {
    for (const action of program?.text === "trap" ? args : []) {
      const trapped = variableUse(action.parts.map((part) => (part.kind === "text" ? part.text : hole)).join(""));
      for (const name of trapped.handled) handled.add(name);
      if (trapped.unknownFrom < Infinity) unknownFrom = Math.min(unknownFrom, action.start);
    }
  }
  for (const expression of arithmetic) readArithmetic(expression, handled, reads);
  for (const [, name = ""] of text.matchAll(/\{(\w+)\}[<>]/g)) handled.add(name);
  // A function that is defined earlier may be called later.
  const firstFunction = text.search(/^\s*(?:function\s|[\w:.-]+\s*\(\s*\))/m);
  if (unknownFrom < Infinity && firstFunction >= 0) unknownFrom = Math.min(unknownFrom, firstFunction);
  return {
    reads: reads.filter(({ name }) => !setByBash.test(name)).sort((a, b) => a.start - b.start),
    handled,
    unknownFrom,
  };
}

function readArithmetic({ text, start }: Word, handled: Set<string>, reads: VariableRead[]): void {
  // The words of a command or of an expansion inside are not variables.
  const isSimple = !/\$[({]|`/.test(text);
  for (const { 1: before, 2: name = "", 3: after, indices } of text.matchAll(arithmeticName)) {
    const [from = 0, to = 0] = indices?.[2] ?? [];
    if (before || after) handled.add(name);
    else if (isSimple) reads.push({ name, start: start + from, end: start + to });
  }
}

/** The words that name what a command sets. Undefined when it may set anything. */
function targetsOf(command: ShellCommand): string[] | undefined {
  const called = invocation(command);
  const prefix = command.words.slice(0, command.words.length - called.length);
  const own = targetsOfBuiltin(called[0] ? unquoted(called[0]) : "", called.slice(1));
  return own && [...prefix.map(({ text }) => text).filter((text) => assignment.test(text)), ...own];
}

function targetsOfBuiltin(program: string, words: readonly ParsedWord[]): string[] | undefined {
  const args = words.map(unquoted);
  switch (program) {
    case ".":
    case "source":
    case "eval":
      return undefined;
    case "for":
    case "select":
      return args.slice(0, 1);
    case "coproc":
      return args.slice(0, 1).flatMap((name) => [name, `${name}_PID`]);
    case "getopts":
      return args.slice(args[0] === "--" ? 2 : 1).slice(0, 1);
    case "let":
      return args.flatMap((arg) => arg.match(/[A-Za-z_]\w*/g) ?? []);
    case "export":
    case "readonly":
      // Without a value, these leave the variable as empty as it was.
      return args.filter((arg) => /[=$`]/.test(arg) || arg.includes(hole));
    case "declare":
    case "local":
    case "typeset":
      // A reference sets the variable that it names.
      return args.some((arg) => /^-\w*n/.test(arg)) ? args.flatMap((arg) => arg.split("=")) : [...args];
    default:
      return namesSetBy(program, words).map(unquoted);
  }
}
