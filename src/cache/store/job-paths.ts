import { basename } from "node:path";
import { type Derivation, DerivationReader, isFloating } from "../../nix/derivation.js";
import type { Nix } from "../../nix/nix.js";
import { cancellation } from "../../system/processes/cancel.js";
import type { CachedPath, Index } from "../entry/index-file.js";
import { deriverOf, narInfoFile } from "../narinfo.js";
import { exportRealisations, type Realisation } from "./export.js";
import { arrivalsSince, type PathInfo } from "./queries.js";

/** What is known of a job's work in the store. */
export interface Work {
  readonly nix: Nix;
  /** Base names of the paths that were in the store before anything was built. */
  readonly before: readonly string[];
  /** No other job can use this store. */
  readonly isAlone: boolean;
  /** Of the gate's checks and builds, which Nix may never have fetched. */
  readonly derivations: readonly string[];
  /** Base names of the paths that we put in the store before anyone asked for them. */
  readonly preloaded: readonly string[];
}

export interface JobPaths {
  /** What this job built, in the order in which it did. */
  readonly built: readonly PathInfo[];
  readonly realisations: readonly Realisation[];
  /** Base names of the cached paths that the job wanted. */
  readonly used: ReadonlySet<string>;
  /** Of the cached paths that building those again would take. */
  readonly needed: ReadonlySet<string>;
}

/**
 * Tells this job's paths from those of others in the same store. Nix asks its substituters for a path before it builds
 * it, so `asked` covers later steps. The gate's derivations cover what Nix never asks for, and a server that died.
 */
export async function findJobPaths(
  work: Work,
  index: Index,
  asked: ReadonlySet<string>,
  scratch: string,
): Promise<JobPaths> {
  const { nix, isAlone, derivations } = work;
  const arrivals = await arrivalsSince(nix, work.before);
  const cached = [...index.paths.values()];
  const preloaded = new Set(work.preloaded);
  const reader = new DerivationReader();
  const floats = (path: string): boolean => isFloating(reader.read(path));
  const gateOutputs = derivations.flatMap((path) => outputNames(reader.read(path)));
  const outputs = new Set([...gateOutputs, ...(isAlone ? arrivals.names.filter((name) => !preloaded.has(name)) : [])]);
  const gate = new Set(derivations);
  const isUsed = (path: CachedPath): boolean =>
    outputs.has(path.record.name) ||
    gate.has(deriverOf(path.record)) ||
    [narInfoFile(path.record.name), ...Object.keys(path.realisations ?? {})].some((file) => asked.has(file));
  const used = cached.filter(isUsed);

  const askedFor = arrivals.built.filter(({ path }) => isAlone || asked.has(narInfoFile(path)));
  const derivers = [
    ...askedFor.flatMap(({ deriver }) => deriver ?? []),
    ...used.map(({ record }) => deriverOf(record)),
  ];
  const roots = [...derivations, ...derivers];
  const closure = new Set([...roots, ...reader.closure(roots).keys()]);
  const realisations = await realisationsOf(nix, [...closure].filter(floats), scratch);
  // The name of a realisation that a later step asked for does not tell its derivation.
  if ([...asked].some((file) => file.endsWith(".doi"))) {
    const others = arrivals.derivations.filter((path) => !closure.has(path) && floats(path));
    realisations.push(...(await realisationsOf(nix, others, scratch)).filter(({ file }) => isAlone || asked.has(file)));
  }

  // Another derivation can have the same output, as when a source moves to a new URL.
  const ours = new Set([...closure].flatMap((path) => outputNames(reader.read(path))));
  for (const { name } of realisations) ours.add(name);
  const built = arrivals.built.filter(({ path, deriver }) => ours.has(basename(path)) || closure.has(deriver ?? ""));
  const needed = cached.filter((path) => ours.has(path.record.name) || closure.has(deriverOf(path.record)));
  return {
    built: built.sort((a, b) => (a.registrationTime ?? 0) - (b.registrationTime ?? 0)),
    realisations,
    used: new Set(used.map(({ record }) => record.name)),
    needed: new Set(needed.map(({ record }) => record.name)),
  };
}

/** Base names, of those that are known before the build. */
function outputNames(derivation: Derivation | undefined): string[] {
  return [...(derivation?.outputs.values() ?? [])].flatMap(({ path }) => (path ? [basename(path)] : []));
}

/** The feature is experimental, and a Nix that disagrees with us about it must not cost the other paths. */
function realisationsOf(nix: Nix, derivations: readonly string[], scratch: string): Promise<Realisation[]> {
  return exportRealisations(nix, derivations, scratch).catch(() => {
    cancellation.throwIfAborted();
    return [];
  });
}
