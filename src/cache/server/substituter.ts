import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { ownCacheFlags } from "../../host/cache.js";
import type { Job } from "../../host/host.js";
import { isAtLeast, type Nix, nixEnvironment } from "../../nix/nix.js";
import { effectiveSettings } from "../../stages/install/config/machine-settings.js";
import { GateError } from "../../system/errors.js";
import type { Completed } from "../../system/processes/process.js";
import { narInfoFile } from "../narinfo.js";
import { complaintIn, realise } from "../store/queries.js";
import { readJournal } from "./journal.js";

export const loopback = "127.0.0.1";
const [linkName, fileName] = ["while-serving", "substituter.conf"];
const probeMs = 30_000;

/**
 * Names this process as a substituter, in a file that on Linux goes with the process, however it ends. Nix would try
 * a dead address again and again, old Nix then crashes, and whoever took the port next would be trusted.
 */
export function announce(folder: string, port: number, secret: string): void {
  const line = `extra-substituters = http://${loopback}:${port}/${secret}?${ownCacheFlags}\n`;
  writeFileSync(join(folder, `${fileName}.new`), line);
  renameSync(join(folder, `${fileName}.new`), join(folder, fileName));
  withdraw(folder);
  symlinkSync(wayThroughProcess(folder), join(folder, linkName));
}

function wayThroughProcess(folder: string): string {
  if (!existsSync("/proc/self/task")) return folder;
  // A process that nobody reaps stays in /proc, but its other threads do not.
  const threads = readdirSync("/proc/self/task").map(Number);
  const thread = threads.filter((id) => id !== process.pid).sort((a, b) => a - b)[0];
  const way = `${realpathSync("/proc/self")}/task/${thread}/../../../..${folder}`;
  return existsSync(way) ? way : folder;
}

export function withdraw(folder: string): void {
  rmSync(join(folder, linkName), { force: true });
}

/**
 * For NIX_USER_CONF_FILES, where Nix passes over a file that is gone. An `!include` line would do the same, but some
 * versions refuse it in NIX_CONFIG, and Nix 2.20 and 2.21 read the including file again and again.
 */
export function settingsFileIn(folder: string): string {
  return join(folder, linkName, fileName);
}

export function isAnnounced(folder: string): boolean {
  return existsSync(settingsFileIn(folder));
}

/** The line in that file, for a command of our own. */
export function substituterSetting(folder: string): string {
  return readFileSync(join(folder, fileName), "utf8");
}

/** Nix would send even a request for 127.0.0.1 to a proxy. */
export function bypassProxy(job: Job): void {
  const { http_proxy, all_proxy, ALL_PROXY, no_proxy, NO_PROXY } = process.env;
  const exempt = no_proxy || NO_PROXY || "";
  if (!(http_proxy || all_proxy || ALL_PROXY) || exempt === "*" || exempt.split(/[\s,]+/).includes(loopback)) return;
  job.setVariable("no_proxy", [exempt, loopback].filter(Boolean).join(","));
}

/**
 * Before 2.15, the thread that asks a server for a content-addressed output closes a pipe that the main thread may
 * close too (DrvOutputSubstitutionGoal, mended in Nix's commit 7bfed34367). No answer of ours can prevent that crash.
 */
export async function refuseNixThatMayCrash(nix: Nix, flakeArgs: readonly string[]): Promise<void> {
  if (isAtLeast(nix.version, "2.15")) return;
  const features = (await effectiveSettings(nix)).values.get("experimental-features") ?? "";
  if (![features, ...flakeArgs].some((text) => text.split(/\s+/).includes("ca-derivations"))) return;
  throw new GateError(`with ca-derivations on, Nix ${nix.version} can crash when it asks a cache (2.15 mends that)`);
}

/** Has Nix ask for a path, and throws if the question does not arrive. With a daemon, it is the daemon that asks. */
export async function checkReach(nix: Nix, folder: string, store: string): Promise<void> {
  createNixCacheHome(nix);
  const path = `${store}/${"0".repeat(32)}-nixgate-probe`;
  const patience = ["download-attempts = 1", "connect-timeout = 5"];
  const settings = ["substituters =", substituterSetting(folder), "substitute = true", ...patience];
  const probe = await realise(nix, ["--dry-run", path], settings, probeMs);
  if (readJournal(folder).asked.has(narInfoFile(path))) return;
  throw new GateError(whyNotAsked(probe));
}

function whyNotAsked(probe: Completed): string {
  if (/untrusted/.test(probe.stderr)) {
    return 'the Nix daemon takes no substituter from this user, who is not among its "trusted-users"';
  }
  const aboutUs = probe.stderr.split("\n").find((line) => line.includes(`//${loopback}:`));
  if (!aboutUs) return `Nix did not ask it for a path. Nix said: ${complaintIn(probe)}`;
  const advice = "a Nix daemon that uses a proxy needs that address in its no_proxy";
  return `Nix cannot reach this job on ${loopback} (${advice}). Nix said: ${aboutUs.trim()}`;
}

/** Nix notes there what an HTTP cache has. A daemon that was started with our HOME would make the folder root's. */
function createNixCacheHome(nix: Nix): void {
  const { NIX_CACHE_HOME, XDG_CACHE_HOME, HOME = "/" } = nixEnvironment(nix);
  mkdirSync(NIX_CACHE_HOME || join(XDG_CACHE_HOME || join(HOME, ".cache"), "nix"), { recursive: true });
}
