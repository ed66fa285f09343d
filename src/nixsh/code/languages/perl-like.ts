import type { CodeContext } from "../uses.js";
import { comment, regexCharacters, regexStart, string } from "./rules.js";
import { anyOf, type Language, type LiteralSyntax, type ScanRule, token } from "./scanner.js";

/** Outside strings even a plain value can run a command in these languages, as `qx/id/` does. */
const word: CodeContext = { active: /[^\w.:-]|\b(?:qx|system|exec|eval|open|spawn)\b/ };
const pairs: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** A string of Perl's or Ruby's, between delimiters of the author's choice. */
function delimited(opener: string, more: string, ...patterns: (RegExp | false)[]): LiteralSyntax {
  const closer = pairs[opener] ?? opener;
  const active = anyOf(`\\${opener}${closer}${more}`, token("\r\n"), ...patterns);
  return { closer, opener: closer === opener ? undefined : opener, active, delimiter: closer };
}

/** Here-documents are not followed, so all from the first one on counts as code. */
const hereDocument: ScanRule = [/<<[~-]?["'A-Z_][\s\S]*/y, (scanner, { index }) => scanner.mark(index, word)];
/** A variable, or what would lengthen one that stands before the value. */
const perlVariable = /\$|@(?=[\w{$:])|(?<=[$@]\w*)[\w[{:'-]|(?<=\$\{\w+\})[[{]/;
const perlString = (opener: string, more = ""): LiteralSyntax => ({
  ...delimited(opener, more, opener !== "'" && perlVariable),
  code: opener === "'" ? undefined : /@\{|\$\{(?!\w+\})/y,
});

export const perl: Language = {
  bare: word,
  rules: [
    [/[$@%](?:\w+|[#'"`/])|->\s*\w+|\{\s*\w+\s*\}/y, () => {}],
    comment(/#/y),
    hereDocument,
    [
      /(s|tr|y)([^\w\s\0=;)])/y,
      (scanner, [, operator, opener = ""]) => {
        scanner.literal(perlString(opener, operator === "s" ? regexCharacters : "-"));
        const second = (opener in pairs && scanner.accept(/\s*(\S)/y)?.[1]) || opener;
        const start = scanner.at;
        scanner.literal(perlString(second));
        if (scanner.accept(/[a-z]*e[a-z]*/y)) scanner.mark(start, word);
      },
    ],
    string(/(qq|qw|qr|qx|q|m)\s*([^\w\s\0=;)])/y, ([, operator, opener = ""]) => {
      if (operator === "q" || operator === "qw") return delimited(opener, operator === "qw" ? " \t\n" : "");
      return { ...perlString(opener, operator === "qq" ? "" : regexCharacters), isCommand: operator === "qx" };
    }),
    string(/["'`]/y, ([opener]) => ({ ...perlString(opener), isCommand: opener === "`" })),
    string(regexStart, () => perlString("/", regexCharacters)),
  ],
};

const rubyString = (opener: string, more = ""): LiteralSyntax => ({
  ...delimited(opener, more, token("#{"), token("#$"), token("#@")),
  code: /#\{/y,
});

export const ruby: Language = {
  bare: word,
  rules: [
    [/\$['"`]/y, () => {}],
    comment(/#/y),
    hereDocument,
    string(/(?<![\w)\]])%([qQwWiIrx]?)([([{<|!/])/y, ([, kind = "", opener = ""]) => {
      const more = /[wi]/i.test(kind) ? " \t\n" : kind === "r" ? regexCharacters : "";
      return { ...(/[qwi]/.test(kind) ? delimited(opener, more) : rubyString(opener, more)), isCommand: kind === "x" };
    }),
    string(/'/y, () => delimited("'", "")),
    string(/["`]/y, ([opener]) => ({ ...rubyString(opener), isCommand: opener === "`" })),
    string(regexStart, () => rubyString("/", regexCharacters)),
  ],
};
