import { hole, type Word } from "../../../shell/outline.js";
import { partsOf, type WordSlice } from "../../../shell/slices.js";
import { assignmentsIn, type VariableAssignment } from "./assignments.js";
import { type Hints, hintsIn } from "./hints.js";
import { namesList, namesOneThing } from "./names.js";
import { printsOneItem } from "./outputs.js";
import type { Structure } from "./structure.js";

/** A reason to think that a value is not one plain word. With none, it is one. */
export type Doubt =
  // The source shows these.
  | "empty"
  | "spaces"
  | "pattern"
  | "grows"
  | "interpolation"
  | "list"
  // Past a limit of the search.
  | "tangled"
  // Here it does not show the value: a script's argument, the environment, a line or a caller, a command's output.
  | "argument"
  | "environment"
  | "unseen"
  | "output"
  // One word of a command's output. A pattern that matched nothing is still one, and may match in another folder.
  | "word";

/** An input that goes into a path is taken for one name. The last part of a path may well be a pattern. */
export const inFileName: readonly Doubt[] = ["empty", "argument", "environment", "unseen"];
export const inFolderName: readonly Doubt[] = [...inFileName, "word"];

/** What other files give to a variable. */
export interface Elsewhere {
  /** The values in the files that the script sources, as shell words. */
  sourced(name: string): readonly string[];
  /** The values anywhere in the project, for a variable that the script may not set itself. */
  anywhere(name: string): readonly string[];
}

