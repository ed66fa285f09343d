// More can be reached from the network.
import { firstOf, listed } from "../../system/text/wording.js";
import { isOpen } from "../effects/network.js";
import { type Difference, type MachineChange, onlyIn } from "../facts/differ.js";
import { type Firewall, onlyEntry } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Draft, drafter } from "./draft.js";
import { Sshd, sshOptions } from "./logins.js";
import { portOptions } from "./options.js";

const risk = drafter("exposure");
const switchOptions = "networking.firewall.enable networking.applicationFirewall system.defaults.alf";

export function exposureRisks(change: MachineChange): Draft[] {
  const [was, is] = [new Sshd(change.before), new Sshd(change.after)];
  const forwards =
    change.isKnown("ssh") && is.isOn && is.value("gatewayports") !== "no" && was.value("gatewayports") === "no";
  return [
    ...change.of("firewall").flatMap(({ before, after }) => (after ? firewallRisks(before, after) : [])),
    ...(change.before ? change.of("rules").flatMap((rules) => ruleRisks(rules, change)) : []),
    ...change.of("ociContainers").flatMap(containerRisks),
    ...change.of("sites").flatMap((site) => siteRisks(site, change)),
    ...change
      .added("shares")
      .flatMap(({ type, detail }) => [
        ...risk(
          type === "export",
          `NFS serves ${shown(detail, "one more export")}`,
          "services.nfs.server.exports",
          ...detail.split(" "),
        ),
        ...risk(
          type === "docker-socket",
          `whoever reaches ${shown(detail, "Docker's port")} commands Docker, and so is root`,
          "virtualisation.docker",
          detail,
        ),
        ...risk(
          type === "tunnel",
          `${shown(detail, "one more site")} can be reached through Cloudflare's tunnel`,
          "services.cloudflared.tunnels",
          detail,
        ),
      ]),
    ...serviceRisks(change),
    ...risk(
      forwards,
      "ports that users forward over SSH can be reached by others",
      sshOptions("GatewayPorts"),
      "GatewayPorts",
    ),
  ];
}

function firewallRisks(was: Firewall | undefined, is: Firewall): Draft[] {
  if (!is.ports) {
    return [
      ...risk(
        is.isOn === false && was?.isOn !== false,
        "every program can be reached, as the firewall is off",
        switchOptions,
      ),
      ...risk(
        was?.blocksAll && is.blocksAll === false,
        "the firewall no longer blocks all incoming connections",
        switchOptions,
      ),
    ];
  }
  if (!is.isOn) {
    const isLost = !was || was.isOn || (was.hasOwnRules && !is.hasOwnRules);
    const message = is.hasOwnRules
      ? "rules of the host's own replace the firewall, and may let more in"
      : "every port can be reached, as the firewall is off";
    return risk(isLost, message, `${switchOptions} networking.nftables`);
  }
  if (was && !was.isOn && !was.hasOwnRules) return [];
  const ports = onlyIn(is.ports, was?.ports).filter((port) => !isOpen(port, was));
  const trusted = onlyIn(is.trusted, was?.trusted);
  return [
    ...ports.flatMap((port) =>
      risk(
        true,
        `${port} can be reached`,
        `${portOptions} services.*.port services.*.ports`,
        ...port.split(/ on |[ -]/).slice(1),
      ),
    ),
    ...trusted.flatMap((name) =>
      risk(true, `every port can be reached on ${name}`, "networking.firewall.trustedInterfaces", name),
    ),
  ];
}

function ruleRisks({ key, before, after }: Difference<"rules">, change: MachineChange): Draft[] {
  const [was, is] = [onlyEntry(change.before, "firewall"), onlyEntry(change.after, "firewall")];
  // Rules that come and go with the whole firewall are told with it.
  if (was?.isOn !== is?.isOn && !is?.hasOwnRules) return [];
  // NixOS writes the rules for a forward itself.
  const forwards = change
    .of("rules")
    .flatMap((rules) => (rules.key.endsWith("forwardPorts") && rules.key !== key && rules.after?.opening) || []);
  const isForward = (rule: string): boolean =>
    forwards.some((forward) => rule.includes(forward.replace(/.* to |:\d+$/g, "")));
  const opening = onlyIn(after?.opening, before?.opening).filter((rule) => !isForward(rule));
  const lifted = onlyIn(before?.closing, after?.closing);
  const quoted = (rules: readonly string[]): string =>
    firstOf(
      rules.map((rule) => shown(rule).replace(/(?<=.{100}).+/, "…")),
      1,
    );
  const words = (rules: readonly string[]): string[] => rules.flatMap((rule) => rule.match(/[\d./]{2,}/g) ?? []);
  return opening.length > 0
    ? risk(
        true,
        `a packet rule lets more through (${quoted(opening)})`,
        `${key} services.*.openFirewall`,
        ...opening,
        ...words(opening),
      )
    : risk(
        lifted.length > 0,
        `a packet rule no longer keeps anyone out (${quoted(lifted)})`,
        key,
        ...lifted,
        ...words(lifted),
      );
}

