// What each kind of fact holds. A fact is a table of entries, and an entry is a flat record.

/** An entry of a fact that is a set of things. */
export interface Item {
  readonly type: string;
  /** A plain name, such as a user's. */
  readonly subject: string;
  readonly detail: string;
}

export interface Identity {
  /** A .drv path. */
  readonly derivation: string | null;
  readonly hostName: string | null;
  /** Of NixOS, such as `26.11`. */
  readonly release: string | null;
  readonly stateVersion: string | null;
  /** The texts that say which nixpkgs it is made from. */
  readonly labels: readonly string[];
}

export interface Firewall {
  /** Null where the configuration leaves it as it is. */
  readonly isOn: boolean | null;
  /** Such as `TCP 443`, or `UDP 51820 on wg0`. */
  readonly ports?: readonly string[];
  readonly trusted?: readonly string[];
  /** Rules from elsewhere filter what comes in. */
  readonly hasOwnRules?: boolean;
  readonly blocksAll?: boolean | null;
}

/** The packet rules of one option, by what they do. */
export interface Rules {
  readonly opening: readonly string[];
  readonly closing: readonly string[];
  /** The ports that its rules accept or refuse by number. */
  readonly acceptedPorts: readonly string[];
  readonly refusedPorts: readonly string[];
  /** It drops all that comes in, unless a rule accepts it. */
  readonly dropsAll: boolean;
}

export interface User {
  readonly uid: number | null;
  readonly isPerson: boolean;
  /** False for a user of nix-darwin that is not in `knownUsers`. */
  readonly isManaged: boolean;
  readonly isDeleted: boolean;
  readonly canLogIn: boolean;
  readonly home: string;
  readonly expires: string | null;
  readonly groups: readonly string[];
  readonly password: "none" | "empty" | "plain" | "hashed" | "file";
  readonly passwordSource: string;
  readonly isInitialPassword: boolean;
  /** Fingerprints. The next two have an entry for each. */
  readonly keys: readonly string[];
  readonly keyComments: readonly string[];
  readonly keyOptions: readonly string[];
}

/** One of sshd's settings. */
export interface SshSetting {
  /** In lower case. */
  readonly name: string;
  /** The condition of the `Match` block that it is in, if any. */
  readonly match: string;
  /** Its value, if that is only words, numbers and names. */
  readonly words: readonly string[];
  readonly text: readonly string[];
}

export interface SudoRule {
  /** A user, or `%` and a group. */
  readonly who: string;
  readonly needsPassword: boolean;
  readonly isForAll: boolean;
  readonly commands: string;
}

export interface Site {
  readonly option: string;
  readonly tls: "forced" | "offered" | "none";
  readonly isPublic: boolean;
  readonly places: readonly string[];
  /** Each is a place and a rule there, such as `/admin: deny all`. */
  readonly guards: readonly string[];
  /** For each of the guards, its place. */
  readonly guardedPlaces: readonly string[];
  readonly allowed: readonly string[];
}

export interface OciContainer {
  readonly image: string;
  /** Of an image that keeps a database in a format of that version. */
  readonly databaseVersion: string | null;
  /** Those that are not bound to loopback. */
  readonly ports: readonly string[];
  /** Where it writes: folders of the host, and named volumes. */
  readonly volumes: readonly string[];
  readonly powers: readonly string[];
}

export interface Mount {
  readonly device: string | null;
  readonly type: string;
  readonly options: readonly string[];
  /** The options that choose what is mounted, such as a subvolume. */
  readonly part: string;
  readonly isForBoot: boolean;
  /** The boot goes on without it. */
  readonly isOptional: boolean;
  readonly isDisk: boolean;
  readonly isReadOnly: boolean;
  readonly isFormatted: boolean;
}

export interface Kernel {
  readonly version: string;
  /** These three are .drv paths. */
  readonly derivation: string | null;
  readonly modules: string | null;
  readonly initrd: string | null;
  readonly parameters: readonly string[];
  /** Those of them on which it depends whether the machine comes up. */
  readonly vitalParameters: readonly string[];
}

export interface BootLoader {
  readonly name: string;
  readonly devices: readonly string[];
  readonly efiFolder: string | null;
  readonly isRemovable: boolean;
}

/** A unit of systemd, with its settings sorted by what a switch does when they change. */
export interface Unit {
  readonly derivation: string | null;
  readonly settings: string;
  /** Those for which a switch does nothing, such as its description. */
  readonly remarks: string;
  readonly reloadTriggers: string;
  readonly reloadCommand: string;
  readonly mountOptions: string;
  readonly onChange: "stop and start" | "restart" | "reload" | "stop" | "nothing";
  readonly stopsOnRemoval: boolean;
  /** If not, the user is only told what to run. */
  readonly isSwitched: boolean;
  readonly isMasked: boolean;
  /** It is inactive again once its program has ended. */
  readonly isOneShot: boolean;
  /** It lacks what a whole unit has, so it can only add to one from a package. */
  readonly isPartial: boolean;
  readonly isDropIn: boolean;
  readonly wantedBy: readonly string[];
  readonly wants: readonly string[];
  readonly sockets: readonly string[];
  readonly stateFolders: readonly string[];
  /** The platform's modules that define it. */
  readonly modules: readonly string[];
  readonly isWrittenByUser: boolean;
}

