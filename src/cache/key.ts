import { createHash, randomUUID } from "node:crypto";
import { machineSystem } from "../nix/nix.js";
import type { Settings } from "../settings/settings.js";
import { currentBranch } from "./branch.js";

const [format1Start, start] = ["nixgate-v1-", "nixgate-v2-"];

/** How the keys of a job's indexes start. Of those that match, the service gives the newest. */
export interface KeyPrefixes {
  /** What this release saves under. */
  readonly current: string;
  /** What earlier releases saved under, which names no repository. Empty unless the service keeps those apart. */
  readonly earlier: readonly string[];
}

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/**
 * GitHub shows a job only its repository's entries, and of those its own branch's and its bases'. The cache server of
 * act, Gitea and Forgejo shows it all, and so may any that we do not know.
 */
function isGitHubService(): boolean {
  const { ACT, GITEA_ACTIONS, FORGEJO_ACTIONS, ACTIONS_CACHE_SERVICE_V2, GITHUB_API_URL = "" } = process.env;
  if (ACT || GITEA_ACTIONS || FORGEJO_ACTIONS) return false;
  const isEnterpriseServer = /\/api\/v3\/?$/.test(GITHUB_API_URL);
  return isEnterpriseServer || Boolean(ACTIONS_CACHE_SERVICE_V2);
}

const repository = (): string => process.env.GITHUB_REPOSITORY ?? "";
const readable = (text: string): string => (text.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);

export function keyPrefixes({ cacheScope, shard }: Pick<Settings, "cacheScope" | "shard">): KeyPrefixes {
  const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
  // The default is the job and toJSON(matrix), which is null without a matrix.
  const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
  const name = `${machineSystem()}-${readable(scope)}`;
  // The hash keeps the scope "test" from matching the keys of "test-slow".
  const current = `${start}${name}-${shortHash(`${repository()}\n${scope}`)}-`;
  const earlier = [start, format1Start].map((format) => `${format}${name}-${shortHash(scope)}-`);
  return { current, earlier: isGitHubService() ? earlier : [] };
}

/** The prefixes under which to look for the newest index that this job may use, the best first. */
export function indexLookup({ current, earlier }: KeyPrefixes): string[] {
  return [...branchLookup(current), ...earlier];
}

/** The same for the indexes of the job's bases, which the service would otherwise hide behind the job's own. */
export function baseLookup({ current, earlier }: KeyPrefixes, bases: readonly string[]): string[] {
  const prefixes = [current, ...earlier.filter((prefix) => !isFormat1(prefix))];
  return bases.flatMap((base) => prefixes.map((prefix) => withRef(prefix, base)));
}

/** Finds what was saved under `prefix` by this branch, or else by one of its bases. */
export function branchLookup(prefix: string): string[] {
  if (isGitHubService()) return [prefix];
  const { ref, bases } = currentBranch();
  return [ref, ...bases].map((each) => withRef(prefix, each));
}

export function isFormat1(key: string | undefined): boolean {
  return key?.startsWith(format1Start) ?? false;
}

export function withRef(prefix: string, ref: string): string {
  return prefix + shortHash(ref).slice(0, 8);
}

/** Two jobs that restored the same index ask for the same key, so the service tells the slower one of the other. */
export function keyAfter({ current }: KeyPrefixes, ref: string, restoredKey: string | undefined): string {
  // nektos/act gives keys back in lower case.
  return withRef(current, ref) + shortHash(restoredKey?.toLowerCase() ?? "");
}

export function unusedKey(prefixes: KeyPrefixes, ref: string): string {
  return keyAfter(prefixes, ref, randomUUID());
}

/** It needs no repository or branch: the id is the hash of the content, which is checked on arrival. */
export function packKey(id: string): string {
  return `${start}pack-${id}`;
}

export function recordPrefix(key: string): string {
  return `${start}record-${machineSystem()}-${shortHash(repository())}-${shortHash(key)}-`;
}
