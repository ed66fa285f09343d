// The operator may lose the way in.
import { listed } from "../../system/text/wording.js";
import { appliesPassword, describeKey } from "../effects/access.js";
import { isOpen } from "../effects/network.js";
import { startedUnits } from "../effects/unit-roles.js";
import { type MachineChange, onlyIn } from "../facts/differ.js";
import { entriesOf, type Firewall, type Item, type Machine, onlyEntry, tableOf } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Draft, drafter } from "./draft.js";
import { isAdmin, maySudo, Sshd, sshOptions } from "./logins.js";
import { groupOptions, keyOptions, passwordOptions, portOptions, sudoOptions } from "./options.js";

const risk = drafter("lockout");

export function lockoutRisks(change: MachineChange): Draft[] {
  const admins = change.isKnown("users")
    ? Object.keys(tableOf(change.before, "users")).filter((name) => isAdmin(change.before, name))
    : [];
  const [policy] = change.altered("accounts");
  return [
    ...(change.isKnown("ssh") ? sshRisks(change, admins) : []),
    ...firewallRisks(change),
    ...admins.flatMap((name) => adminRisks(name, change)),
    ...risk(
      policy?.before.isMutable && !policy.after.isMutable,
      "every password that was set by hand stops working",
      "users.mutableUsers",
    ),
    ...change.removed("addresses").flatMap((item) => addressRisks(item, change)),
    ...change
      .added("addresses")
      .flatMap(({ type, subject }) =>
        risk(
          type === "member" && !/^(?:ve|vb|tap|tun|veth|vnet)/.test(subject),
          `${subject} joins a bridge or a bond, and loses its own address`,
          "networking.bridges networking.bonds",
          subject,
        ),
      ),
  ];
}

function sshRisks({ before, after }: MachineChange, admins: readonly string[]): Draft[] {
  const [was, is] = [new Sshd(before), new Sshd(after)];
  if (!was.isOn) return [];
  if (!is.isOn)
    return risk(
      true,
      "nobody can log in over SSH any more",
      "services.openssh.enable services.sshd.enable services.openssh",
    );
  const startsSshd = (machine: Machine | undefined): boolean =>
    !startedUnits(machine).isDisjointFrom(new Set(["sshd.service", "sshd.socket"]));
  if (startsSshd(before) && after.facts.units?.state === "known" && !startsSshd(after))
    return risk(
      true,
      "nobody can log in over SSH after the next boot, as sshd does not start",
      "systemd.services.sshd systemd.sockets.sshd",
    );
  const [oldUsers, users] = [tableOf(before, "users"), tableOf(after, "users")];
  const ports = onlyIn(was.words("port"), is.words("port"));
  const [oldAddresses, addresses] = [was, is].map((sshd) =>
    sshd.texts("listenaddress").filter((address) => !/^(?:0\.0\.0\.0|\[?::\]?)(?::\d+)?$/.test(address)),
  );
  const isNarrowed = addresses?.length && (oldAddresses?.length === 0 || onlyIn(oldAddresses, addresses).length > 0);
  const turnsOff = (name: string): boolean => was.value(name) === "yes" && is.value(name) === "no";
  const hadWay = (name: string): boolean =>
    name !== "root" || !!oldUsers.root?.keys.length || !admins.some((other) => other !== "root");
  const refused = admins.filter((name) => name in users && hadWay(name) && was.admits(name) && !is.admits(name));
  const hasKey = admins.some((name) => is.admits(name) && users[name]?.keys.length);
  const hostKeys = onlyIn(was.texts("hostkey"), is.texts("hostkey"));
  const losesHostKey =
    hostKeys.length > 0 &&
    (hostKeys.length === was.texts("hostkey").length || hostKeys.some((key) => key.includes("ed25519")));
  const methods = is.words("authenticationmethods");
  const asksForMore =
    methods.length > 0 &&
    methods.every((way) => way.includes(",")) &&
    methods.join() !== was.words("authenticationmethods").join();
  const keyFiles =
    is.texts("authorizedkeysfile").length > 0
      ? onlyIn(was.texts("authorizedkeysfile"), is.texts("authorizedkeysfile"))
      : [];
  return [
    ...risk(
      ports.length > 0,
      `SSH moves from port ${listed(ports)} to ${listed(is.words("port"))}`,
      sshOptions("ports", "Port"),
      ...ports,
      ...is.words("port"),
    ),
    ...risk(
      isNarrowed,
      `SSH listens only on ${listed(addresses?.map((address) => shown(address)) ?? [])}`,
      sshOptions("listenAddresses", "ListenAddress"),
    ),
    ...risk(
      refused.length > 0,
      `${listed(refused)} can no longer log in over SSH`,
      sshOptions("PermitRootLogin", "AllowUsers", "AllowGroups", "DenyUsers", "DenyGroups"),
    ),
    ...risk(
      turnsOff("passwordauthentication") && !hasKey,
      "SSH takes no passwords, and the configuration gives no admin a key",
      sshOptions("PasswordAuthentication"),
    ),
    ...risk(
      turnsOff("pubkeyauthentication"),
      "SSH takes no keys any more",
      sshOptions("PubkeyAuthentication"),
      "PubkeyAuthentication",
    ),
    ...risk(
      asksForMore,
      "a key alone no longer logs in over SSH",
      sshOptions("AuthenticationMethods"),
      "AuthenticationMethods",
    ),
    ...risk(
      keyFiles.length > 0,
      `SSH no longer reads the keys in ${listed(keyFiles.map((file) => shown(file)))}`,
      sshOptions("authorizedKeysFiles", "authorizedKeysInHomedir"),
    ),
    ...risk(losesHostKey, "SSH shows another host key, which clients refuse", sshOptions("hostKeys")),
  ];
}