function containerRisks({ key: name, before: was, after: is }: Difference<"ociContainers">): Draft[] {
  const options = (...names: string[]): string =>
    names.map((each) => `virtualisation.oci-containers.containers.*.${each}`).join(" ");
  const [ports, powers] = [onlyIn(is?.ports, was?.ports), onlyIn(is?.powers, was?.powers)];
  const gains = powers.map((power) => (power === "privileged" ? "root's rights on the host" : power));
  return [
    ...risk(
      ports.length > 0,
      `the container ${name} publishes ${listed(ports)}, past the firewall`,
      options("ports", "extraOptions"),
      name,
      ...ports,
    ),
    ...risk(
      powers.length > 0,
      `the container ${name} gets ${listed(gains)}`,
      options("privileged", "extraOptions", "volumes", "capabilities", "networks"),
      name,
      ...powers.map((power) => power.replace("the host's ", "").replace(/^(?:network|processes)$/, "host")),
    ),
  ];
}

function siteRisks({ key, before: was, after: is }: Difference<"sites">, change: MachineChange): Draft[] {
  if (!is?.isPublic) return [];
  const name = shown(key, "a site");
  const options = (...names: string[]): string => names.map((each) => `${is.option}.*.${each}`).join(" ");
  const firewall = onlyEntry(change.after, "firewall");
  if (!was?.isPublic) {
    const isReached = !firewall?.isOn || isOpen("TCP 80", firewall) || isOpen("TCP 443", firewall);
    const isRenamed = change
      .removed("sites")
      .some((old) => old.isPublic && old.tls === is.tls && old.guards.length <= is.guards.length);
    return risk(
      isReached && !isRenamed,
      `${name} is served to everyone who reaches the host`,
      was ? options("listen", "listenAddresses") : `${is.option}.*`,
      key,
    );
  }
  const isWeaker = ["none", "offered", "forced"].indexOf(is.tls) < ["none", "offered", "forced"].indexOf(was.tls);
  const guarded = (site: typeof is, place: string): number =>
    site.guardedPlaces.filter((each) => each === place).length;
  const freed = [...new Set(was.guardedPlaces)].filter(
    (place) => is.places.includes(place) && guarded(is, place) < guarded(was, place),
  );
  const allowed = is.guards.length > 0 && was.guards.length > 0 ? onlyIn(is.allowed, was.allowed) : [];
  const guards = options("basicAuth", "basicAuthFile", "extraConfig", "locations");
  return [
    ...risk(
      isWeaker,
      `${name} is served without TLS`,
      options("forceSSL", "onlySSL", "addSSL", "enableACME", "hostName"),
      key,
    ),
    ...risk(
      freed.length > 0,
      `${name} no longer guards ${listed(freed.map((place) => shown(place)))}`,
      guards,
      key,
      "deny",
      "basicAuth",
      "basicAuthFile",
      "auth_request",
    ),
    ...risk(
      freed.length === 0 && allowed.length > 0,
      `${name} lets more addresses in (${firstOf(
        allowed.map((rule) => shown(rule)),
        2,
      )})`,
      guards,
      key,
      "allow",
    ),
  ];
}

function serviceRisks(change: MachineChange): Draft[] {
  const hasFirewall = onlyEntry(change.after, "firewall")?.isOn !== false;
  return change.of("services").flatMap(({ key, before: was, after: is }) => {
    // The firewall keeps a new service in. One that had been kept to loopback was so for a reason.
    if (!is?.isChosen || (!was?.isChosen && hasFirewall)) return [];
    const name = key.replace(/^services\./, "");
    const [opened] = was?.publicBy.length ? [] : is.publicBy;
    const [plain] = is.encryptedBy.length > 0 ? [] : (was?.encryptedBy ?? []);
    return [
      ...risk(opened, `${name} listens on every address`, `${key}.${opened}`, "0.0.0.0"),
      ...risk(plain, `${name} no longer uses TLS (${plain})`, `${key}.${plain}`),
    ];
  });
}
