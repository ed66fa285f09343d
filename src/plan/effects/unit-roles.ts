import { addTo, reachable } from "../../system/collections.js";
import type { MachineChange } from "../facts/differ.js";
import { entriesOf, type Machine, onlyEntry, tableOf, type Unit } from "../facts/entries.js";

/** systemd's own units, which cannot be read here, make these active on every machine that has booted. */
const activeTargets = "default multi-user basic sysinit sockets timers paths local-fs remote-fs swap getty".split(" ");

/** The units that something starts at boot, or for a user at login. Only the machine knows whether any other runs. */
export function startedUnits(machine: Machine | undefined): Set<string> {
  const units = tableOf(machine, "units");
  const pulls = new Map<string, string[]>();
  for (const [name, { wantedBy, wants, isMasked }] of Object.entries(units)) {
    if (isMasked || name.startsWith("user/")) continue;
    for (const wanter of wantedBy) addTo(pulls, wanter, name);
    for (const wanted of wants) addTo(pulls, name, wanted);
  }
  const starts = [...activeTargets.map((name) => `${name}.target`), onlyEntry(machine, "systemd")?.defaultTarget ?? ""];
  const reached = reachable(starts, (name) => pulls.get(name) ?? []);
  // A template is no unit. Its instances are.
  return new Set([...reached].filter((name) => !name.includes("@.") && !units[name]?.isMasked));
}

/** Whether its text only adds to a unit that systemd or one of `systemd.packages` brings. */
export function isOverride(name: string, unit: Unit, machine: Machine | undefined): boolean {
  const { ownUnits = [], packages = [] } = onlyEntry(machine, "systemd") ?? {};
  return unit.isDropIn || ownUnits.includes(name) || (unit.isPartial && packages.length > 0);
}

/** Modules with no switch, which do something once they are given a job, as restic's does. */
const takesJobs = /^(?:services\/(?!system\/|ttys\/|hardware\/)|virtualisation\/(?!container-config)|security\/acme)/;

/** Whether it is one that every NixOS has, and not one of a service that the configuration asks for. */
export function isSystemsOwn(name: string, { before, after, outer }: MachineChange): boolean {
  // The module system does not tell where a container's units are defined. Its host has the same of the system's own.
  if (outer) return after.platform === "nixos" && name in tableOf(outer.after, "units") && isSystemsOwn(name, outer);
  const verdicts = [before, after].flatMap((machine) => {
    const [units, services] = [tableOf(machine, "units"), entriesOf(machine, "services")];
    const unit = units[name];
    if (!unit) return [];
    // Such a module may also write a unit that nothing uses, as nix-gc's does until it is given a timer.
    const wanted = new Set(Object.values(units).flatMap(({ wants }) => wants));
    const isIdle = unit.wantedBy.length === 0 && !wanted.has(name) && !(name.replace(/\.service$/, ".timer") in units);
    const isAskedFor = (module: string): boolean => {
      const switches = services.filter(({ modules }) => modules.includes(module));
      return switches.length > 0 ? switches.some(({ isChosen }) => isChosen) : takesJobs.test(module) && !isIdle;
    };
    const isTemplate = name.includes("@.");
    return (
      services.length > 0 &&
      !unit.isWrittenByUser &&
      unit.modules.length > 0 &&
      (isTemplate || !unit.modules.some(isAskedFor))
    );
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}
