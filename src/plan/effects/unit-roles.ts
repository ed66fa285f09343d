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

/** Whether it is one that every NixOS has, and not one of a service that the configuration asks for. */
export function isSystemsOwn(name: string, change: MachineChange): boolean {
  const sides = [change.before, change.after].flatMap((machine) => {
    const unit = tableOf(machine, "units")[name];
    return unit ? [{ unit, services: entriesOf(machine, "services") }] : [];
  });
  // The module system does not tell where a container's units are defined. Its host has the same of the system's own.
  if (change.outer)
    return (
      change.after.platform === "nixos" &&
      name in tableOf(change.outer.after, "units") &&
      isSystemsOwn(name, change.outer)
    );
  return (
    sides.every(({ unit, services }) => {
      const isAskedFor = (module: string): boolean => {
        const switches = services.filter(({ modules }) => modules.includes(module));
        // Some modules have no switch, and do something once they are given a job, as restic's does.
        return switches.length > 0
          ? switches.some(({ isChosen }) => isChosen)
          : /^(?:services\/(?!system\/|ttys\/|hardware\/)|virtualisation\/(?!container-config)|security\/acme)/.test(
              module,
            );
      };
      return services.length > 0 && !unit.isWrittenByUser && unit.modules.length > 0 && !unit.modules.some(isAskedFor);
    }) && sides.length > 0
  );
}
