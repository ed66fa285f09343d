import { hole } from "../../../shell/outline.js";
import {
  bare,
  before,
  blockComment,
  comment,
  isJson,
  markCommand,
  notProse,
  regex,
  regexCharacters,
  regexStart,
  running,
  string,
} from "./rules.js";
import { anyOf, type Language, type LiteralSyntax, special, token } from "./scanner.js";

export const awk: Language = {
  bare,
  rules: [
    comment(/#/y),
    [
      /"/y,
      (scanner) => {
        const [start, lead] = [scanner.at, before(scanner)];
        const isReplacement = /\b(?:g?sub|gensub)\s*\((?:\/.*\/|"[^"]*"|\w+)\s*,[^,;)]*$/.test(lead);
        const isPattern = /(?:~|\b(?:g?sub|gensub)\s*\(|\bmatch\s*\([^,]*,)\s*"$/.test(lead);
        const more =
          (isReplacement ? "&" : "") + (isPattern ? regexCharacters : "") + (/printf\s*\(?\s*"$/.test(lead) ? "%" : "");
        scanner.literal({ closer: '"', active: anyOf(`"\\\n${more}`) });
        const isCommand = running.test(lead) || /(?<!\|)\|&?\s*"$/.test(lead) || scanner.accept(/\s*\|&?\s*getline/y);
        if (isCommand) markCommand(scanner, start);
      },
    ],
    string(regexStart, () => regex("/")),
  ],
};

export const jq: Language = {
  bare: { active: anyOf("", special, /(?<![\w.$])(?:env|strenv|load\w*|import|include)\b/), takes: isJson },
  rules: [comment(/#/y), string(/"/y, ([closer]) => ({ closer, active: /["\\]/, code: /\\\(/y, undoes: "json" }))],
};

export function sed(syntax: "basic" | "extended"): Language {
  // In the basic syntax the anchors are active only at the ends.
  const pattern = (closer: string): LiteralSyntax =>
    syntax === "basic" ? { ...regex(closer), active: anyOf(`\\*[\n${closer}`), atEnds: /^\^|\$$/ } : regex(closer);
  return {
    // Outside `s/…/…/` a value may be an address, a flag, or `p`, `d` or `q`.
    // Other commands write files or run programs.
    bare: { active: /[^\d,gIpdq]/, takes: (value) => /^(?:\/[\w.-]+\/[dp]?|s\/[\w.-]+\/[\w.-]*\/g?)$/.test(value) },
    name: /\w/y,
    rules: [
      comment(/#/y, "\n"),
      [/\/|\\(.)/y, (scanner, [, closer = "/"]) => scanner.literal(pattern(closer))],
      [
        /([sy])([^\n\0\\])/y,
        (scanner, [, command, closer = ""]) => {
          const text = { closer, active: anyOf(`\\\n${closer}${command === "s" ? "&" : ""}`), delimiter: closer };
          scanner.literal(command === "s" ? pattern(closer) : text);
          const start = scanner.at;
          scanner.literal(text);
          if (scanner.accept(/[gpiImM\d]*(e?)[gpiImM\d]*/y)?.[1]) markCommand(scanner, start);
        },
      ],
      [
        /[aic][ \t]*(\\\n?)?/y,
        (scanner, [, backslash]) => {
          const dropsBlanks = !backslash && scanner.text[scanner.at] === hole;
          scanner.literal({ closer: "\n", active: /[\\\n]/, atEnds: dropsBlanks ? /^[ \t]/ : undefined });
        },
      ],
      comment(/[rRwW]/y, "\n"),
      [/e.*|[:btT][^;\n]*/y, (scanner, { index }) => scanner.mark(index, bare)],
    ],
  };
}

/** In MySQL's strings a backslash escapes, and elsewhere only in `E'…'`. */
export function sql(dialect: "mysql" | "standard"): Language {
  return {
    bare: { ...bare, active: anyOf("", special, token("--")) },
    rules: [
      comment(dialect === "mysql" ? /--\s|#/y : /--/y),
      blockComment,
      // The client's own commands have quoting of their own.
      [
        /(?:\\|(?<=^|\n)\.)[a-z!].*/iy,
        (scanner, { index }) => scanner.mark(index, { active: anyOf("", notProse, /(?<=(?:^|\n)[^'"\n]*) /) }),
      ],
      string(/(e?)(['"`])/iy, ([, prefix, closer = ""]) => {
        const isVerbatim = closer === "`" || (dialect === "standard" && !prefix);
        // The clients take the carriage return off a line's end.
        return { closer, isVerbatim, active: anyOf(closer + (isVerbatim ? "" : "\\"), token("\r\n"), token("$$")) };
      }),
    ],
  };
}
