import type { Rendering } from "../rendering.js";
import { namesProgram } from "../text/stand-in.js";
import { type Sign, signOf, startsAsShell } from "./signs.js";
import { statementsOf } from "./statements.js";

/**
 * How much a text looks like shell.
 * - `clear`: its lines alone show it.
 * - `plausible`: some of them are command lines.
 * - `possible`: nothing speaks for or against it.
 * - `none`: it is another language.
 */
export type Likeness = "clear" | "plausible" | "possible" | "none";

/** A script may have one odd line, such as a mistake, for so many that are surely shell. */
const linesForEachOddOne = 4;
/** A word with expansions in it is a value that some script takes in. */
const oneWord = /^[^\s=$<]*[$<][({].*[)}][^\s)}]*$/;

export function likenessToShell(rendering: Rendering): Likeness {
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
  // Many configuration files have a line such as `cd ~` or `source a`, among others that are only words.
  const outweighs =
    signs.syntax > 0 ? 3 * signs.syntax + signs.command > signs.words : sure > 0 && sure >= 2 * signs.words;
  // Key bindings, desktop entries and the like hold one line that starts as a command does.
  const [first = ""] = statements;
  const isLine = !rendering.text.includes("\n");
  const mayBeEntry = isLine && (signs.syntax === 0 || first.startsWith("exec "));
  if (outweighs && !mayBeEntry && (statements.length > 1 || startsAsShell(first))) return "clear";
  return sure + signs.likely > 0 ? "plausible" : "possible";
}

/** The text with a program's path for each stand-in that is known to be one. */
function withProgramsNamed({ text, segments }: Rendering): string {
  let [shown, at] = ["", 0];
  for (const { start, end, unknown } of segments) {
    if (!unknown || !namesProgram(unknown)) continue;
    shown += `${text.slice(at, start)}/bin/program`;
    at = start + (/^\w*/.exec(text.slice(start, end))?.[0].length ?? 0);
  }
  return shown + text.slice(at);
}
