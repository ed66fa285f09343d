import type { ShellContext } from "../../../shell/context.js";
import { dottedName } from "../../syntax/query.js";
import type { Expression } from "../../syntax/tree.js";
import { application, resolve } from "../sets.js";

/**
 * What an unknown value is taken for.
 * - `path`: a store path or a number, which cannot change how the script parses.
 * - `word`: data, or arguments.
 * - `command`: the name of a command, or text that a command runs or declares.
 * - `lines`: whole commands, or the arms of a `case`.
 */
export type Role = "path" | "word" | "command" | "lines";

export interface StandIn {
  readonly text: string;
  readonly role: Role;
}

export interface Gap {
  readonly expression: Expression;
  /** A name for its value: the same for the same expression. */
  readonly word: string;
  /** The next text of the script. */
  readonly after: string;
  /** Joined by `+`, or directly followed by another unknown value. */
  readonly loose: boolean;
}

/** Stand-ins are this and a number. In capitals it is a valid name that ShellCheck expects no assignment for. */
export const standInPrefix = "NIXVALUE";

const makesPath = /^(?:getExe'?|get(?:Bin|Lib|Dev)|makeBinPath|placeholder|toFile|write[A-Z]\w*|runCommand\w*)$/;
const takesCode = new Set(["source", ".", "eval", "export", "declare", "local", "readonly", "typeset", "read", "trap"]);
const endOfLine = /^[ \t]*(?:\r?\n|$)|^[ \t]+#/;
const closingWord = /^[ \t]*(?:then|else|elif|fi|do|done|esac|\})(?![^\s;)])/;
const openingWord = /^(?:#|[ \t]*(?:if|for|while|until|case|function)\s|[ \t]*[\w-]+[ \t]*\(\))/;

/** Whether a value here is whole lines of the script. */
export function standsForLines({ expecting, inWord }: ShellContext, after: string): boolean {
  if (expecting === "pattern") return !inWord && !/^\S*[ \t]*[)|]/.test(after);
  if (expecting !== "command") return false;
  return endOfLine.test(after) || /^[ \t]*;/.test(after) || closingWord.test(after) || openingWord.test(after);
}

/** Whether a value is a command with arguments, as `clean` is in `${clean} && make`. A program's path alone is none. */
export function isCommandLine({ expecting }: ShellContext, written: Expression, after: string): boolean {
  if (expecting !== "command" || !/^[ \t&|)<>]/.test(after)) return false;
  const value = resolve(written);
  return value.kind === "string" && value.parts.some((part) => part.kind === "text" && part.value.includes(" "));
}

/**
 * The text that takes an unknown value's place. It is a plain word wherever that parses, because the false findings
 * that a plain word causes are rare ones, and so can be dropped at little cost.
 */
export function standIn(context: ShellContext, { expression, word, after, loose }: Gap): StandIn {
  const { expecting, line, command, inWord } = context;
  if (expecting === "comment") {
    if (line.startsWith("#!")) return { text: `/${programNamedBy(expression) || word}`, role: "path" };
    return { text: /#\s*shellcheck\s/.test(line) ? "0" : word, role: "word" };
  }
  if (expecting === "here-document") {
    const endsIt = after.split("\n", 1)[0] === context.delimiter;
    return { text: endsIt ? `${word}\n` : word, role: "word" };
  }
  const runs = takesCode.has(command) && !/=\S*$/.test(line);
  if (after.startsWith("/") || isPath(expression)) return { text: word, role: runs ? "command" : "path" };
  if (expecting === "quoted") return { text: word, role: runs ? "command" : "word" };
  // The next line cannot start a command, so the value must end in a backslash.
  const goesOn = /^\n[ \t]*(?:--?\w[^\n)]*(?:\n|$)|\||&&)/.test(after);
  const text = goesOn ? `${word} \\` : word;
  if (standsForLines(context, after) || (expecting === "command" && loose && !/^[ \t]/.test(after))) {
    if (expecting === "pattern") return { text: "", role: "lines" };
    if (/^\s*\n[ \t]*\(?[\w"'*|.-]+\)/.test(after) && context.inCase) return { text: `${word};;`, role: "lines" };
    const ended = /^[ \t]*(?:\r?\n|;)/.test(after) && !loose;
    return { text: ended ? text : `${word}\n`, role: "lines" };
  }
  if (!inWord && /\(\)\s*$/.test(line)) return { text: `{ ${word}; }`, role: "lines" };
  if (!inWord && isTestOperator(line, after)) return { text: "=", role: "word" };
  if (loose && openingWord.test(after)) return { text: `${word}\n`, role: "lines" };
  return { text, role: runs || expecting === "command" ? "command" : "word" };
}

function isTestOperator(line: string, after: string): boolean {
  return /\[ +(?:! +)?[^\s!-]\S* +$/.test(line) && /^ +[^\s\]&|-]\S* +(?:\]|&&|\|\|)/.test(after);
}

function isPath(written: Expression): boolean {
  const expression = resolve(written);
  if (expression.kind === "path" || expression.kind === "number") return true;
  if (expression.kind === "call") return makesPath.test(application(expression).name ?? "");
  const names = dottedName(expression);
  return names.length === 2 && names[0] === "pkgs";
}

/** Whether a value is the path of a program, such as `lib.getExe pkgs.jq`. */
export function namesProgram(written: Expression): boolean {
  const expression = resolve(written);
  if (expression.kind === "call") return /^getExe'?$|^write(?:Shell)?Script$/.test(application(expression).name ?? "");
  const tail = expression.kind === "string" ? expression.parts.at(-1) : undefined;
  return tail?.kind === "text" && /^\/s?bin\/[^\n]+$/.test(tail.value);
}

/** `bash` for `pkgs.bash` and `lib.getExe pkgs.bash`, and `/bash/bin/sh` for `"${pkgs.bash}/bin/sh"`. */
export function programNamedBy(written: Expression): string {
  const last = programIn(written);
  if (last.kind !== "string") return dottedName(last).at(-1) ?? "";
  const names = last.parts.map((part) =>
    part.kind === "text" ? part.value : `/${dottedName(programIn(part.expression)).at(-1) ?? ""}`,
  );
  return names.join("").trim().split("\n", 1)[0] ?? "";
}

function programIn(written: Expression): Expression {
  const expression = resolve(written);
  const { name = "", args } = application(expression);
  return resolve((/^(?:getExe'?|getBin|toString)$/.test(name) && args.at(-1)) || expression);
}