function firewallRisks(change: MachineChange): Draft[] {
  const [was, is] = [onlyEntry(change.before, "firewall"), onlyEntry(change.after, "firewall")];
  const [oldSshd, sshd] = [new Sshd(change.before), new Sshd(change.after)];
  const ssh = oldSshd.isOn && sshd.isOn ? sshd.words("port") : [];
  const tunnels = entriesOf(change.after, "addresses").flatMap(({ type, detail }) =>
    type === "tunnel-port" ? `UDP ${detail}` : [],
  );
  const passes = (firewall: Firewall, port: string): boolean => !firewall.isOn || isOpen(port, firewall);
  /** Where a port may have been let in: on every interface, or on one. */
  const waysTo = (port: string): string[] => {
    const places = [...(was?.trusted ?? []), ...(was?.ports ?? []).flatMap((each) => each.split(" on ")[1] ?? [])];
    return was && passes(was, port) ? [port] : [...new Set(places)].map((place) => `${port} on ${place}`);
  };
  const closed = (ports: readonly string[]): string[] =>
    was?.ports && is?.ports ? ports.flatMap(waysTo).filter((way) => passes(was, way) && !passes(is, way)) : [];
  const options = `services.openssh.openFirewall ${portOptions} networking.firewall.trustedInterfaces networking.firewall.enable`;
  const tell = (ways: readonly string[], what: string): Draft[] =>
    risk(
      ways.length > 0,
      `the firewall closes ${listed(ways)}, which ${what} uses`,
      options,
      ...ways.flatMap((way) => way.split(" ").slice(1)),
    );

  const accepted = entriesOf(change.after, "rules").flatMap(({ acceptedPorts }) => acceptedPorts);
  const isLetIn = (port: string): boolean => accepted.includes(port) || (!!is?.isOn && isOpen(`TCP ${port}`, is));
  const byRules = change.of("rules").flatMap(({ key, before, after }) => {
    const isRefused = ssh.some((port) => after?.refusedPorts.includes(port) && !before?.refusedPorts.includes(port));
    const isDropped = ssh.some(
      (port) => before?.acceptedPorts.includes(port) && !isLetIn(port) && (is?.isOn || is?.hasOwnRules),
    );
    const isShut =
      ssh.length > 0 && after?.dropsAll && !before?.dropsAll && !ssh.some((port) => after.acceptedPorts.includes(port));
    return risk(isRefused || isDropped || isShut, "the packet rules may keep SSH out", key, ...ssh, "drop");
  });
  return [
    ...tell(closed(ssh.map((port) => `TCP ${port}`)), "SSH"),
    ...tell(closed(tunnels), "WireGuard"),
    ...byRules,
    ...risk(
      is?.blocksAll && !was?.blocksAll && sshd.value("enabled") === "yes",
      "the firewall blocks SSH",
      "networking.applicationFirewall",
    ),
  ];
}

