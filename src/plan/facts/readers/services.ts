// Modules have no common way to say where data lies or who is let in, so this goes by the names of their settings.
import { words } from "../../../nix/secret-names.js";
import type { Service } from "../entries.js";

interface GivenService extends Pick<Service, "isChosen" | "modules" | "package"> {
  readonly settings: readonly (readonly [name: string, value: string])[];
}

const [yes, no] = [/^(?:true|yes|on|1)$/i, /^(?:false|no|off|0|none|)$/i];
const negation = /\b(?:disabled?|deny|no|skip|without|block)\b/;

function namesStore(name: string, value: string): boolean {
  if (
    /\b(?:db|database|storage)\b.*\b(?:type|backend|name|driver)$|^db(?:type|name|backend)$|\bdb(?:type|name)$/.test(
      name,
    )
  )
    return true;
  const isFolder = /(?:dir|directory|folder|path|location|home|root)$/.test(name) && value.startsWith("/");
  const isPassing = /^\/(?:run|tmp|dev|proc|sys|etc|nix|var\/(?:run|tmp|log|cache|empty))\b/.test(value);
  const isData = /data|state|stor|\bdb\b|home|media|repo|mail|upload|work|base|^(?:dir|directory|path|location)$/.test(
    name,
  );
  return isFolder && isData && !isPassing && !/cache|log|te?mp|sock/.test(name);
}

/** Such as `90d`, `1y` or `720h`. A bare number is taken as it is, and anything else as 0. */
function daysIn(duration: string): number {
  const [, amount = 0, unit = "d"] = /^(\d+) ?(?:([hdwy])[a-z]*)?$/.exec(duration) ?? [];
  return Number(amount) * ({ h: 1 / 24, w: 7, y: 365 }[unit] ?? 1);
}

function isPublic(name: string, value: string): boolean {
  return name === "enable tcpip"
    ? yes.test(value)
    : /listen|bind|host|addr/.test(name) && /^(?:\w+:\/\/)?(?:0\.0\.0\.0|\[?::0?\]?|\*)(?::\d+)?$|^:\d+$/.test(value);
}

/** For a switch whose name may say either thing: `disable_signup = false` turns sign-ups on. */
function turnsOn(subject: RegExp, name: string, value: string): boolean {
  return subject.test(name) && (negation.test(name) ? no.test(value) && value !== "" : yes.test(value));
}

const strangers = /anonymous|\bguest|sign ?ups?\b(?! verify)|registration(?! require)|public users/;
const checks =
  /\bauth(?:entication|orization)?\b(?: (?:enabled?|required?))?$|require ?(?:pass|auth|signin)|enable auth/;

export function readServices(answer: Readonly<Record<string, GivenService>>): Record<string, Service> {
  const services = Object.entries(answer).map(([path, { settings, ...rest }]) => {
    const where = (holds: (name: string, value: string) => boolean): GivenService["settings"] =>
      settings.filter(([name, value]) => holds(words(name).replace(/^(?:settings|config) /, ""), value));
    const namesWhere = (holds: (name: string, value: string) => boolean): string[] => [
      ...new Set(where(holds).map(([name]) => name)),
    ];
    const stores = where(namesStore);
    const retentions = where((name, value) => /retention/.test(name) && daysIn(value) > 0);
    const asksForPassword = (name: string, value: string): boolean =>
      turnsOn(checks, name, value) ||
      (/^(?:require ?pass|(?:basic )?auth|password)(?: file)?$/.test(name) && !no.test(value));
    const service: Service = {
      ...rest,
      storeNames: stores.map(([name]) => name),
      stores: stores.map(([, value]) => value.replace(/(?<=.)\/+$/, "")),
      retentionNames: retentions.map(([name]) => name),
      retentions: retentions.map(([, value]) => daysIn(value)),
      publicBy: namesWhere(isPublic),
      openBy: namesWhere((name, value) => turnsOn(strangers, name, value)),
      guardedBy: namesWhere(asksForPassword),
      encryptedBy: namesWhere((name, value) => turnsOn(/^(?:\w+ )?(?:https|ssl|tls)(?: enabled?)?$/, name, value)),
    };
    return [path, service];
  });
  return Object.fromEntries(services);
}
