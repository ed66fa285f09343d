import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type FlakeSetting, readFlakeConfig } from "../../../nix/flake-config.js";
import type { Nix } from "../../../nix/nix.js";
import type { StageFinding } from "../../../report/report.js";
import { withoutCredentials } from "../../../system/network/download.js";
import { listed } from "../../../system/text/wording.js";
import { advice } from "../advice.js";
import { pingStore, usesDaemon } from "../machine/health.js";
import { nixHome } from "../machine/home.js";
import { userName } from "../machine/privilege.js";
import { onlyInstalls, runsNix } from "../purpose.js";
import type { InstallContext } from "../sources/source.js";
import { type EffectiveSettings, isOn, type NixConfValues, settingsInFlags } from "./machine-settings.js";

export interface FlakeCaches {
  /** For nix.conf. */
  readonly lines: readonly string[];
  readonly findings: readonly StageFinding[];
}

interface Caches {
  readonly urls: readonly string[];
  readonly keys: readonly string[];
}

/** Each setting has an old name too, which Nix still takes. */
const urlSetting = /^(extra-)?(substituters|binary-caches)$/;
const keySetting = /^(extra-)?(trusted|binary-cache)-public-keys$/;
const rule = "flake-caches";
const nothing: FlakeCaches = { lines: [], findings: [] };

/** The flake's caches are added to the machine's, and never replace them. No other setting of the flake is taken. */
export async function flakeCaches(
  nix: Nix,
  chosen: NixConfValues,
  askNix: () => Promise<EffectiveSettings>,
  context: InstallContext,
): Promise<FlakeCaches> {
  const { settings, workspace, log } = context;
  if (settings.flakeCaches && !workspace.flakeFile) {
    const warning = `Input "flake-caches" is true, but there is no flake.nix in ${workspace.directory} to take caches from.`;
    return { lines: [], findings: advice(rule, [warning]) };
  }
  const config = readFlakeConfig(join(workspace.directory, "flake.nix"));
  const named = cachesIn(config);
  const isUsed = runsNix(context) || onlyInstalls(settings);
  if (!settings.flakeCaches && (!isUsed || named.urls.length === 0)) return nothing;

  const { values } = await askNix();
  if (!settings.flakeCaches) {
    if (isOn(chosen.get("accept-flake-config"))) return nothing;
    const configured = cachesIn(asWords([...values, ...settingsInFlags(settings.flakeArgs)]));
    const ignored = missingFrom(configured, cachesIn(config.filter((setting) => !wasAccepted(setting)))).urls;
    const remedy = 'Set "flake-caches" to true to use the caches and keys that it names.';
    const notice = `The flake's nixConfig is not trusted, so Nix will not use ${shown(ignored)}. ${remedy}`;
    return { lines: [], findings: advice(rule, ignored.length > 0 ? [notice] : [], "notice") };
  }

  const computed = config.filter(([name, words]) => !words && (urlSetting.test(name) || keySetting.test(name)));
  const faults = [
    ...computed.map(([name]) => `${name}, which is not a plain string or a list of them`),
    ...named.urls.flatMap((url) => (urlFault(url) ? [`${withoutCredentials(url)}, which ${urlFault(url)}`] : [])),
    ...named.keys.flatMap((key) => (isKey(key) ? [] : [`a key of ${key.split(":")[0]}, which is not a public key`])),
  ];
  const known = cachesIn(asWords([...values]));
  const wanted = missingFrom(known, {
    urls: named.urls.filter((url) => !urlFault(url)),
    keys: named.keys.filter(isKey),
  });
  const refused = usesDaemon(chosen) ? await refusedByDaemon(nix, chosen, wanted) : { urls: [], keys: [] };
  const { urls, keys } = missingFrom(refused, wanted);
  log.write(
    urls.length > 0 ? `Caches from the flake's nixConfig: ${shown(urls)}` : "The flake's nixConfig adds no cache.",
  );
  const warnings = [
    faults.length > 0 ? `Left out of the flake's nixConfig: ${faults.join("; ")}.` : undefined,
    describeRefusal(refused),
  ];
  const lines = [
    ...(urls.length > 0 ? [`extra-substituters = ${urls.join(" ")}`] : []),
    ...(keys.length > 0 ? [`extra-trusted-public-keys = ${keys.join(" ")}`] : []),
  ];
  return { lines, findings: advice(rule, warnings) };
}

