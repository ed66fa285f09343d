import { statementsOf } from "../../../shell/statements.js";
import type { Rendering } from "../rendering.js";
import { namesProgram } from "../text/stand-in.js";
import { openingOf, type Sign, signOf } from "./signs.js";

/**
 * How much a text looks like shell.
 * - `clear`: its lines alone show it.
 * - `plausible`: many of them are command lines.
 * - `possible`: it has a command line, which another program could read as well.
 * - `unclear`: nothing speaks against it, and too little for it.
 * - `none`: it is another language.
 */
export type Likeness = "clear" | "plausible" | "possible" | "unclear" | "none";

type Shown = Pick<Rendering, "text" | "segments">;

/** A script may have one odd line, such as a mistake, for so many that are surely shell. */
const linesForEachOddOne = 4;
/** A word with expansions in it is a value that some script takes in. */
const oneWord = /^(?:\$\w+\/)?[^\s=$<]*[$<][({].*[)}][^\s)}]*$|^"[^"]*"$/;

export function likenessToShell(rendering: Shown): Likeness {
  const statements = statementsOf(withProgramsNamed(rendering));
  if (!statements || (statements.length === 1 && oneWord.test(statements[0] ?? ""))) return "none";
  const signs: Record<Sign, number> = {
    syntax: 0,
    command: 0,
    likely: 0,
    words: 0,
    neutral: 0,
    foreign: 0,
    dialect: 0,
  };
  for (const statement of statements) {
    signs[signOf(statement)]++;
    if (signs.dialect > 0 || signs.foreign * (linesForEachOddOne + 1) > statements.length) return "none";
  }
  const sure = signs.syntax + signs.command;
  if (signs.foreign * linesForEachOddOne > sure) return "none";
  if (statements.length === 1) return likenessOfOne(statements[0] ?? "", !rendering.text.includes("\n"));
  // Many configuration files have a line such as `cd ~` or `source a`, among others that are only words.
  const outweighs =
    signs.syntax > 0 ? 3 * signs.syntax + signs.command > signs.words : sure > 0 && sure >= 2 * signs.words;
  if (outweighs) return "clear";
  if (2 * (sure + signs.likely) > signs.words) return "plausible";
  return sure + signs.likely > 0 ? "possible" : "unclear";
}

/**
 * Key bindings, desktop entries and editors' commands are one statement too, and often end in a line of shell.
 * So it must be shell from its first word on.
 */
function likenessOfOne(statement: string, isLine: boolean): Likeness {
  const [sign, opening] = [signOf(statement), openingOf(statement)];
  if (opening === "word" && (sign === "syntax" || / (?:&&|\|\|) /.test(statement))) return "plausible";
  if (sign !== "syntax" && sign !== "command" && sign !== "likely") return "unclear";
  // Many programs split a plain line into arguments themselves, and ShellCheck has little to say about one.
  if (opening !== "shell" || (isLine && sign !== "syntax")) return "possible";
  return sign === "likely" ? "plausible" : "clear";
}

/** How many of its lines belong to tmux, fish or the like, and how many are surely bash. */
export function dialectLines(text: string): { other: number; bash: number } {
  const signs = statementsOf(text)?.map(signOf) ?? [];
  const count = (...wanted: Sign[]): number => signs.filter((sign) => wanted.includes(sign)).length;
  return { other: count("dialect"), bash: count("syntax", "command") };
}

/** The text with a program's path for each stand-in that is known to be one. */
function withProgramsNamed({ text, segments }: Shown): string {
  let [shown, at] = ["", 0];
  for (const { start, end, unknown } of segments) {
    if (!unknown || !namesProgram(unknown)) continue;
    shown += `${text.slice(at, start)}/bin/program`;
    at = start + (/^\w*/.exec(text.slice(start, end))?.[0].length ?? 0);
  }
  return shown + text.slice(at);
}
