import { createHash, randomUUID } from "node:crypto";
import { machineSystem } from "../nix/nix.js";
import type { Settings } from "../settings/settings.js";

const start = "nixgate-v2-";

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** The key of every index of this job starts with it, and the newest that does is restored. */
export function keyPrefix({ cacheScope, shard }: Pick<Settings, "cacheScope" | "shard">): string {
  const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
  // The default is the job and toJSON(matrix), which is null without a matrix.
  const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
  const readable = (scope.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);
  // The hash keeps the scope "test" from matching the keys of "test-slow".
  return `${start}${machineSystem()}-${readable}-${shortHash(scope)}-`;
}

export function format1Prefix(prefix: string): string {
  return prefix.replace(start, "nixgate-v1-");
}

export function isFormat1(prefix: string, key: string | undefined): boolean {
  // nektos/act gives keys back in lower case.
  return key?.toLowerCase().startsWith(format1Prefix(prefix).toLowerCase()) ?? false;
}

/** Finds the indexes of one ref, which the service would otherwise hide behind those of the job's own. */
export function refPrefix(prefix: string, ref: string): string {
  return prefix + shortHash(ref).slice(0, 8);
}

/** Two jobs that restored the same index ask for the same key, so the service tells the slower one of the other. */
export function keyAfter(prefix: string, ref: string, restoredKey: string | undefined): string {
  return refPrefix(prefix, ref) + shortHash(restoredKey?.toLowerCase() ?? "");
}

export function unusedKey(prefix: string, ref: string): string {
  return keyAfter(prefix, ref, randomUUID());
}

export function packKey(id: string): string {
  return `${start}pack-${id}`;
}
