import { hole } from "../../shell/outline.js";
import type { Environment } from "../../system/environment.js";
import { listed } from "../../system/wording.js";
import { activeIn, namesLeadingOn, takesAnything } from "../code/judge.js";
import type { Cell, Reader } from "../code/text.js";
import { type Use, usesInOtherScript } from "../code/uses.js";
import { ValueRefused } from "../refusal.js";
import { isPlain, type Landing, type Piece } from "./landing.js";

/** A script's text with a hole for each landing, and the landings by their offsets in it. */
export function cellsOf(pieces: readonly Piece[]): { cells: Cell[]; landings: Map<number, Landing> } {
  const cells: Cell[] = [];
  const landings = new Map<number, Landing>();
  for (const piece of pieces) {
    const at = cells.length;
    if (typeof piece === "string") {
      for (const char of piece.split("")) cells.push({ char, at: cells.length });
    } else {
      landings.set(at, piece);
      cells.push({ char: hole, at, value: { ...piece, start: at, end: at + 1 } });
    }
  }
  return { cells, landings };
}

/** Refuses a value that would be more than data in one of its uses. Gives the landings as they must be written. */
export function guard(
  uses: readonly Use[],
  landings: ReadonlyMap<number, Landing>,
  environment: Environment,
): Map<number, Landing> {
  const guarded = new Map(landings);
  for (const use of uses) {
    const { value, reading } = use;
    const landing = landings.get(value.start);
    if (!landing || takesAnything(use)) continue;
    const { text = "" } = value;
    const named = reading.evaluatesNames ? namesLeadingOn(text, environment) : [];
    const active = [...activeIn(text, value, reading), ...named];
    if (active.length === 0) continue;
    // A path between the slashes of `s/…/…/` needs no more than a backslash before each of its own.
    const { delimiter } = reading;
    const isPath =
      active.length === 1 && active[0] === delimiter && delimiter === "/" && isPlain(text.replaceAll(" ", ""));
    if (!isPath || value.isRelayed) throw refusal(landing, reading, active);
    guarded.set(value.start, { ...landing, text: text.replaceAll("/", "\\/"), escaping: undefined });
  }
  return guarded;
}

export function refusal(
  { name, isSecret }: Landing,
  { where, advice }: Reader,
  active: readonly string[] = [],
): ValueRefused {
  const reason = `The value of ${name} holds special characters, and \${${name}} stands ${where}, where they could become code.`;
  const shown = isSecret ? [] : active.slice(0, 5).map((text) => JSON.stringify(text));
  const cause = shown.length > 0 ? `It holds ${listed(shown)}. ` : "";
  return new ValueRefused("unsafe-value", name, `${reason}\n${cause}${advice.replaceAll("NAME", name)}`);
}

/** The text of a script for an interpreter that is no shell. */
export function writeOther(pieces: readonly Piece[], interpreter: string): string {
  const { cells, landings } = cellsOf(pieces);
  const guarded = guard(usesInOtherScript(cells, interpreter), landings, {});
  return cells.map(({ char, at }) => guarded.get(at)?.text ?? char).join("");
}
