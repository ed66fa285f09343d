import type { Entries, Kernel, Mount } from "../entries.js";

type Package = Entries["packages"];

/** By its derivation's name, which a rebuild leaves alone. One that is there twice is chosen if either is. */
export function readPackages(answer: readonly Omit<Package, "position">[]): Record<string, Package> {
  const packages = new Map<string, Package>();
  for (const { derivation, isChosen } of answer) {
    const name = derivation.replace(/^.*\/\w{32}-|\.drv$/g, "");
    const known = packages.get(name) ?? { derivation, isChosen, position: packages.size };
    packages.set(name, { ...known, isChosen: known.isChosen || isChosen });
  }
  return Object.fromEntries(packages);
}

/** They say where the root, the first process or the network is, or turn off a driver or a part of the hardware. */
const vital =
  /^(?:(?:root|rootflags|rootfstype|init|resume|ip|mem|acpi|pci|lockdown|net\.ifnames|systemd\.unit|module_blacklist|modprobe\.blacklist|vfio[-_]pci\.ids|rd\.(?!(?:systemd\.show|udev\.log))[\w.]+)=|(?:nomodeset|noapic|nolapic|single|rescue|emergency)$)/;

export function readKernel({ kernel }: { kernel: Omit<Kernel, "vitalParameters"> }): Record<string, Kernel> {
  // NixOS itself passes root=fstab to systemd's initrd.
  const vitalParameters = kernel.parameters.filter((parameter) => vital.test(parameter) && parameter !== "root=fstab");
  return { kernel: { ...kernel, vitalParameters } };
}

type GivenMount = Pick<Mount, "device" | "type" | "options" | "isForBoot" | "isFormatted">;

export function readMounts(answer: Readonly<Record<string, GivenMount>>): Record<string, Mount> {
  const mounts = Object.entries(answer).map(([place, mount]) => {
    const { device, type, options } = mount;
    const described: Mount = {
      ...mount,
      part: options
        .filter((option) => /^(?:subvol(?:id)?|lowerdir|upperdir)=/.test(option))
        .join()
        .replace(/=\/(?=[^,])/, "="),
      isForBoot: mount.isForBoot || /^\/(?:nix(?:\/store)?|usr|etc|var(?:\/lib|\/log)?)?$/.test(place),
      isOptional: options.some((option) => /^(?:nofail|noauto|x-systemd\.automount)$/.test(option)),
      isDisk: /^(?:\/dev\/|(?:PART)?(?:UUID|LABEL)=)/.test(device ?? "") || type === "zfs",
      isReadOnly: options.includes("ro"),
    };
    return [place, described];
  });
  return Object.fromEntries(mounts);
}
