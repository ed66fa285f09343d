import type { Unit } from "../selection/units.js";

const wordsOf = (unit: Unit): string => `-${(unit.path.at(-1) ?? "").toLowerCase().replace(/[^a-z0-9]+/g, "-")}-`;

/** Such as the check `nixos-web` and the host `web`. Together, the second costs nothing. */
export function relativesOf(unit: Unit, others: readonly Unit[]): Unit[] {
  const own = wordsOf(unit);
  return others.filter((other) => {
    if (other.without || other.alone || other.path[0] === unit.path[0]) return false;
    return own.includes(wordsOf(other)) || wordsOf(other).includes(own);
  });
}

/** The first of `lanes` equal shares. Neighbours stay together, as they share the most. */
export function firstShare(units: readonly Unit[], lanes: number): Unit[] {
  const members = units.filter(({ without }) => !without);
  if (lanes <= 1 || members.length === 0) return [...units];
  return members.slice(0, Math.ceil(members.length / lanes));
}

/** The second half, which the process that goes through all of them is likely to come to last. */
export function lastHalf(units: readonly Unit[]): Unit[] {
  return units.slice(Math.floor(units.length / 2));
}
