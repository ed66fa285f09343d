import { createHash } from "node:crypto";
import { mayHoldSecret } from "../nix/secret-text.js";
import type { HostEffect } from "../report/plan.js";
import type { HostFacts, UnitFacts, UserFacts } from "./host-facts.js";

/** Whether two .drv paths, of the base and of the change, give the same. */
type SameResult = (before: string | null, after: string | null) => boolean;

type Effect = Omit<HostEffect, "topic">;

/** Units of other types, such as targets, only group these. */
const runningUnit = /\.(?:service|socket|timer|path|mount|automount|plist)$/;

/** What switching a host from one configuration to the other does, the riskiest first. */
export function hostEffects(before: HostFacts, after: HostFacts, isSame: SameResult): HostEffect[] {
  /** A fact that either side lacks is left out. */
  const compare = <Name extends keyof HostFacts>(
    topic: HostEffect["topic"],
    name: Name,
    effects: (was: NonNullable<HostFacts[Name]>, is: NonNullable<HostFacts[Name]>) => Effect[],
  ): HostEffect[] => {
    const was = before[name];
    const is = after[name];
    return was === null || is === null ? [] : effects(was, is).map((effect) => ({ topic, ...effect }));
  };
  return [
    ...compare("network", "firewall", firewallEffects),
    ...compare("access", "users", userEffects),
    ...compare("access", "groups", (was, is) => setEffects(was, is, "adds the group", "removes the group")),
    ...compare("boot", "kernel", (was, is) => kernelEffects(was, is, isSame)),
    ...compare("boot", "bootLoader", (was, is) =>
      valueEffects(was || "none", is || "none", "changes the boot loader to"),
    ),
    ...compare("storage", "fileSystems", fileSystemEffects),
    ...compare("storage", "stateVersion", (was, is) => valueEffects(was, is, "changes stateVersion to")),
    ...compare("units", "units", (was, is) => unitEffects(was, is, isSame)),
  ];
}

function onlyIn(these: readonly string[], others: readonly string[]): string[] {
  return [...new Set(these)].filter((entry) => !others.includes(entry));
}

function setEffects(was: readonly string[], is: readonly string[], adds: string, removes: string): Effect[] {
  return [
    ...onlyIn(is, was).map((subject) => ({ action: adds, subject })),
    ...onlyIn(was, is).map((subject) => ({ action: removes, subject })),
  ];
}

function valueEffects(was: string, is: string, action: string): Effect[] {
  return was === is ? [] : [{ action, subject: is, detail: `was ${was}` }];
}

type Firewall = NonNullable<HostFacts["firewall"]>;

function firewallEffects(was: Firewall, is: Firewall): Effect[] {
  if (!is.isOn) return was.isOn ? [{ action: "turns off the", subject: "firewall", detail: "every port is open" }] : [];
  if (!was.isOn) {
    const detail = is.ports.length > 0 ? `open are ${is.ports.join(", ")}` : "no port is open";
    return [{ action: "turns on the", subject: "firewall", detail }];
  }
  return [
    ...setEffects(was.ports, is.ports, "opens", "closes"),
    ...setEffects(was.trusted, is.trusted, "opens every port on", "no longer trusts"),
  ];
}

function userEffects(was: Readonly<Record<string, UserFacts>>, is: Readonly<Record<string, UserFacts>>): Effect[] {
  const effects = Object.entries(is).flatMap(([subject, user]): Effect[] => {
    const old = Object.hasOwn(was, subject) ? was[subject] : undefined;
    const each = (action: string, details: readonly string[]): Effect[] =>
      details.length > 0 ? [{ action, subject, detail: details.join(", ") }] : [];
    const newKeys = each("adds an SSH key for", onlyIn(user.keys, old?.keys ?? []));
    const groups = onlyIn(user.groups, old?.groups ?? []);
    const isOpen = user.password === "empty" && old?.password !== "empty";
    const open = isOpen ? [{ action: "allows a login with no password for", subject }] : [];
    if (!old)
      return [{ action: "adds the user", subject, detail: groups.join(", ") || undefined }, ...open, ...newKeys];
    const isReset = !isOpen && old.password !== user.password;
    return [
      ...(isReset ? [{ action: "changes the password of", subject }] : open),
      ...each("gives more groups to", groups),
      ...each("takes groups from", onlyIn(old.groups, user.groups)),
      ...newKeys,
      ...each("removes an SSH key of", onlyIn(old.keys, user.keys)),
      ...each("changes the uid of", old.uid === user.uid ? [] : [`${old.uid ?? "none"} to ${user.uid ?? "none"}`]),
    ];
  });
  const gone = onlyIn(Object.keys(was), Object.keys(is));
  return [...effects, ...gone.map((subject) => ({ action: "removes the user", subject }))];
}

