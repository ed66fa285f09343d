import { listed } from "../../system/text/wording.js";
import { type MachineChange, onlyIn } from "../facts/differ.js";
import type { Firewall } from "../facts/entries.js";
import { type Effect, effectIf, effects } from "./effect.js";

export function networkEffects(change: MachineChange): Effect[] {
  const firewall = change.of("firewall").flatMap(({ before, after }) => (after ? firewallEffects(before, after) : []));
  const rules = change.before ? change.of("rules") : [];
  const matters = rules.filter(({ before, after }) =>
    (["opening", "closing"] as const).some((lines) => (before?.[lines] ?? []).join() !== (after?.[lines] ?? []).join()),
  );
  const published = change.of("ociContainers").flatMap(({ key, before, after }) => [
    ...effects("port-published", "publishes", onlyIn(after?.ports, before?.ports), {
      detail: `of the container ${key}`,
    }),
    ...effects("port-unpublished", "no longer publishes", onlyIn(before?.ports, after?.ports), {
      detail: `of the container ${key}`,
    }),
  ]);
  return [
    ...firewall,
    ...effects(
      "rules-changed",
      "changes the packet rules of",
      matters.map(({ key }) => key),
    ),
    ...published,
  ];
}

function firewallEffects(was: Firewall | undefined, is: Firewall): Effect[] {
  if (!is.ports) {
    return [
      ...effectIf(is.isOn === false && was?.isOn !== false, "firewall-off", "turns off the", "firewall"),
      ...effectIf(is.isOn && !was?.isOn, "firewall-on", "turns on the", "firewall"),
      ...effectIf(is.blocksAll && !was?.blocksAll, "firewall-blocks", "blocks", "all incoming connections"),
      ...effectIf(
        is.blocksAll === false && was?.blocksAll,
        "firewall-unblocks",
        "no longer blocks",
        "all incoming connections",
      ),
    ];
  }
  if (!is.isOn) {
    const detail = is.hasOwnRules ? "its own rules replace it" : "every port is open";
    if (!was)
      return effectIf(true, "firewall-off", "has no", "firewall", is.hasOwnRules ? "it has rules of its own" : detail);
    const losesRules = !was.isOn && was.hasOwnRules && !is.hasOwnRules;
    return [
      ...effectIf(was.isOn, "firewall-off", "turns off the", "firewall", detail),
      ...effectIf(losesRules, "rules-dropped", "drops its own", "packet filter", detail),
    ];
  }
  if (was && !was.isOn) {
    const open = [...new Set(is.ports), ...(is.trusted ?? []).map((name) => `every port on ${name}`)];
    return effectIf(
      true,
      "firewall-on",
      "turns on the",
      "firewall",
      open.length > 0 ? `it opens ${listed(open)}` : "it opens no port",
    );
  }
  return [
    ...effects(
      "port-opened",
      "opens",
      onlyIn(is.ports, was?.ports).filter((port) => !isOpen(port, was)),
    ),
    ...effects(
      "port-closed",
      "closes",
      onlyIn(was?.ports, is.ports).filter((port) => !isOpen(port, is)),
    ),
    ...effects("interface-trusted", "opens every port on", onlyIn(is.trusted, was?.trusted)),
    ...effects("interface-distrusted", "no longer trusts", onlyIn(was?.trusted, is.trusted)),
  ];
}

function readPort(text: string): { protocol?: string; from: number; to: number; place?: string } {
  const [, protocol, from, to = from, place] = /^(\w+) (\d+)(?:-(\d+))?(?: on (.*))?$/.exec(text) ?? [];
  return { protocol, from: Number(from), to: Number(to), place };
}

/** Whether a port or a range is open, by itself or through a wider range, every interface or a trusted one. */
export function isOpen(port: string, firewall: Firewall | undefined): boolean {
  const { protocol, from, to, place } = readPort(port);
  if (place !== undefined && firewall?.trusted?.includes(place)) return true;
  const covering = (firewall?.ports ?? [])
    .map(readPort)
    .filter((other) => other.protocol === protocol && (other.place ?? place) === place);
  let next = from;
  for (const range of covering.sort((a, b) => a.from - b.from))
    if (range.from <= next) next = Math.max(next, range.to + 1);
  return next > to;
}
