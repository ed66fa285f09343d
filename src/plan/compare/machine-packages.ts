import type { HostEffect, PackageChange } from "../../report/plan.js";
import type { MachineChange } from "../facts/differ.js";
import { entriesOf, type Machine, tableOf } from "../facts/entries.js";
import { namedBy, packageChanges, packageNames, type Side } from "./packages.js";

/** What one side of a machine is put together from, and all that building it takes. */
export interface MachineSide {
  readonly parts: Side;
  readonly all: Side;
}

/** A machine's packages: first those that its configuration names, and then those that come with the system. */
export function machinePackages(change: MachineChange, before: MachineSide, after: MachineSide): PackageChange[] {
  const isRead = change.isKnown("packages") && change.after.facts.packages?.state === "known";
  const sides = (pick: (machine: Machine | undefined) => string[]): [Side, Side] => [
    namedBy(before.parts.graph, pick(change.before), undefined, false),
    namedBy(after.parts.graph, pick(change.after), undefined, false),
  ];
  const installed = sides((machine) =>
    isRead ? entriesOf(machine, "packages").map(({ derivation }) => derivation) : [],
  );
  const chosen = sides((machine) => [
    ...entriesOf(machine, "packages").flatMap(({ derivation, isChosen }) => (isRead && isChosen ? derivation : [])),
    ...entriesOf(machine, "services").flatMap((service) => (change.isKnown("services") && service.package) || []),
  ]);
  /** A package comes or goes only if the other side has it nowhere among `among`. */
  const isNews = (among: readonly Side[]): ((package_: PackageChange) => boolean) => {
    const [was, is] = among.map(packageNames);
    return ({ name, change: how }) => !((how === "added" && was?.has(name)) || (how === "removed" && is?.has(name)));
  };
  const named = packageChanges(...chosen).filter(isNews(installed));
  const others = [
    ...packageChanges(...installed),
    ...packageChanges(before.parts, after.parts).filter(isNews([before.all, after.all])),
  ];
  const told = new Set(named.map(({ name }) => name));
  // Such as postgresql-and-plugins.
  const wraps = ({ name, from, to }: PackageChange): boolean =>
    named.some((own) => name.startsWith(`${own.name}-`) && own.from === from && own.to === to);
  const rest = others.filter((each) => !told.has(each.name) && !wraps(each) && told.add(each.name));
  return [...named, ...rest.map((each) => (isRead ? { ...each, isSystem: true as const } : each))];
}

export function reordering({ before, after }: MachineChange): HostEffect[] {
  const orderOf = (machine: Machine | undefined, other: Machine | undefined): string => {
    const kept = Object.entries(tableOf(machine, "packages")).filter(
      ([name, { isChosen }]) => isChosen && name in tableOf(other, "packages"),
    );
    return kept
      .sort(([, a], [, b]) => a.position - b.position)
      .map(([name]) => name)
      .join();
  };
  const [was, is] = [orderOf(before, after), orderOf(after, before)];
  if (was === is || was.length !== is.length) return [];
  const subject = after.platform === "home" ? "home.packages" : "environment.systemPackages";
  return [
    {
      id: "packages-reordered",
      topic: "packages",
      action: "reorders",
      subject,
      detail: "of two files of one name, the first wins",
    },
  ];
}
