import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { DerivationReader, fixedOutput, isFloating } from "../../nix/derivation.js";
import { downloadIdentity } from "../../nix/download-identity.js";
import type { CachedPath, Index } from "../entry/index-file.js";
import { shortHash } from "../key.js";
import { deriverOf, type PathRecord } from "../narinfo.js";

/** The paths of the store's .drv files, by their names without the hash. */
type Listing = ReadonlyMap<string, readonly string[]>;

/**
 * A download's store path follows from its name and hash alone. So when a `url` changes and its hash is forgotten, the
 * download and all that is built from it keep their paths, and a cache would hand out the old ones.
 *
 * Each cached path therefore has a fingerprint of the downloads behind it. Nix writes a derivation to the store before
 * it asks a cache for the output, so the fingerprint that it wants can be read there, whichever command is asking.
 */
export class DownloadCheck {
  private readonly reader = new DerivationReader();
  private readonly fingerprints = new Map<string, string>();
  private nextListing: Promise<Listing> | undefined;
  private lastListing: Promise<unknown> = Promise.resolve();
  private readonly holdsDownloads: boolean;

  constructor(private readonly index: Index) {
    this.holdsDownloads = holdsDownloads(index);
  }

  /**
   * Whether every derivation in the store that would build this path downloads what the cached build did. Where none
   * can be read, the path is safe only in a cache that holds no download.
   */
  async mayServe(path: CachedPath): Promise<boolean> {
    const listing = await this.listDerivations(dirname(path.record.path)).catch(() => undefined);
    if (!listing) return !this.holdsDownloads;
    const makersOf = ({ record, realisations }: CachedPath): string[] =>
      this.makersOf(record, listing, realisations !== undefined);
    const isCurrent = (cached: CachedPath): boolean => makersOf(cached).every((maker) => this.gave(maker, cached));
    // The job that saved it could not read its derivation either, so the store is elsewhere than its paths say.
    if (path.downloads?.length === 0 && makersOf(path).length === 0) return !this.holdsDownloads;
    if (path.downloads || !this.holdsDownloads) return isCurrent(path);
    // A release that kept no fingerprints may have built this path from a download that it should not have served.
    const behind = this.downloadsBehind(makersOf(path)).flatMap((name) => this.index.paths.get(name) ?? []);
    return [path, ...behind].every(isCurrent);
  }

  /** The fingerprint of a path that this job built. Empty where it cannot be told. */
  async fingerprintOfBuilt(record: PathRecord): Promise<string[]> {
    const deriver = this.reader.read(deriverOf(record));
    if (!deriver) return [];
    // Nix builds a content-addressed derivation through a copy that names its inputs' paths, and not their derivations.
    const mayBeCopy = deriver.inputDrvs.size === 0 && deriver.inputSrcs.length > 0;
    const originals = mayBeCopy ? this.makersOf(record, await this.listDerivations(dirname(record.path)), true) : [];
    const makers = originals.filter((maker) => maker !== deriverOf(record) && isFloating(this.reader.read(maker)));
    const all = new Set((makers.length > 0 ? makers : [deriverOf(record)]).map((maker) => this.fingerprint(maker)));
    return all.size === 1 ? [...all] : [];
  }

  /** The base names of the fixed outputs that building these derivations takes, their own included. */
  downloadsBehind(derivations: readonly string[]): string[] {
    const outputs = [...this.reader.closure(derivations).values()].flatMap((each) => fixedOutput(each) ?? []);
    return outputs.map(({ path }) => basename(path));
  }

  /** Whether the derivation is the one that built the cached path, or downloads the same. */
  private gave(maker: string, { record, downloads = [] }: CachedPath): boolean {
    return maker === deriverOf(record) || [noDownloads, ...downloads].includes(this.fingerprint(maker));
  }

  private fingerprint(path: string): string {
    const known = this.fingerprints.get(path);
    if (known !== undefined) return known;
    const derivation = this.reader.read(path);
    if (!derivation) return shortHash(path);
    const output = fixedOutput(derivation);
    const own = output && `${output.path} ${downloadIdentity(derivation, this.reader)}`;
    // What a download's tools are built from does not count: a new curl has a new tarball.
    const inputs = [...derivation.inputDrvs.keys()].filter((input) => !own || fixedOutput(this.reader.read(input)));
    const parts = new Set([own ?? noDownloads, ...inputs.map((input) => this.fingerprint(input))]);
    parts.delete(noDownloads);
    const fingerprint = parts.size > 0 ? shortHash([...parts].sort().join()) : noDownloads;
    this.fingerprints.set(path, fingerprint);
    return fingerprint;
  }

  /** The derivations in the store that give this path. A content-addressed one of the same name may. */
  private makersOf(record: PathRecord, listing: Listing, orFloating: boolean): string[] {
    const namesakes = listing.get(withoutHash(record.deriver ?? "")) ?? [];
    const gives = (path: string): boolean => {
      const derivation = this.reader.read(path);
      const outputs = [...(derivation?.outputs.values() ?? [])];
      return outputs.some((output) => output.path === record.path) || (orFloating && isFloating(derivation));
    };
    return namesakes.filter(gives);
  }

  /** An answer needs a listing that began after the question, so those who wait share the next one. */
  private listDerivations(store: string): Promise<Listing> {
    this.nextListing ??= this.lastListing.then(async () => {
      this.nextListing = undefined;
      const names = (await readdir(store)).filter((name) => name.endsWith(".drv"));
      return Map.groupBy(
        names.map((name) => join(store, name)),
        withoutHash,
      );
    });
    this.lastListing = this.nextListing.catch(() => {});
    return this.nextListing;
  }
}

const noDownloads = "";
const withoutHash = (path: string): string => basename(path).replace(/^\w+-/, "");

/** A fixed output's record says how it is addressed by its content. */
export function holdsDownloads({ paths }: Index): boolean {
  for (const { record } of paths.values()) if (record.text.includes("\nCA: fixed:")) return true;
  return false;
}