/** As `ssh-keygen -l` names the keys of an authorized_keys file, with the fingerprint cut short. */
export function describeKeys(text: string, showsComment: boolean): string[] {
  const lines = text.split("\n").flatMap((line) => (/^\s*(?:#|$)/.test(line) ? [] : line.trim()));
  return lines.map((line) => {
    const [, options, key = line, comment] = /^(?:(.*?)\s+)?(?:ssh|ecdsa|sk)-[\w@.-]+\s+(\S+)\s*(.*)$/.exec(line) ?? [];
    if (key === line && line.startsWith("from ")) return line;
    const fingerprint = createHash("sha256").update(Buffer.from(key, "base64")).digest("base64").slice(0, 10);
    const restrictions =
      options && (showsComment && !mayHoldSecret(options) ? `with ${options.slice(0, 100)}` : "with options");
    return [showsComment && comment, `SHA256:${fingerprint}…`, restrictions].filter(Boolean).join(" ");
  });
}

type Kernel = NonNullable<HostFacts["kernel"]>;

function kernelEffects(was: Kernel, is: Kernel, isSame: SameResult): Effect[] {
  const detail = "needs a reboot";
  const parameters = setEffects(
    was.parameters,
    is.parameters,
    "adds the kernel parameter",
    "drops the kernel parameter",
  );
  const effects = parameters.map((effect) => ({ ...effect, detail }));
  if (was.version !== is.version) {
    return [
      { action: "changes the kernel to", subject: is.version, detail: `was ${was.version}, ${detail}` },
      ...effects,
    ];
  }
  if (!isSame(was.derivation, is.derivation))
    return [{ action: "rebuilds the kernel", subject: is.version, detail }, ...effects];
  return isSame(was.initrd, is.initrd) ? effects : [{ action: "changes the", subject: "initrd", detail }, ...effects];
}

type FileSystems = NonNullable<HostFacts["fileSystems"]>;

function fileSystemEffects(was: FileSystems, is: FileSystems): Effect[] {
  const describe = (mount: FileSystems[string] | undefined): string =>
    [mount?.device, mount?.type, mount?.options.filter((option) => option !== "defaults").join(",")]
      .filter(Boolean)
      .join(" ");
  return [...new Set([...Object.keys(is), ...Object.keys(was)])].flatMap((subject): Effect[] => {
    const [old, now] = [describe(was[subject]), describe(is[subject])];
    if (old === now) return [];
    if (!old || !now) return [{ action: now ? "mounts" : "unmounts", subject, detail: now || old }];
    return [{ action: "changes the file system", subject, detail: `${now}, was ${old}` }];
  });
}

/** As switch-to-configuration decides. Only the machine knows whether a unit that nothing wants at boot is running. */
function unitEffects(
  was: Readonly<Record<string, UnitFacts>>,
  is: Readonly<Record<string, UnitFacts>>,
  isSame: SameResult,
): Effect[] {
  const actionFor = (name: string): string | undefined => {
    const [old, unit] = [was[name], is[name]];
    if (!unit) return "stops";
    if (unit.isWanted && !old?.isWanted && !name.includes("@.")) return "starts";
    if (!old) return "adds, without starting,";
    if (isSame(old.derivation, unit.derivation)) return old.isWanted && !unit.isWanted ? "no longer starts" : undefined;
    if (unit.onChange === "nothing") return "changes, without restarting,";
    const isTriggered = unit.withoutTriggers !== null && unit.withoutTriggers === old.withoutTriggers;
    const action = unit.onChange === "reload" || isTriggered ? "reloads" : "restarts";
    return unit.isWanted ? action : `${action}, if running,`;
  };
  const names = [...new Set([...Object.keys(is), ...Object.keys(was)])].filter((name) => runningUnit.test(name));
  const effects = names.sort().flatMap((subject) => {
    const action = actionFor(subject);
    return action ? { action, subject } : [];
  });
  const order = ["stops", "starts", "restarts", "reloads"];
  const rank = ({ action }: Effect): number => (order.includes(action) ? order.indexOf(action) : order.length);
  return effects.sort((a, b) => rank(a) - rank(b) || Number(a.action < b.action) - Number(a.action > b.action));
}
