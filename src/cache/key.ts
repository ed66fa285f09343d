import { createHash } from "node:crypto";
import { machineSystem } from "../nix/nix.js";
import type { Settings } from "../settings/settings.js";

/** Of the entry's files. Entries of another format have other keys, and are never read. */
export const entryFormat = 1;

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** Every key of this job starts with it, and the newest entry that does is restored. */
export function keyPrefix({ cacheScope, shard }: Pick<Settings, "cacheScope" | "shard">): string {
  const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
  // The default is the job and toJSON(matrix), which is null without a matrix.
  const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
  const readable = (scope.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);
  // The hash keeps the scope "test" from matching the keys of "test-slow".
  return `nixgate-v${entryFormat}-${machineSystem()}-${readable}-${shortHash(scope)}-`;
}
