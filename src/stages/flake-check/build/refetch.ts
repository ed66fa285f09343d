import { currentSystem } from "../../../nix/flake.js";
import type { StaleDownload } from "../../../plan/planned.js";
import { count, firstOf } from "../../../system/wording.js";
import type { CheckLog } from "../log.js";
import type { Builder } from "./builder.js";

/**
 * Fetches downloads again although a store or a substituter has their hash, so that Nix compares the hash with what
 * is really there. Gives those that cannot be fetched on this machine.
 */
export async function fetchAgain(
  downloads: readonly StaleDownload[],
  builder: Builder,
  log: CheckLog,
): Promise<StaleDownload[]> {
  if (downloads.length === 0) return [];
  const { extraPlatforms } = await builder.tree.settings();
  const systems = ["builtin", await currentSystem(builder.tree.flake.nix), ...extraPlatforms];
  const local = downloads.filter(({ system }) => systems.includes(system));
  if (local.length > 0) {
    const names = firstOf(
      local.map(({ name }) => name),
      5,
    );
    log.write(
      `The change points ${count(local.length, "download")} elsewhere and keeps the hash. Fetching again: ${names}.`,
    );
  }
  const unfetched = (): string[] =>
    local
      .map(({ derivation }) => derivation)
      .filter((path) => !log.builds.ended.has(path) && !builder.failed.has(path));
  // Nix repeats only what it has. One command for each, as two of them may make the same path.
  for (const flags of [[], ["--rebuild"]]) {
    for (const derivation of unfetched()) await builder.build([derivation], flags, true);
  }
  for (const path of builder.failed) builder.available.delete(path);
  return downloads.filter((download) => !local.includes(download));
}
