import { groupBy } from "../../../system/collections.js";
import type { Unit } from "../selection/units.js";

export type KindOf = (unit: Unit) => string;

/** How many members of each kind. */
export function tally(units: readonly Unit[], kindOf: KindOf): Map<string, number> {
  const members = units.filter(({ without }) => !without);
  return new Map([...groupBy(members, kindOf)].map(([kind, ofKind]) => [kind, ofKind.length]));
}

function wordsOf({ path }: Unit): string {
  const name = (path.at(-1) ?? "").toLowerCase();
  return `-${name.replace(/[^a-z0-9]+/g, "-")}-`;
}

/** Adds those of another kind whose names say that they go together, as the check `nixos-web` and the host `web`. */
export function withRelatives(units: readonly Unit[], others: readonly Unit[]): Unit[] {
  const own = units.map((unit) => ({ kind: unit.path[0], words: wordsOf(unit) }));
  const relatives = others.filter((other) => {
    if (own.length === 0 || other.without || other.path.length < 2) return false;
    const theirs = wordsOf(other);
    return own.some(({ kind, words }) => kind !== other.path[0] && (words.includes(theirs) || theirs.includes(words)));
  });
  return [...new Set([...units, ...relatives])];
}

/** The first of `lanes` equal shares. Neighbours stay together, as they share the most. */
export function firstShare(units: readonly Unit[], lanes: number): Unit[] {
  const members = units.filter(({ without }) => !without);
  if (lanes <= 1 || members.length === 0) return [...units];
  return members.slice(0, Math.ceil(members.length / lanes));
}

/** The second half of the members of the lead's kind, or else of any kind. The lead is likely to come to those last. */
export function scoutsShare(units: readonly Unit[], kind: string, kindOf: KindOf): Unit[] {
  const members = units.filter(({ without }) => !without);
  const beside = members.filter((unit) => kindOf(unit) === kind);
  const from = beside.length > 0 ? beside : members;
  return from.length > 0 ? from.slice(Math.floor(from.length / 2)) : [...units];
}
