import type { Settings, Shard } from "../../settings/settings.js";
import type { OutputPath } from "../outputs.js";
import type { Unit } from "../units.js";
import type { Catalogue } from "./catalogue.js";

/** The inputs that choose outputs. */
export type Choice = Pick<Settings, "checks" | "build" | "skip" | "shard" | "systems" | "targets" | "nixFile">;

/** What this job checks. Each output that is not skipped or left to another shard is in exactly one unit. */
export interface Selection {
  readonly units: readonly Unit[];
  readonly skipped: readonly OutputPath[];
  /** This job's hosts of any kind, also those that no unit checks. Empty unless they were asked for. */
  readonly hosts: readonly OutputPath[];
  /** There is none for a Nix file, or where outputs were named one by one. */
  readonly catalogue?: Catalogue;
}

/** Deals the outputs out in turn. Nix lists names sorted, so every job of a matrix deals alike. */
export function shareOf<Entry>(entries: readonly Entry[], shard: Shard | undefined): Entry[] {
  return entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
}

/** It takes what is not dealt out. */
export function isFirst(shard: Shard | undefined): boolean {
  return (shard?.index ?? 1) === 1;
}