export interface Systemd {
  readonly derivation: string | null;
  readonly defaultTarget: string;
  /** Those that come with systemd itself. */
  readonly ownUnits: readonly string[];
  /** The .drv paths of the packages that bring more, and their names. */
  readonly packages: readonly string[];
  readonly packageNames: readonly string[];
}

/** A module that is enabled. Each setting is `NAME=VALUE`. */
export interface Service {
  /** The configuration enables it, or a service that it enables does. */
  readonly isChosen: boolean;
  readonly modules: readonly string[];
  /** A .drv path. */
  readonly package: string | null;
  /** The names of the settings that say where its data lies, and their values. */
  readonly storeNames: readonly string[];
  readonly stores: readonly string[];
  /** The same for those that say how long it keeps data. A duration is in days. */
  readonly retentionNames: readonly string[];
  readonly retentions: readonly number[];
  /** The names of the settings by which it listens on every address, lets strangers in, or asks for a password or TLS. */
  readonly publicBy: readonly string[];
  readonly openBy: readonly string[];
  readonly guardedBy: readonly string[];
  readonly encryptedBy: readonly string[];
}

export interface Secret {
  readonly option: string;
  readonly content: string;
  readonly owner: string | null;
  readonly group: string | null;
  readonly mode: string;
  readonly restarts: readonly string[];
  readonly reloads: readonly string[];
}

export interface Homebrew {
  readonly cleanup: string;
  readonly casks: readonly string[];
  readonly brews: readonly string[];
  readonly taps: readonly string[];
}

export interface Entries {
  readonly identity: Identity;
  readonly files: { readonly source: string; readonly access: string };
  readonly packages: { readonly derivation: string; readonly isChosen: boolean; readonly position: number };
  readonly firewall: Firewall;
  readonly rules: Rules;
  readonly addresses: Item;
  readonly sites: Site;
  readonly shares: Item;
  readonly ociContainers: OciContainer;
  readonly accounts: { readonly isMutable: boolean; readonly manager: "script" | "userborn" | "sysusers" };
  readonly users: User;
  readonly groups: { readonly isManaged: boolean };
  readonly ssh: SshSetting;
  readonly sudo: SudoRule;
  readonly doors: Item;
  readonly trust: Item;
  readonly secrets: Secret;
  readonly insecure: { readonly reasons: readonly string[]; readonly isInstalled: boolean };
  readonly kernel: Kernel;
  readonly bootLoader: BootLoader;
  readonly initrd: Item;
  readonly inhibitors: { readonly value: string };
  readonly mounts: Mount;
  readonly swap: Item;
  readonly disks: Item;
  readonly keeps: Item;
  readonly services: Service;
  readonly systemd: Systemd;
  readonly units: Unit;
  readonly launchd: { readonly settings: string; readonly startsAtOnce: boolean };
  readonly homebrew: Homebrew;
}

export type FactKind = keyof Entries;
export type Table<Kind extends FactKind> = Readonly<Record<string, Entries[Kind]>>;

/** Absent means that the machine has no such thing. It never stands for "could not tell". */
export type Fact<Kind extends FactKind> =
  | { readonly state: "known"; readonly entries: Table<Kind> }
  | { readonly state: "absent" }
  | { readonly state: "unknown"; readonly reason: string };

export type Platform = "nixos" | "darwin" | "home" | "other";

/** A host, or a machine inside one. */
export interface Machine {
  /** Set for an inner one. */
  readonly within?: { readonly type: "container" | "home" | "specialisation"; readonly name: string };
  readonly platform: Platform;
  readonly facts: { readonly [Kind in FactKind]?: Fact<Kind> };
}

/** Empty unless the fact is known. */
export function tableOf<Kind extends FactKind>(machine: Machine | undefined, kind: Kind): Table<Kind> {
  const fact: Fact<Kind> | undefined = machine?.facts[kind];
  return fact?.state === "known" ? fact.entries : {};
}

export function entriesOf<Kind extends FactKind>(machine: Machine | undefined, kind: Kind): Entries[Kind][] {
  return Object.values(tableOf(machine, kind));
}

/** For a fact with one entry. */
export function onlyEntry<Kind extends FactKind>(machine: Machine | undefined, kind: Kind): Entries[Kind] | undefined {
  return entriesOf(machine, kind)[0];
}
