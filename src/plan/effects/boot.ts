import { type MachineChange, onlyIn } from "../facts/differ.js";
import { type BootLoader, type Mount, onlyEntry } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Effect, effectIf, effects } from "./effect.js";

const rebooting = (all: readonly Effect[]): Effect[] =>
  all.map((effect) => ({
    ...effect,
    detail: [effect.detail, "needs a reboot"].filter(Boolean).join(", "),
    needsReboot: true,
  }));

export function describeLoader({ name, devices }: BootLoader): string {
  const disks = [...new Set(devices)].filter((device) => device !== "nodev").map((device) => shown(device));
  return disks.length > 0 ? `${name} on ${disks.join(" ")}` : name;
}

export function bootEffects(change: MachineChange): Effect[] {
  const loader = change.altered("bootLoader").flatMap(({ before, after }) => {
    const [was, is] = [describeLoader(before), describeLoader(after)];
    return effectIf(was !== is, "boot-loader-changed", "changes the boot loader to", is, `was ${was}`);
  });
  const release = change
    .altered("identity")
    .flatMap(({ before: { release: was }, after: { release: is } }) =>
      effectIf(was && is && was !== is, "release-changed", "moves to", `NixOS ${is}`, `was ${was}`),
    );
  // The pre-switch check of switchable-system.nix compares only those that both sides have.
  const inhibited = change
    .altered("inhibitors")
    .flatMap(({ key, before, after }) =>
      effectIf(
        true,
        "switch-inhibited",
        "refuses a live switch, because of",
        key,
        `${shown(before.value)} → ${shown(after.value)}`,
      ),
    );
  return [...release, ...rebooting([...inhibited, ...kernelEffects(change)]), ...loader];
}

function kernelEffects(change: MachineChange): Effect[] {
  const [was, is] = [onlyEntry(change.before, "kernel"), onlyEntry(change.after, "kernel")];
  if (!was || !is) return [];
  const [changed] = [
    ...effectIf(
      was.version !== is.version,
      "kernel-changed",
      "changes the kernel to",
      is.version,
      `was ${was.version}`,
    ),
    ...effectIf(!change.isSame(was.derivation, is.derivation), "kernel-rebuilt", "rebuilds the kernel", is.version),
    ...effectIf(!change.isSame(was.modules, is.modules), "kernel-modules-changed", "changes the", "kernel's modules"),
    ...effectIf(!change.isSame(was.initrd, is.initrd), "initrd-changed", "changes the", "initrd"),
  ];
  const named = (parameters: readonly string[]): string[] => parameters.map((parameter) => shown(parameter));
  return [
    ...(changed ? [changed] : []),
    ...effects("kernel-parameter-added", "adds the kernel parameter", named(onlyIn(is.parameters, was.parameters))),
    ...effects("kernel-parameter-dropped", "drops the kernel parameter", named(onlyIn(was.parameters, is.parameters))),
  ];
}

function describeMount({ device, type, options }: Mount): string {
  const said = new Set(options.filter((option) => option !== "x-initrd.mount").map((option) => shown(option)));
  return [shown(device), type, [...said].join()].filter(Boolean).join(" ");
}

/** As `do_system_switch` in switch-to-configuration-ng treats fstab. */
export function storageEffects(change: MachineChange): Effect[] {
  const mounts = (change.before ? change.of("mounts") : []).flatMap(
    ({ key: place, before: was, after: is }): Effect[] => {
      if (!is) return was ? effectIf(true, "unmounted", "unmounts", place, describeMount(was)) : [];
      const isLater = is.options.some((option) => /^(?:noauto|x-systemd\.automount)$/.test(option));
      if (!was) return effectIf(true, "mounted", isLater ? "adds the file system" : "mounts", place, describeMount(is));
      const detail = `${describeMount(is)}, was ${describeMount(was)}`;
      const isMoved = was.device !== is.device || was.type !== is.type;
      const changed = effectIf(
        isMoved || was.options.join() !== is.options.join(),
        "mount-changed",
        "changes the file system",
        place,
        detail,
      );
      // These two are never unmounted. Any other is only remounted for new options, which cannot choose another subvolume.
      const waits = isMoved ? place === "/" || place === "/nix" : was.part !== is.part;
      return waits ? rebooting(changed) : changed;
    },
  );
  const devices = (items: readonly { detail: string }[]): string[] => items.map(({ detail }) => shown(detail));
  const versions = change
    .altered("identity")
    .flatMap(({ before: { stateVersion: was }, after: { stateVersion: is } }) =>
      effectIf(was && is && was !== is, "state-version-changed", "changes stateVersion to", is ?? "", `was ${was}`),
    );
  return [
    ...mounts,
    ...effects("swap-added", "adds the swap", change.before ? devices(change.added("swap")) : []),
    ...effects("swap-removed", "turns off the swap", devices(change.removed("swap"))),
    ...versions,
  ];
}
