import { isAtLeast, type Nix, runNix } from "../../nix/nix.js";
import { batches } from "../../system/collections.js";
import type { Index } from "../entry/index-file.js";
import { holdsDownloads } from "./downloads.js";
import { realise, timeoutMs } from "./queries.js";

export function canAlwaysSubstitute(nix: Nix): boolean {
  return isAtLeast(nix.version, "2.19");
}

/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
export async function neverSubstituted(nix: Nix, derivations: readonly string[]): Promise<Set<string>> {
  if (canAlwaysSubstitute(nix)) return new Set();
  const { code, stdout } = await runNix(nix, ["show-derivation", ...derivations], { timeoutMs });
  const all = Object.entries<{ env: Record<string, string> }>(code === 0 ? JSON.parse(stdout) : {});
  const forbids = ({ allowSubstitutes, __json }: Record<string, string>): boolean =>
    allowSubstitutes === "" || /"allowSubstitutes":false/.test(__json ?? "");
  return new Set(all.filter(([, { env }]) => forbids(env)).map(([path]) => path));
}

/**
 * Fetches their outputs by name, which Nix obeys whatever a derivation says. One that fails is built later.
 * Only those of the last run that saved: an older one could pull in a closure that nothing needs any more.
 */
export async function preloadLocalPaths(nix: Nix, index: Index, setting: string): Promise<string[]> {
  if (canAlwaysSubstitute(nix)) return [];
  const all = [...index.paths.values()];
  const latest = all.reduce((time, { usedAt }) => Math.max(time, usedAt), 0);
  // Of a path that an earlier release saved, it is not known whether one of the cached downloads is behind it.
  const known = holdsDownloads(index) ? all.filter(({ downloads }) => downloads) : all;
  const records = known.filter(({ local, usedAt }) => local && usedAt === latest).map(({ record }) => record);
  for (const batch of batches(records.map(({ path }) => path))) {
    await realise(nix, ["--keep-going", "--ignore-unknown", ...batch], [setting]);
  }
  return records.map(({ name }) => name);
}
