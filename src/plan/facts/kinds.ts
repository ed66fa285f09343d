import type { Entries, FactKind, Platform } from "./entries.js";
import { readSshSettings, readSudoRules, readUsers } from "./readers/access.js";
import { readOciContainers, readRules, readSites } from "./readers/network.js";
import { readServices } from "./readers/services.js";
import { readKernel, readMounts, readPackages } from "./readers/system.js";
import { readUnits } from "./readers/units.js";

/** A list is a set of things, whose entries have no names. */
export type Answer<Entry> = Readonly<Record<string, Entry>> | readonly Entry[];

/**
 * How one kind of fact is got, and what of it may be shown. Numbers and switches always may. A text that is in
 * neither list is withheld: only a hash of it is compared, and cached.
 */
export interface FactRow<Entry> {
  /** What to call it where it is unknown. */
  readonly about: string;
  /** The file in collectors/ for each platform that has it. */
  readonly from: Partial<Record<Platform | "any", string>>;
  /** Turns the collector's answer into entries, where that is easier here than in Nix. */
  readonly read?: (answer: never, platform: Platform) => Answer<Entry>;
  /** Names, which are shown in every mode, as are the entries' keys. */
  readonly open?: readonly (keyof Entry)[];
  /** Shown where generated text is quoted, unless it looks like a secret. */
  readonly quoted?: readonly (keyof Entry | "key")[];
  /** The generated files that only say the same again. */
  readonly restatedIn?: RegExp;
}

const nixos = (file: string): FactRow<never>["from"] => ({ nixos: `nixos/${file}` });
const systems = (file: string): FactRow<never>["from"] => ({ nixos: `any/${file}`, darwin: `any/${file}` });
const items = { open: ["type", "subject"], quoted: ["detail"] } as const;
const userFiles = /^(?:users-groups|userborn)\.json|^\/etc\/ssh\/authorized_keys\.d\//;

export const factKinds: { readonly [Kind in FactKind]: FactRow<Entries[Kind]> } = {
  identity: {
    about: "its name and versions",
    from: { any: "any/identity" },
    open: ["derivation", "hostName", "release", "stateVersion", "labels"],
  },
  files: { about: "its files", from: { any: "any/files" }, open: ["source", "access"] },
  packages: { about: "its packages", from: { any: "any/packages" }, read: readPackages, open: ["derivation"] },
  firewall: {
    about: "the firewall",
    from: { nixos: "nixos/firewall", darwin: "darwin/firewall" },
    open: ["ports", "trusted"],
    restatedIn: /^firewall-(?:start|stop|reload)|^firewall\.service/,
  },
  rules: {
    about: "the firewall's own rules",
    from: nixos("rules"),
    read: readRules,
    open: ["acceptedPorts", "refusedPorts"],
    quoted: ["opening", "closing"],
  },
  addresses: { about: "its addresses", from: nixos("addresses"), ...items },
  sites: {
    about: "its web sites",
    from: nixos("sites"),
    read: readSites,
    open: ["option", "tls"],
    quoted: ["key", "places", "guards", "guardedPlaces", "allowed"],
  },
  shares: { about: "what its databases and file servers let in", from: nixos("shares"), ...items },
  ociContainers: {
    about: "its OCI containers",
    from: nixos("oci-containers"),
    read: readOciContainers,
    open: ["databaseVersion", "ports", "powers"],
    quoted: ["image", "volumes"],
  },
  accounts: { about: "how accounts are kept", from: nixos("accounts"), open: ["manager"], restatedIn: userFiles },
  users: {
    about: "its users",
    from: systems("users"),
    read: readUsers,
    open: ["expires", "groups", "password", "keys"],
    quoted: ["home", "keyComments", "keyOptions"],
    restatedIn: userFiles,
  },
  groups: { about: "its groups", from: systems("groups"), restatedIn: userFiles },
  ssh: {
    about: "sshd's settings",
    from: systems("ssh"),
    read: readSshSettings,
    open: ["name", "words"],
    quoted: ["key", "match", "text"],
  },
  sudo: { about: "sudo's rules", from: systems("sudo"), read: readSudoRules, open: ["who"], quoted: ["commands"] },
  doors: { about: "its other ways in", from: nixos("doors"), ...items },
  trust: { about: "what it trusts", from: { any: "any/trust" }, ...items },
  secrets: {
    about: "its secrets",
    from: { any: "any/secrets" },
    open: ["option", "owner", "group", "mode", "restarts", "reloads"],
    restatedIn: /^manifest(?:-for-users)?\.json/,
  },
  insecure: { about: "its insecure packages", from: { any: "any/insecure" }, quoted: ["reasons"] },
  kernel: {
    about: "its kernel",
    from: nixos("kernel"),
    read: readKernel,
    open: ["version", "derivation", "modules", "initrd"],
    quoted: ["parameters", "vitalParameters"],
    restatedIn: /^boot\.json/,
  },
  bootLoader: {
    about: "its boot loader",
    from: nixos("boot-loader"),
    open: ["name"],
    quoted: ["devices", "efiFolder"],
  },
  initrd: { about: "its initrd", from: nixos("initrd"), ...items },
  inhibitors: {
    about: "its switch inhibitors",
    from: nixos("inhibitors"),
    quoted: ["value"],
    restatedIn: /^switch-inhibitors/,
  },
  mounts: {
    about: "its file systems",
    from: nixos("mounts"),
    read: readMounts,
    open: ["type"],
    quoted: ["device", "options", "part"],
    restatedIn: /fstab$/,
  },
  swap: { about: "its swap", from: nixos("swap"), ...items, restatedIn: /fstab$/ },
  disks: { about: "its disk layout", from: nixos("disks"), ...items },
  keeps: {
    about: "its backups and persisted paths",
    from: nixos("keeps"),
    open: ["type"],
    quoted: ["subject", "detail"],
  },
  services: {
    about: "its services",
    from: nixos("services"),
    read: readServices,
    open: ["modules", "package", "storeNames", "retentionNames", "publicBy", "openBy", "guardedBy", "encryptedBy"],
    quoted: ["stores"],
  },
  systemd: {
    about: "its units from packages",
    from: nixos("systemd"),
    open: ["derivation", "defaultTarget", "ownUnits", "packages", "packageNames"],
  },
  units: {
    about: "its units",
    from: { nixos: "nixos/units", home: "home/units" },
    read: readUnits,
    open: ["derivation", "onChange", "wantedBy", "wants", "sockets", "modules"],
    quoted: ["stateFolders"],
  },
  launchd: { about: "its launchd jobs", from: { darwin: "darwin/launchd", home: "home/launchd" } },
  homebrew: {
    about: "what Homebrew installs",
    from: { darwin: "darwin/homebrew" },
    open: ["cleanup", "casks", "brews", "taps"],
    restatedIn: /^Brewfile/,
  },
};

export const kindNames = Object.keys(factKinds) as FactKind[];