const parameter = /^([#!]?)(\w+|[@*#?$!-])(\[[^\]]*\])?(:?[-=+?]|\/\/?|[#%^,:@]|)(.*)$/s;
const numeric = /^(?:[#?$!]|E?UID|PPID|BASHPID|S?RANDOM|SECONDS|LINENO|OPTIND|SHLVL|PIPESTATUS)$/;
const onePath = /^(?:0|HOME|USER|LOGNAME|(?:OLD)?PWD|TMPDIR|PATH|BASH_SOURCE|XDG_\w+_(?:HOME|DIR)|out)$/;
const maxSteps = 500;
const maxAssignments = 100;

/** Works out what a script's expansions may hold, whichever way the script runs. */
export class Values {
  private readonly assignments: ReadonlyMap<string, readonly VariableAssignment[]>;
  private readonly hints = new Map<string, Hints>();
  private readonly active = new Set<unknown>();
  private steps = 0;

  constructor(
    private readonly structure: Structure,
    private readonly elsewhere: Elsewhere,
  ) {
    this.assignments = assignmentsIn(structure);
  }

  /** Whether words are split at other characters than white space. */
  get changesSeparators(): boolean {
    const values = [
      ...(this.assignments.get("IFS") ?? []).flatMap(({ text, passing }) => (passing ? [] : text)),
      ...this.elsewhere.sourced("IFS"),
    ];
    const isSaved = (name: string): boolean =>
      /^\w+$/.test(name) && (this.assignments.get(name) ?? []).every(({ text }) => /IFS|^$/.test(text));
    return values
      .flatMap(partsOf)
      .some(({ kind, text }) => (kind === "parameter" ? !isSaved(text) : /\S/.test(text.replace(/\\[nt]/g, ""))));
  }

  doubtsAbout(expansion: string, at: number): ReadonlySet<Doubt> {
    this.steps = 0;
    return new Set(this.ofWord(expansion, at));
  }

  private ofWord(word: string, at: number): Doubt[] {
    const parts = partsOf(word).filter(({ kind, text }) => kind !== "literal" || text);
    const each = parts.map((part) => this.ofPart(part, at));
    if (each.every((doubts) => doubts.includes("empty"))) return ["empty", ...each.flat()];
    const slash = parts.findLastIndex(({ kind, text }) => kind === "literal" && text.includes("/"));
    return each.flatMap((doubts, index) => {
      if (index < slash) return doubts.filter((doubt) => !inFolderName.includes(doubt));
      const settled: readonly Doubt[] = slash < 0 ? ["empty"] : inFileName;
      return doubts
        .filter((doubt) => !settled.includes(doubt))
        .map((doubt) => (slash >= 0 && doubt === "word" ? "output" : doubt));
    });
  }

  private ofPart({ kind, text }: WordSlice, at: number): Doubt[] {
    if (kind === "number") return [];
    if (kind === "parameter") return this.ofParameter(text, at);
    if (kind === "output") {
      const from = printsOneItem(text);
      if (from?.some((word) => /^(?:\$\(|`)/.test(word) && this.ofWord(word, at).length > 0)) return ["output"];
      return from ? from.flatMap((word) => this.ofWord(word, at)).filter(isAboutCount) : ["output"];
    }
    if (text.includes(hole)) return ["interpolation"];
    return /\s|\\[nt]/.test(text) ? ["spaces"] : /[*?[(\\]/.test(text) ? ["pattern"] : [];
  }

  private ofParameter(text: string, at: number): Doubt[] {
    const [, prefix, name, subscript, operator = "", operand = ""] = parameter.exec(text) ?? [];
    if (text.includes(hole)) return ["interpolation"];
    if (prefix === "#" || numeric.test(text)) return [];
    if (!name || prefix || operator === "@") return ["output"];
    if (/^[@*]$/.test(name) || /^\[[@*]\]$/.test(subscript ?? "")) return ["list"];
    if (operator.endsWith("+")) return ["empty", ...this.ofWord(operand, at)];
    const own = /^[1-9]/.test(name) ? this.ofArgument(Number(name), at) : this.ofVariable(name, at);
    const present = own.filter((doubt) => doubt !== "empty");
    if (/[-=]$/.test(operator)) return [...(operator.length > 1 ? present : own), ...this.ofWord(operand, at)];
    if (operator === ":?") return present;
    if (operator.startsWith("/")) return [...own, ...this.ofWord(`x${operand.replace(/^(?:\\.|[^/])*\/?/s, "")}`, at)];
    const isAnyItem = subscript !== undefined && !onePath.test(name);
    return operator === ":" || isAnyItem ? [...own, "unseen"] : own;
  }

  private ofVariable(name: string, at: number): Doubt[] {
    if (numeric.test(name)) return [];
    if (namesList(name) || this.hintsAbout(this.structure.text).lists.has(name)) return ["list"];
    if ((this.assignments.get(name)?.length ?? 0) > maxAssignments || ++this.steps > maxSteps) return ["tangled"];
    const own = (this.assignments.get(name) ?? []).filter((one) => !this.active.has(one) && this.isInScope(one, at));
    const doubts = own.flatMap((one) => this.once(one, () => this.ofAssignment(name, one)));
    const isSet = own.some((one) => this.hasRun(one, at));
    const outside = onePath.test(name) ? [] : this.elsewhere[isSet ? "sourced" : "anywhere"](name);
    doubts.push(...this.once(name, () => outside.flatMap((word) => this.ofWord(word, at))));
    if (!isSet && !onePath.test(name)) {
      // Set in one branch and read after it, as an optional argument is.
      const isOptional = own.length > 0 && !this.assignments.get(name)?.some((one) => this.active.has(one));
      doubts.push(isOptional ? "empty" : name === "OPTARG" ? "argument" : "environment");
    }
    if (doubts.length > 0 && this.hintsAbout(this.structure.text).mayBeEmpty.has(name)) doubts.push("empty");
    return namesOneThing(name) ? doubts.filter((doubt) => !/^(?:argument|environment|unseen)$/.test(doubt)) : doubts;
  }

  private hasRun({ start, passing, reach = 0 }: VariableAssignment, at: number): boolean {
    // A function is called after the lines below it have set things up.
    const isSetUp = reach === Infinity && this.structure.functionAt(at) !== undefined;
    return !passing && (isSetUp || (start < at && at < reach));
  }

  /** A function's `local` is no concern of the others. */
  private isInScope({ start }: VariableAssignment, at: number): boolean {
    const { text } = this.structure;
    return !text.startsWith("local ", start) || this.structure.functionAt(start) === this.structure.functionAt(at);
  }

  private ofAssignment(name: string, { kind, text, start }: VariableAssignment): Doubt[] {
    if (kind === "field") return ["argument"];
    if (kind === "rest") return ["unseen"];
    if (kind === "items") return this.ofItems(text, start);
    const parts = partsOf(text).filter((part) => part.text);
    const hasItself = parts.some((part) => part.kind === "parameter" && parameter.exec(part.text)?.[2] === name);
    return kind === "append" || (hasItself && parts.length > 1) ? ["grows"] : this.ofWord(text, start);
  }

  /** What is not quoted has been split and matched already. */
  private ofItems(list: string, at: number): Doubt[] {
    if (/(?:^|\s)(?:""|'')(?:\s|$)/.test(list)) return ["empty"];
    return partsOf(list).flatMap((part): Doubt[] => {
      if (!part.quoted) return part.text.includes(hole) ? ["interpolation"] : part.kind === "output" ? ["word"] : [];
      if (part.kind !== "parameter") return this.ofPart(part, at);
      const array = /^(\w+)\[@\]$/.exec(part.text)?.[1];
      const items = this.assignments.get(array ?? "");
      if (items) return items.flatMap((one) => this.once(one, () => this.ofAssignment("", one)));
      return array ? ["unseen"] : part.text === "@" ? this.ofArgument(undefined, at) : this.ofPart(part, at);
    });
  }

  /** `$1` and so on, or any of them. In a function they are what its callers pass. */
  private ofArgument(position: number | undefined, at: number): Doubt[] {
    const { text } = this.structure;
    const within = this.structure.functionAt(at);
    const body = within ? text.slice(within.start, within.end) : text;
    const { mayBeEmpty, hasOptionalArguments, setsArguments, shifts } = this.hintsAbout(body);
    if (setsArguments) return ["output"];
    const optional: Doubt[] = position && (mayBeEmpty.has(`${position}`) || hasOptionalArguments) ? ["empty"] : [];
    if (!within) return [...optional, "argument"];
    const { calls, areAll } = this.structure.callsOf(within.name);
    if (calls.length > maxAssignments || ++this.steps > maxSteps) return ["tangled"];
    const passed = ([program, ...args]: readonly Word[]): Doubt[] => {
      const start = program?.start ?? 0;
      const spreads = args.some((arg) => /\$\{?[@*]|\[[@*]\]/.test(arg.text));
      if (!spreads && args.length < (position ?? 0)) return ["empty"];
      const last = spreads || shifts ? undefined : position;
      return args
        .slice(spreads ? 0 : (position ?? 1) - 1, last)
        .flatMap((arg) => (arg.text === '"$@"' ? this.ofArgument(undefined, start) : this.ofWord(arg.text, start)));
    };
    const seen = this.once(`${within.name} ${position}`, () => calls.flatMap(passed));
    return [...optional, ...seen, ...(areAll ? [] : (["unseen"] as const))];
  }

  private hintsAbout(text: string): Hints {
    const hints = this.hints.get(text) ?? hintsIn(text);
    this.hints.set(text, hints);
    return hints;
  }

  /** Ends a definition that leads back to itself, and a search that goes too far. */
  private once(key: unknown, find: () => Doubt[]): Doubt[] {
    if (this.active.has(key)) return [];
    if (++this.steps > maxSteps || this.active.size > 100) return ["tangled"];
    this.active.add(key);
    const doubts = [...new Set(find())];
    this.active.delete(key);
    return doubts;
  }
}

/** `basename` or `realpath` of several items, or of a pattern, is not one item. */
function isAboutCount(doubt: Doubt): boolean {
  return ![...inFolderName, "output", "interpolation"].includes(doubt);
}
