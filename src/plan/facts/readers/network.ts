import type { OciContainer, Rules, Site } from "../entries.js";

const refuses = /\b(?:drop|reject|nixos-fw-(?:log-)?refuse)\b/i;
const lets = /\b(?:accept|[ds]nat|redirect|masquerade|tproxy|nixos-fw-accept|forward \w+ \d+)\b|"port"|\.services /i;
/** These only undo a rule, when the firewall stops or reloads. */
const undoes = /\s-[DFX]\s/;

/** A line that neither lets packets through nor refuses them, such as one that logs, is left out. */
export function readRules(answer: Readonly<Record<string, { lines: readonly string[] }>>): Record<string, Rules> {
  const portsIn = (lines: readonly string[]): string[] =>
    lines
      .flatMap(
        (line) =>
          /dports?\s+\{?\s*([\w,\s:-]*?)\s*(?:\}|\s-|\s[a-z]{2,}\b(?<!ssh)|$)/.exec(line)?.[1]?.match(/\d+|ssh/g) ?? [],
      )
      .map((port) => (port === "ssh" ? "22" : port));
  const tables = Object.entries(answer).map(([option, { lines: given }]) => {
    const lines = given
      .join("\n")
      .replaceAll("\\\n", " ")
      .split("\n")
      .map((line) => line.trim().replace(/\s+/g, " ").slice(0, 500))
      .filter((line) => line && !undoes.test(line));
    const closing = lines.filter((line) => refuses.test(line));
    // A chain that accepts by default is one more chain, and takes nothing from the others.
    const isHarmless = (line: string): boolean => /^type .* policy accept;?$/.test(line);
    const isFile = option.endsWith("File") && lines.length === 1;
    const opening = lines.filter((line) => !refuses.test(line) && !isHarmless(line) && (isFile || lets.test(line)));
    const dropsAll = closing.some((line) => /hook input.*policy drop|-P INPUT DROP|^policy drop/.test(line));
    return [option, { opening, closing, acceptedPorts: portsIn(opening), refusedPorts: portsIn(closing), dropsAll }];
  });
  return Object.fromEntries(tables);
}

export function readSites(answer: Readonly<Record<string, Omit<Site, "guardedPlaces">>>): Record<string, Site> {
  const sites = Object.entries(answer).map(([name, site]) => {
    const guards = site.guards.filter((guard) => !/ off$/.test(guard));
    return [name, { ...site, guards, guardedPlaces: guards.map((guard) => guard.slice(0, guard.indexOf(": "))) }];
  });
  return Object.fromEntries(sites);
}

/** Whoever can write to one of these has the host. */
const vitalPlace = /^(?:\/|\/(?:etc|root|home|proc|sys|dev|nix|var|boot)\/?|.*\/(?:docker|podman)\.sock)$/;

export function readOciContainers(
  answer: Readonly<Record<string, Omit<OciContainer, "databaseVersion">>>,
): Record<string, OciContainer> {
  const containers = Object.entries(answer).map(([name, { image, ports, volumes, powers }]) => {
    const sources = volumes.map((volume) => ({ source: volume.split(":")[0] ?? "", isWritten: !/:ro\b/.test(volume) }));
    const isVital = ({ source, isWritten }: (typeof sources)[number]): boolean =>
      vitalPlace.test(source) && (isWritten || source === "/" || source.endsWith(".sock"));
    const holdsData = ({ source, isWritten }: (typeof sources)[number]): boolean =>
      isWritten && !vitalPlace.test(source) && !/^\/(?:nix|run|tmp|dev|etc)\//.test(source);
    const container: OciContainer = {
      image,
      databaseVersion: /(?:postgres|postgis|pgvector|mongo)[\w-]*:(?:pg)?(\d+)/.exec(image)?.[1] ?? null,
      ports: ports.filter((port) => !/^(?:127\.|\[::1\]|localhost)/.test(port)),
      volumes: sources.filter(holdsData).map(({ source }) => source),
      powers: [
        ...powers,
        ...sources.filter(isVital).map(({ source }) => `the host's ${source.replace(/^.+\/(?=.+\.sock)/, "")}`),
      ],
    };
    return [name, container];
  });
  return Object.fromEntries(containers);
}
