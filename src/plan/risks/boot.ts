// It may not boot, or the switch will refuse.
import { firstOf, listed } from "../../system/text/wording.js";
import { describeLoader } from "../effects/boot.js";
import { type Difference, type MachineChange, onlyIn } from "../facts/differ.js";
import { entriesOf, type Item, type Kernel } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Draft, drafter } from "./draft.js";
import { mountOptions, scriptOptions } from "./options.js";

const risk = drafter("boot");

export function bootRisks(change: MachineChange): Draft[] {
  return [
    ...change.altered("bootLoader").flatMap(({ before: was, after: is }) => {
      const [old, now] = [describeLoader(was), describeLoader(is)];
      const isOtherWay = was.efiFolder !== is.efiFolder || was.isRemovable !== is.isRemovable;
      const options =
        "boot.loader.efi.efiSysMountPoint boot.loader.grub.efiSupport boot.loader.grub.efiInstallAsRemovable";
      return old === now
        ? risk(isOtherWay, "the boot loader is installed elsewhere, where the firmware may not look", options)
        : risk(
            true,
            `the next boot depends on another boot loader: ${now}, and not ${old}`,
            "boot.loader.*.enable boot.loader.grub.device boot.loader.grub.devices boot.lanzaboote boot.loader",
          );
    }),
    ...change.altered("kernel").flatMap(({ before, after }) => kernelRisks(before, after)),
    ...change
      .altered("inhibitors")
      .flatMap(({ key, before, after }) =>
        risk(
          true,
          `the switch refuses, and only a reboot applies this, because of ${key}`,
          "system.switch.inhibitors",
          key,
          ...key.split("-"),
          before.value,
          after.value,
        ),
      ),
    ...change.of("mounts").flatMap(mountRisks),
    ...initrdRisks(change),
  ];
}

function kernelRisks(was: Kernel, is: Kernel): Draft[] {
  const [old, now] = [was, is].map(({ version }) => /^\d+\.\d+/.exec(version)?.[0]);
  const parameters = [
    ...onlyIn(is.vitalParameters, was.vitalParameters),
    ...onlyIn(was.vitalParameters, is.vitalParameters),
  ];
  return [
    ...risk(
      old !== now,
      `the next boot is the first with Linux ${now}, after ${old}`,
      "boot.kernelPackages",
      now,
      now?.replace(".", "_"),
    ),
    ...risk(
      parameters.length > 0,
      `the kernel may not find its disks, network or screen (${listed(parameters.map((each) => shown(each)))})`,
      "boot.kernelParams",
      ...parameters,
    ),
  ];
}

function mountRisks({ key: place, before: was, after: is }: Difference<"mounts">): Draft[] {
  const isVital = (was?.isForBoot && was.type !== "tmpfs") || /^\/(?:boot|efi)\b/.test(place);
  const tell = (holds: unknown, message: string, setting = "device"): Draft[] =>
    risk(holds, message, `fileSystems.*.${setting} ${mountOptions}`, place, was?.device, is?.device);
  if (!is) return tell(isVital && was?.isDisk, `the boot needs ${place}, which is no longer mounted`);
  const isAwaited = is.isDisk && !is.isOptional;
  if (!was) return tell(isAwaited, `the boot stops if ${shown(is.device, "the device")} is not there for ${place}`);
  const isMoved = was.device !== is.device || was.type !== is.type || was.part !== is.part;
  return [
    ...tell(
      isMoved && isVital,
      `the boot stops unless ${place} is found on ${shown(is.device, "its device")} as ${is.type}`,
      was.device === is.device ? "fsType" : "device",
    ),
    ...tell(isAwaited && was.isOptional, `the boot now stops if ${place} cannot be mounted`, "options"),
    ...tell(
      was.isForBoot !== is.isForBoot && !is.options.includes("bind"),
      `${place} is ${is.isForBoot ? "now needed" : "no longer there"} early in the boot`,
      "neededForBoot",
    ),
  ];
}