const asWords = (settings: readonly [string, string][]): FlakeSetting[] =>
  settings.map(([name, value]) => [name, value.split(/\s+/)]);

function cachesIn(settings: readonly FlakeSetting[]): Caches {
  const wordsOf = (setting: RegExp): string[] => [
    ...new Set(settings.flatMap(([name, words = []]) => (setting.test(name) ? words : []))),
  ];
  return { urls: wordsOf(urlSetting), keys: wordsOf(keySetting) };
}

function missingFrom(known: Caches, { urls, keys }: Caches): Caches {
  // A final slash or a priority makes no other cache.
  const identity = (url: string): string =>
    url
      .replace(/\bpriority=\d+&?/, "")
      .replace(/\/*(\?|$)/, "?")
      .replace(/[?&]$/, "");
  const knownUrls = new Set(known.urls.map(identity));
  return {
    urls: urls.filter((url) => !knownUrls.has(identity(url))),
    keys: keys.filter((key) => !known.keys.includes(key)),
  };
}

const shown = (urls: readonly string[]): string => listed(urls.map(withoutCredentials));

/** One bad key makes Nix refuse every cache's paths. */
const isKey = (key: string): boolean => /^[^:#]+:[A-Za-z0-9+/]{43}=$/.test(key);

function urlFault(url: string): string | undefined {
  // In nix.conf a # starts a comment.
  if (url.includes("#") || !/^([a-z][\w+.-]*:\/\/|\/)/.test(url) || !URL.canParse(url, "file:///"))
    return "is not a URL";
  const { protocol, searchParams } = new URL(url, "file:///");
  // Those of an ssh store name a program to run, which would be a setting by another way.
  const hasSettings =
    !/^(https?|s3|file):$/.test(protocol) && [...searchParams.keys()].some((name) => name !== "priority");
  return hasSettings ? 'has parameters that only "nix-config" may set' : undefined;
}

/** Nix saves the answer of a user whom it asked at a terminal. */
function wasAccepted([name, words = []]: FlakeSetting): boolean {
  const { NIX_DATA_HOME, XDG_DATA_HOME } = process.env;
  const folder = NIX_DATA_HOME || join(XDG_DATA_HOME || join(nixHome() ?? "/", ".local/share"), "nix");
  try {
    return JSON.parse(readFileSync(join(folder, "trusted-settings.json"), "utf8"))[name]?.[words.join(" ")] === true;
  } catch {
    return false;
  }
}

/** From a user whom it does not trust, a daemon takes no key, and only the caches that it has on a list. */
async function refusedByDaemon(nix: Nix, chosen: NixConfValues, { urls, keys }: Caches): Promise<Caches> {
  const isRefused = async (url: string): Promise<boolean> =>
    (await pingStore(nix, chosen, ["--extra-substituters", url])).stderr
      .split("\n")
      .some(
        (line) =>
          line.includes("untrusted substituter") &&
          line.includes(withoutCredentials(url).replace(/^\w+:\/\/|\/*(\?.*)?$/g, "")),
      );
  if (urls.length + keys.length === 0 || !(await isRefused("file:///on-no-list"))) return { urls: [], keys: [] };
  const verdicts = await Promise.all(urls.map(isRefused));
  return { urls: urls.filter((_, at) => verdicts[at]), keys };
}

function describeRefusal({ urls, keys }: Caches): string | undefined {
  const refused = [...urls.map(withoutCredentials), ...keys.map((key) => `the key ${key.split(":")[0]}`)];
  if (refused.length === 0) return undefined;
  const fault = `Input "flake-caches" is true, but the Nix daemon does not take ${listed(refused)} from ${userName()}.`;
  return `${fault} In the machine's nix.conf, add that user to "trusted-users", or the caches to "trusted-substituters" and their keys to "trusted-public-keys".`;
}
