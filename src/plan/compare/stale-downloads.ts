import { addTo } from "../../system/collections.js";
import { debug } from "../../system/debug.js";
import { tryGit } from "../../system/git/git.js";
import type { StaleDownload } from "../planned.js";
import type { Comparison } from "./compare.js";

/**
 * The downloads that the change points elsewhere while it keeps their hash. Nix knows a download by its name and hash
 * alone, so it would take the old one from any store that has it. `inputsMoved` says that code from outside the
 * repository may have changed too, and then only downloads whose hash stands in the repository count.
 */
export async function findStaleDownloads(
  { base, head, changed }: Comparison,
  inputsMoved: boolean,
): Promise<StaleDownload[]> {
  // Two derivations can make one path, as nixpkgs fetches some sources both before and after it has curl.
  const identities = new Map<string, string[]>();
  for (const { download, outputs } of base.graph.values())
    if (download) addTo(identities, outputs.join(), download.identity);
  const downloads = [...head.graph].flatMap(([derivation, { download, outputs, name }]) =>
    download ? { derivation, name, ...download, known: identities.get(outputs.join()) } : [],
  );
  const repointed = downloads.filter(({ known, identity }) => known && !known.includes(identity));
  // The old download may belong to an output that was renamed, is in another shard, or did not evaluate.
  const unmatched = downloads.filter(({ known }) => !known);
  const stale = [
    ...(inputsMoved ? await withHashIn(changed.root, repointed) : repointed),
    ...(await withHashIn(changed.baseRoot, unmatched)),
  ];
  debug(
    `${repointed.length} downloads have a new address and their old hash. ${stale.length} are to be fetched again.`,
  );
  return stale.map(({ derivation, name, system, known }) => ({ derivation, name, system, isRepointed: !!known }));
}

async function withHashIn<Download extends { readonly hash: string }>(
  root: string,
  downloads: readonly Download[],
): Promise<Download[]> {
  // The digits alone, as a file may have the hash with or without the name of its algorithm.
  const digitsOf = ({ hash }: Download): string => hash.replace(/^\w+[-:]/, "");
  if (downloads.length === 0) return [];
  const hashLike = "[0-9A-Za-z+/]{32,}={0,2}";
  const { stdout } = await tryGit(root, ["grep", "-I", "-ohE", hashLike, "--", ":!*flake.lock"]);
  const written = new Set(stdout.split("\n"));
  // A placeholder, such as lib.fakeHash, is the hash of nothing that was ever fetched.
  return downloads.filter((download) => written.has(digitsOf(download)) && !/^(?:A+=|0+)$/.test(digitsOf(download)));
}
