// Who is an admin of a machine, and whom its sshd lets in.
import { entriesOf, type Machine, type SshSetting, tableOf, type User } from "../facts/entries.js";

/** A member of one of these can become root, through sudo, a daemon's socket or the raw disks. */
const rootGroups = "wheel root sudo admin docker podman libvirtd lxd incus-admin disk shadow kmem".split(" ");

export function powerfulGroups(machine: Machine): Set<string> {
  const bySudo = entriesOf(machine, "sudo").map(({ who }) => who);
  const byNix = entriesOf(machine, "trust").flatMap(({ type, subject }) => (type === "nix-user" ? subject : []));
  return new Set([...rootGroups, ...[...bySudo, ...byNix].flatMap((who) => (/^[%@]/.test(who) ? who.slice(1) : []))]);
}

/** The names by which a rule of sudo can mean this user. */
export function sudoNames(name: string, user: User | undefined): string[] {
  return ["ALL", name, ...(user?.groups ?? []).map((group) => `%${group}`)];
}

/** Whether sudo runs any command for the user. */
export function maySudo(machine: Machine | undefined, name: string, withoutPassword = false): boolean {
  const names = sudoNames(name, tableOf(machine, "users")[name]);
  return entriesOf(machine, "sudo").some(
    ({ who, isForAll, needsPassword }) => isForAll && names.includes(who) && !(withoutPassword && needsPassword),
  );
}

export function isAdmin(machine: Machine | undefined, name: string): boolean {
  const user = tableOf(machine, "users")[name];
  if (!user || user.isDeleted) return false;
  // On macOS, the configuration does not say who is an admin.
  const isOwner = machine?.platform === "darwin" && user.isPerson;
  return name === "root" || isOwner || (user.canLogIn && (user.groups.includes("wheel") || maySudo(machine, name)));
}

/** As sshd_config(5) has them. */
const defaults: Readonly<Record<string, string>> = {
  permitrootlogin: "prohibit-password",
  passwordauthentication: "yes",
  kbdinteractiveauthentication: "yes",
  pubkeyauthentication: "yes",
  permitemptypasswords: "no",
  gatewayports: "no",
  port: "22",
};

export class Sshd {
  readonly isOn: boolean;
  private readonly settings: readonly SshSetting[];

  constructor(private readonly machine: Machine | undefined) {
    this.settings = entriesOf(machine, "ssh");
    const enabled = this.words("enabled")[0];
    // Where nix-darwin leaves the server as it is, it may well run.
    this.isOn = enabled ? enabled === "yes" : machine?.platform === "darwin";
  }

  /** The conditions of the `Match` blocks. The empty one stands for all that no block takes. */
  get matches(): string[] {
    return [...new Set(["", ...this.settings.map(({ match }) => match)])];
  }

  value(name: string, match = ""): string {
    return this.words(name, match)[0]?.toLowerCase().replace("without-", "prohibit-") ?? "";
  }

  words(name: string, match = ""): readonly string[] {
    return this.find(name, match)?.words ?? defaults[name]?.split(" ") ?? [];
  }

  /** Whole, but perhaps withheld. */
  texts(name: string): readonly string[] {
    return this.find(name, "")?.text ?? [];
  }

  /** Whether the lists of users and groups let this one in. */
  admits(name: string): boolean {
    const groups = [name, "users", ...(tableOf(this.machine, "users")[name]?.groups ?? [])];
    const has = (list: string, names: readonly string[]): boolean =>
      this.words(list).some((pattern) => names.some((each) => fits(each, pattern)));
    const allows = (list: string, names: readonly string[]): boolean =>
      this.words(list).length === 0 || has(list, names);
    if (name === "root" && !/^(?:yes|prohibit-password)$/.test(this.value("permitrootlogin"))) return false;
    const own = name === "root" ? groups.filter((group) => group !== "users") : groups;
    return (
      !has("denyusers", [name]) && !has("denygroups", own) && allows("allowusers", [name]) && allows("allowgroups", own)
    );
  }

  private find(name: string, match: string): SshSetting | undefined {
    const named = this.settings.filter((setting) => setting.name === name);
    return named.find((setting) => setting.match === match) ?? named.find((setting) => setting.match === "");
  }
}

function fits(name: string, pattern: string): boolean {
  const parts = pattern.split("*").map((part) => part.split("?").map(RegExp.escape).join("."));
  return new RegExp(`^${parts.join(".*")}$`).test(name);
}

/** The options that can hold one of sshd's settings. */
export function sshOptions(...names: string[]): string {
  const own = names.flatMap((name) => [`services.openssh.settings.${name}`, `services.openssh.${name}`]);
  return [...own, "services.openssh.extraConfig"].join(" ");
}
