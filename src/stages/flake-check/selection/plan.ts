import type { Shard } from "../../../settings/settings.js";
import type { OutputPath } from "../outputs.js";
import type { Unit } from "./units.js";

/** What this job checks. Each output that is not skipped or left to another shard is in exactly one unit. */
export interface Plan {
  readonly units: readonly Unit[];
  readonly skipped: readonly OutputPath[];
}

/** Deals the outputs out in turn. Nix lists names sorted, so every job of a matrix deals alike. */
export function shareOf<Entry>(entries: readonly Entry[], shard: Shard | undefined): Entry[] {
  return entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
}

/** It takes what is not dealt out. */
export function isFirst(shard: Shard | undefined): boolean {
  return (shard?.index ?? 1) === 1;
}