function adminRisks(name: string, change: MachineChange): Draft[] {
  const { before, after } = change;
  const [was, is] = [tableOf(before, "users")[name], tableOf(after, "users")[name]];
  if (!was) return [];
  if (!is || is.isDeleted)
    return risk(
      is || after.platform !== "darwin" || was.keys.length > 0,
      `the admin ${name} can no longer log in`,
      "users.users.* users.extraUsers.*",
      name,
    );
  const keys = onlyIn(was.keys, is.keys);
  const lost =
    is.keys.length === 0 && keys.length > 1
      ? "every SSH key"
      : `the SSH key ${listed(keys.map((key) => describeKey(was, key)))}`;
  const isRestricted = is.keys.some(
    (key, at) => is.keyOptions[at] && was.keys.includes(key) && !was.keyOptions[was.keys.indexOf(key)],
  );
  const hadPassword = was.password !== "none" && was.password !== "empty";
  const isReplaced =
    hadPassword &&
    is.password !== "none" &&
    (was.password !== is.password || was.passwordSource !== is.passwordSource) &&
    appliesPassword(change, is);
  const losesGroup = was.groups.includes("wheel") && !is.groups.includes("wheel");
  const hasSudo = name !== "root" && change.isKnown("sudo") && maySudo(before, name);
  const lacksPassword =
    is.password === "none" && maySudo(before, name, true) && maySudo(after, name) && !maySudo(after, name, true);
  return [
    ...risk(
      keys.length > 0,
      `${name} loses ${lost}`,
      keyOptions,
      name,
      ...keys.map((key) => was.keyComments[was.keys.indexOf(key)]),
    ),
    ...risk(isRestricted, `an SSH key of ${name} is now restricted`, keyOptions, name),
    ...risk(
      losesGroup || (hasSudo && !maySudo(after, name)),
      `${name} can no longer become root`,
      losesGroup ? groupOptions : `${sudoOptions} ${groupOptions}`,
      name,
      "wheel",
    ),
    ...risk(
      hasSudo && lacksPassword,
      `sudo asks ${name} for a password, and the configuration gives none`,
      sudoOptions,
      "wheelNeedsPassword",
    ),
    ...risk(
      hadPassword && is.password === "none" && (!was.isInitialPassword || appliesPassword(change, is)),
      `${name} has no password ${appliesPassword(change, is) ? "any more" : "wherever the account is made anew"}`,
      passwordOptions,
      name,
    ),
    ...risk(isReplaced, `the password that ${name} has today may stop working`, passwordOptions, name),
    ...risk(
      was.canLogIn && !is.canLogIn,
      `${name} has no shell any more`,
      "users.users.*.shell users.users.*.isNormalUser",
      name,
    ),
    ...risk(
      is.expires && is.expires !== was.expires,
      `the account of ${name} expires on ${is.expires}`,
      "users.users.*.expires",
      name,
    ),
  ];
}

const networks = "networking.interfaces systemd.network.networks";
const tunnels = "networking.wireguard networking.wg-quick";

function addressRisks({ type, subject, detail }: Item, change: MachineChange): Draft[] {
  const fresh = change.added("addresses").filter((item) => item.type === type);
  const news = fresh.map((item) => item.detail || item.subject);
  const instead = news.length > 0 ? `, for ${listed([...new Set(news)].map((each) => shown(each)))}` : "";
  const words = [
    subject,
    ...[detail, ...news].flatMap((text) => text.split("/")),
    ...fresh.map((item) => item.subject),
  ];
  const tell = (message: string, options: string, holds = true): Draft[] => risk(holds, message, options, ...words);
  const value = shown(detail);
  const now = entriesOf(change.after, "addresses");
  switch (type) {
    case "address": {
      const moved = fresh.find((item) => item.detail === detail);
      return tell(
        moved
          ? `the address ${value} moves from ${subject} to ${moved.subject}`
          : `the host gives up the address ${value}${instead}`,
        `${networks} ${tunnels}`,
      );
    }
    case "gateway":
      return tell(
        `the host gives up the gateway ${value}${instead}`,
        "networking.defaultGateway networking.defaultGateway6 systemd.network.networks",
      );
    case "dhcp": {
      const isTakenOver = now.some(
        (item) =>
          (item.type === "dhcp" && !item.subject) || (item.type === "manager" && item.subject === "NetworkManager"),
      );
      return tell(
        `the host no longer asks DHCP for an address${subject && ` on ${subject}`}`,
        `networking.useDHCP networking.dhcpcd ${networks}`,
        !isTakenOver || !subject,
      );
    }
    case "ipv6":
      return tell("the host can no longer be reached over IPv6", "networking.enableIPv6");
    case "mac":
      return tell(`${subject} gets another MAC address, and so perhaps another lease`, networks);
    case "manager":
      return tell(
        `the host leaves the networks that ${subject} joins`,
        "networking.networkmanager networking.wireless services.tailscale services.zerotierone",
      );
    case "backend":
      return tell(`the network is set up anew, by ${listed(news)}`, "networking.useNetworkd", news.length > 0);
    case "naming":
      return tell(
        "the network's interfaces get other names at the next boot",
        "networking.usePredictableInterfaceNames",
        news.length > 0,
      );
    case "tunnel-port":
      return tell(`the peers of ${subject} no longer find it on port ${value}`, tunnels);
    case "member":
      return tell(`${subject} leaves its bridge or bond`, "networking.bridges networking.bonds");
    default:
      return tell(`${subject} leaves VLAN ${value}`, "networking.vlans");
  }
}
