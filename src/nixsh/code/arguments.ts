import type { Program } from "./programs.js";
import { joined, type TracedText, textOf, withHoles, withValues } from "./traced-text.js";

/** Where one call of a program has its code. */
export interface CodeSources {
  readonly options: ReadonlySet<string>;
  /** In its arguments. */
  readonly code: readonly TracedText[];
  /** In the files of these names. Standard input is `-`. */
  readonly files: readonly TracedText[];
  /** Whether an option says so, which leaves little doubt that the program is really called. */
  readonly isExplicit: boolean;
}

/** How often an option is in one of the table's lists. */
const times = (list: string | undefined, option: string): number =>
  list?.split(" ").filter((listed) => listed === option).length ?? 0;

/** The options in one argument, and where the value of the last starts in it, if it is attached. */
function optionsIn(arg: string, program: Program): { options: string[]; attached?: number } {
  const takesValue = (option: string): boolean =>
    [program.code, program.file, program.valued].some((list) => times(list, option) > 0);
  const equals = arg.startsWith("--") ? arg.indexOf("=") : -1;
  if (equals > 0) return { options: [arg.slice(0, equals)], attached: equals + 1 };
  if (arg.startsWith("--") || takesValue(arg) || program.operands === "each") return { options: [arg] };
  const options: string[] = [];
  for (let at = 1; at < arg.length; at++) {
    const option = `${arg[0]}${arg[at]}`;
    options.push(option);
    // A shell's `-o` takes the next argument, wherever it stands in the word.
    if (takesValue(option) && program.switches)
      return { options: [...arg.slice(1)].map((flag) => `-${flag}`).concat(option) };
    if (times(program.suffixed, option) || (takesValue(option) && at + 1 < arg.length))
      return { options, attached: at + 1 };
  }
  return { options };
}

/** Reads a program's arguments as getopt does, and finds its code among them. */
export function codeInArguments(program: Program, args: readonly TracedText[]): CodeSources {
  const { after = 0, operands: kind } = program;
  const [options, code, files, operands] = [
    new Set<string>(),
    [] as TracedText[],
    [] as TracedText[],
    [] as TracedText[],
  ];
  // Most programs take options anywhere. After these many operands, the rest belong to a command or a script.
  const ownOperands = kind === "script" || kind === "joined" || kind === "none" ? after : Infinity;
  const left = [...args];
  let isOver = false;
  for (let arg = left.shift(); arg; arg = left.shift()) {
    // If `$SSH_OPTS` were taken for an operand, it would put every later one in the wrong place.
    if (arg[0]?.isOptions && program.valued && operands.length === 0 && left.length > 0 && !options.has("-c")) continue;
    const spelled = /^-\w+$/.test(withValues(arg)) ? withValues(arg) : withHoles(arg);
    if (isOver || operands.length > ownOperands || !/^(?:-.|\+[oO]$)/s.test(spelled)) {
      // BSD's `sed -i ''` has an empty argument before the code.
      if (arg.length > 0 && (operands.length > 0 || !times(program.verbs, spelled))) operands.push(arg);
      continue;
    }
    isOver = spelled === "--";
    const { options: found, attached } = optionsIn(spelled, program);
    for (const option of found) options.add(option);
    const last = found.at(-1) ?? "";
    const into = times(program.code, last) ? code : times(program.file, last) ? files : undefined;
    // In `node -p -e CODE`, the code is the second option's.
    const count = into ? Number(!times(program.code, withHoles(left[0] ?? []))) : times(program.valued, last);
    const values = attached === undefined ? left.splice(0, count) : [arg.slice(attached)];
    into?.push(...values);
    if (found.some((option) => times(program.last, option))) return { options, code, files, isExplicit: true };
  }
  const rest = operands.slice(after);
  const input = textOf("-");
  if (code.length + files.length > 0) {
    // Several `-e` make one program, a line each.
    return { options, code: code.length > 0 ? [joined(code, "\n")] : [], files, isExplicit: code.length > 0 };
  }
  const from = (texts: readonly TracedText[], names: readonly TracedText[], isExplicit = false): CodeSources => ({
    options,
    code: texts,
    files: names,
    isExplicit,
  });
  if ([...options].some((option) => times(program.switches, option))) return from(rest.slice(0, 1), [], true);
  if (kind === "none") return from([], []);
  if (kind === "first") return from(rest.slice(0, 1), []);
  if (kind === "data" || rest.length === 0 || (program.switches && options.has("-s"))) return from([], [input]);
  return kind === "script" ? from([], rest.slice(0, 1)) : from(kind === "each" ? rest : [joined(rest)], []);
}