const moduleOptions = "boot.initrd.availableKernelModules boot.initrd.kernelModules boot.initrd.includeDefaultModules";
const luksOptions = "boot.initrd.luks.devices disko.devices";

/** By the item's type: the sentence for one that goes, and the options. */
const losses: Readonly<Record<string, (names: string) => readonly [message: string, options: string]>> = {
  module: (names) => [`the initrd can no longer load ${names}, and may not find the disk`, moduleOptions],
  "file-system": (names) => [
    `the initrd can no longer mount ${names}`,
    "boot.initrd.supportedFilesystems boot.supportedFilesystems fileSystems.*.fsType",
  ],
  luks: (names) => [`the initrd no longer unlocks ${names} where it did`, luksOptions],
  "luks-key": (names) => [`the initrd no longer has the key with which it unlocked ${names}`, luksOptions],
  program: (names) => [`the first stage of the boot is no longer run by ${names}`, "boot.initrd.systemd.enable"],
  raid: () => ["the initrd no longer puts RAID arrays together", "boot.swraid"],
  lvm: () => ["the initrd no longer finds LVM volumes", "boot.initrd.services.lvm services.lvm"],
  firmware: () => ["drivers lose their firmware", "hardware.enableRedistributableFirmware hardware.enableAllFirmware"],
  ssh: (port) => [
    `the disk can no longer be unlocked over SSH on port ${port}`,
    "boot.initrd.network boot.initrd.systemd.network",
  ],
  zfs: (names) => [`ZFS finds or unlocks its pools in another way (${names})`, "boot.zfs"],
  "host-id": () => ["ZFS may refuse pools that it imported under the old host id", "networking.hostId"],
};

function initrdRisks(change: MachineChange): Draft[] {
  const [gone, come] = [change.removed("initrd"), change.added("initrd")];
  const [was, is] = [entriesOf(change.before, "initrd"), entriesOf(change.after, "initrd")];
  const namesOf = (items: readonly Item[], type: string): string[] =>
    items.flatMap((item) => (item.type === type ? item.subject : []));
  // These bring modules of their own, whose loss says nothing more.
  const isRebuilt = gone.some(({ type }) => /^(?:program|luks|raid|lvm)$/.test(type));
  const lost = [...Map.groupBy(gone, ({ type }) => type)].flatMap(([type, items]) => {
    const [message, options] =
      losses[type]?.(
        firstOf(
          items.map(({ subject }) => subject),
          4,
        ),
      ) ?? [];
    const isEcho =
      (isRebuilt && /^(?:module|file-system)$/.test(type)) ||
      (/^(?:host-id|zfs)$/.test(type) && namesOf(is, type).length === 0);
    const words = [...items, ...come].flatMap((item) => (item.type === type ? [item.subject, item.detail] : []));
    return message && options && !isEcho ? risk(true, message, options, ...words) : [];
  });
  const volumes = onlyIn(namesOf(come, "luks"), namesOf(was, "luks"));
  const blocked = namesOf(come, "blocked-module").filter((name) => namesOf(is, "module").includes(name));
  const scripts = [...namesOf(come, "script"), ...namesOf(come, "wipe")];
  const pools = namesOf(come, "pool");
  return [
    ...lost,
    ...risk(
      scripts.length > 0,
      `the boot depends on commands that have never run (${listed(scripts)})`,
      scriptOptions(scripts),
      ...scripts,
    ),
    ...risk(volumes.length > 0, `the boot waits until ${listed(volumes)} is unlocked`, luksOptions, ...volumes),
    ...risk(
      blocked.length > 0,
      `the initrd has ${listed(blocked)}, and may no longer load it`,
      "boot.blacklistedKernelModules",
      ...blocked,
    ),
    ...risk(pools.length > 0, `the boot waits for the ZFS pool ${listed(pools)}`, "boot.zfs.extraPools", ...pools),
  ];
}
