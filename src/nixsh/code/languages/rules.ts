import { hole } from "../../../shell/outline.js";
import type { CodeContext } from "../uses.js";
import { anyOf, type CodeScanner, type LiteralSyntax, type ScanRule, special, token } from "./scanner.js";

/** A plain value in bare code is a number or a name, which is what the script's author asked for. */
export const bare: CodeContext = { active: special, takes: (value) => /^-?[\d.]+(?:, *-?[\d.]+)*$/.test(value) };

/** In a language whose literals are JSON's, a JSON value is data wherever it stands. */
export function isJson(value: string): boolean {
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

/** Finds what an ordinary sentence does not have. */
export const notProse = /[^\w@%+=:,./ !?\u0080-\uffff-]/;
/** The calls that hand their string to a shell or an interpreter. */
export const running = /(?<!\/\.)\b(?:system|popen|exec|execSync|eval|getoutput)\s*\(?\s*[a-z]?["'`]+$/i;
/** A slash after an operand divides. */
export const regexStart =
  /(?<=(?:^|[(,=:[!&|?{};~\n]|\b(?:return|if|unless|and|or|not|when|split|grep))[ \t]*)\/(?![/*])/y;
/** A dot is left out, as it matches itself. */
export const regexCharacters = "\\^$*+?()[]{}|\n";

/** The code just before where the scanner is. */
export const before = ({ text, at }: CodeScanner): string => text.slice(Math.max(0, at - 200), at);
export const comment = (opening: RegExp, ends = "\n\r"): ScanRule => [
  opening,
  (scanner) => scanner.literal({ closer: "\n", isVerbatim: true, active: anyOf(ends) }),
];
export const blockComment: ScanRule = [
  /\/\*/y,
  (scanner) => scanner.literal({ closer: "*/", isVerbatim: true, active: anyOf("", token("*/"), token("/*")) }),
];
export const regex = (closer: string, more = ""): LiteralSyntax => ({
  closer,
  active: anyOf(regexCharacters + closer + more),
  hasBrackets: true,
  delimiter: closer,
});

/** `kind` gives the literal, and whether it is a command of itself, as one in backticks is. */
export function string(
  opening: RegExp,
  kind: (found: RegExpExecArray) => LiteralSyntax & { isCommand?: boolean },
): ScanRule {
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

/**
 * The string from `start` on is itself run, as in `system("ls …")`. It then takes only plain values, and ordinary
 * sentences between quotes of its own.
 */
export function markCommand({ text, at, contexts }: CodeScanner, start: number): void {
  for (let index = text.indexOf(hole, start); index >= 0 && index < at; index = text.indexOf(hole, index + 1)) {
    const isQuoted = text.slice(start, index).replace(/"[^"]*"|'[^']*'|[^"']/g, "") !== "";
    contexts.set(index, { active: anyOf("", isQuoted ? notProse : special, contexts.get(index)?.active ?? false) });
  }
}
