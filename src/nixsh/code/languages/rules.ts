import { hole } from "../../../shell/outline.js";
import type { Place } from "../text.js";
import { anyOf, type Literal, type Rule, type Scanner, special, token } from "./scanner.js";

/** A plain value in bare code is a number or a name, which is what the script's author asked for. */
export const bare: Place = { active: special, takes: (value) => /^-?[\d.]+(?:, *-?[\d.]+)*$/.test(value) };

/** In a language whose literals are JSON's, a JSON value is data wherever it stands. */
export function isJson(value: string): boolean {
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

export const notProse = /[^\w@%+=:,./ !?\u0080-\uffff-]/;
/** The calls that hand their string to a shell or an interpreter. */
export const running = /(?<!\/\.)\b(?:system|popen|exec|execSync|eval|getoutput)\s*\(?\s*[a-z]?["'`]+$/i;
/** A slash after an operand divides. */
export const regexStart =
  /(?<=(?:^|[(,=:[!&|?{};~\n]|\b(?:return|if|unless|and|or|not|when|split|grep))[ \t]*)\/(?![/*])/y;
/** A dot is left out, as it matches itself. */
export const regexCharacters = "\\^$*+?()[]{}|\n";

export const before = ({ text, at }: Scanner): string => text.slice(Math.max(0, at - 200), at);
export const comment = (opening: RegExp, ends = "\n\r"): Rule => [
  opening,
  (scanner) => scanner.literal({ closer: "\n", isVerbatim: true, active: anyOf(ends) }),
];
export const blockComment: Rule = [
  /\/\*/y,
  (scanner) => scanner.literal({ closer: "*/", isVerbatim: true, active: anyOf("", token("*/"), token("/*")) }),
];
export const regex = (closer: string, more = ""): Literal => ({
  closer,
  active: anyOf(regexCharacters + closer + more),
  hasBrackets: true,
  delimiter: closer,
});

/** `kind` gives the literal, and whether it is a command of itself, as one in backticks is. */
export function string(opening: RegExp, kind: (found: RegExpExecArray) => Literal & { isCommand?: boolean }): Rule {
  return [
    opening,
    (scanner, found) => {
      const [start, literal] = [scanner.at, kind(found)];
      const isCommand = literal.isCommand || running.test(before(scanner));
      scanner.literal(literal);
      if (isCommand) markCommand(scanner, start);
    },
  ];
}

/** The text from `start` on is code once more. That takes plain values, and prose between quotes of its own. */
export function markCommand({ text, at, places }: Scanner, start: number): void {
  for (let index = text.indexOf(hole, start); index >= 0 && index < at; index = text.indexOf(hole, index + 1)) {
    const isQuoted = text.slice(start, index).replace(/"[^"]*"|'[^']*'|[^"']/g, "") !== "";
    places.set(index, { active: anyOf("", isQuoted ? notProse : special, places.get(index)?.active ?? false) });
  }
}
