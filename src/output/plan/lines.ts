// The sentences for effects and packages.

import {
  type ChangeDetails,
  type CompiledPackage,
  effectTopics,
  type HostEffect,
  type PackageChange,
} from "../../report/plan.js";
import { placeOf } from "../../report/report.js";
import { count } from "../../system/text/wording.js";
import { joined, type Line, shownNames } from "./blocks.js";

const shownPackages = 15;
/** For units that a switch may well leave alone, such as those that it restarts only if they are running. */
const shownAside = 3;

/** Most switches do this to some of the system's own units. Few start, stop or mask one. */
export function isBoilerplate({ id, isSystem }: HostEffect): boolean {
  return isSystem === true && !/^unit-(?:started|stopped|masked)$/.test(id);
}

/** A few of the system's own are named like any other, as they follow from what the change asks for. */
export function withFewNamed<Part extends Pick<ChangeDetails, "effects" | "packages">>(part: Part): Part {
  const restarts = part.effects.filter(({ id, isSystem }) => isSystem && id === "unit-restarted");
  const packages = Map.groupBy(
    part.packages.filter(({ isSystem }) => isSystem),
    ({ change }) => change,
  );
  const isFew = ({ change }: PackageChange): boolean =>
    /added|graded/.test(change) && (packages.get(change)?.length ?? 0) <= shownAside;
  return {
    ...part,
    effects: part.effects.map((effect) =>
      restarts.length < shownAside && restarts.includes(effect) ? { ...effect, isSystem: undefined } : effect,
    ),
    packages: part.packages.map((each) => (isFew(each) ? { ...each, isSystem: undefined } : each)),
  };
}

/** "a and b, and 14 units of the system". */
function withSystems(own: Line, amount: number, noun: string): Line {
  return amount === 0 ? own : [...own, `${own.length > 0 ? ", and " : ""}${count(amount, noun)} of the system`];
}

/** One line for each action, such as "restarts a.service and b.service". */
export function effectLines(effects: readonly HostEffect[], most?: number): Line[] {
  const told = effects.filter((effect) => !isBoilerplate(effect) || effect.id === "unit-restarted");
  const sorted = told.toSorted((a, b) => effectTopics.indexOf(a.topic) - effectTopics.indexOf(b.topic));
  return [...Map.groupBy(sorted, ({ action }) => action)].map(([action, same]) => {
    const own = same.filter((effect) => !isBoilerplate(effect));
    const subjects = own.map(({ subject, detail }): Line => [{ code: subject }, detail ? ` (${detail})` : ""]);
    const isRisky = same.some(({ topic }) => topic !== "units" && topic !== "packages");
    // What can lock people out or let them in is never cut short.
    const shown = most ?? (isRisky ? 100 : action.includes(",") ? shownAside : shownPackages);
    return [
      isRisky ? { warning: action } : action,
      " ",
      ...withSystems(joined(subjects, shown), same.length - own.length, "unit"),
    ];
  });
}

const packageActions: Readonly<Record<PackageChange["change"], string>> = {
  downgraded: "downgrades",
  added: "adds",
  removed: "removes",
  upgraded: "upgrades",
  changed: "changes",
  altered: "changes the source or recipe of",
};

function packageLine({ name, change, from, to }: PackageChange): Line {
  const version = change.endsWith("graded") || change === "changed" ? `${from} → ${to}` : (to ?? from);
  return [{ code: name }, version ? ` ${version}` : ""];
}

export function packageLines(packages: readonly PackageChange[], most?: number): Line[] {
  return Object.entries(packageActions).flatMap(([change, action]): Line[] => {
    const same = packages.filter((each) => each.change === change);
    const own = same.filter(({ isSystem }) => !isSystem).map(packageLine);
    if (own.length === 0 && (same.length === 0 || !change.endsWith("graded"))) return [];
    const named = joined(own, most ?? (change === "altered" ? shownNames : shownPackages));
    return [[`${action} `, ...withSystems(named, same.length - own.length, "package")]];
  });
}

/** A few are worth their names. Many are compilers and libraries, which a reader of the JSON can have. */
export function dependencyLines(dependencies: readonly PackageChange[]): Line[] {
  const parts = Object.entries(packageActions).flatMap(([change, action]): Line[] => {
    const same = dependencies.filter((each) => each.change === change);
    if (same.length === 0) return [];
    return [[`${action} `, ...(same.length <= 3 ? joined(same.map(packageLine), 3) : [count(same.length, "package")])]];
  });
  return parts.length > 0
    ? [["among the dependencies, ", ...parts.flatMap((part, at) => (at > 0 ? ["; ", ...part] : part))]]
    : [];
}

/** One line for each cause, such as "builds linux 6.18.2, which no cache has (kernel.nix:3)". */
export function compileLines(compiles: readonly CompiledPackage[]): Line[] {
  const byCause = Map.groupBy(compiles, ({ input, file, line }) => input ?? (file ? placeOf({ file, line }) : ""));
  return [...byCause].map(([cause, same]) => {
    const named = same.map(({ name, version }): Line => [{ code: name }, version && ` ${version}`]);
    const doubt = same.every(({ isPlaceUnsure }) => isPlaceUnsure) ? "perhaps " : "";
    const why: Line = cause ? [` (${doubt}${same[0]?.input ? "from the input " : ""}`, { code: cause }, ")"] : [];
    const action = same.some(({ isRisk }) => isRisk) ? { warning: "builds" } : "builds";
    return [action, " ", ...joined(named, shownNames), ", which no cache has", ...why];
  });
}
