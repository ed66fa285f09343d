import { addTo } from "../system/collections.js";
import { debug } from "../system/debug.js";
import { tryGit } from "../system/git.js";
import type { Comparison } from "./compare.js";
import type { StaleDownload } from "./planned.js";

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
  const repointed = [...head.graph].flatMap(([derivation, { download, outputs, name }]) => {
    const known = download && identities.get(outputs.join());
    return known && !known.includes(download.identity) ? { derivation, name, ...download } : [];
  });
  if (repointed.length === 0 || !inputsMoved) return repointed;

  // The digits alone, as a file may have the hash with or without the name of its algorithm.
  const digitsOf = (hash: string): string => hash.replace(/^\w+[-:]/, "");
  const input = repointed.map(({ hash }) => `${digitsOf(hash)}\n`).join("");
  const { stdout } = await tryGit(changed.root, ["grep", "-I", "-ohF", "-f", "-", "--", ":!*flake.lock"], { input });
  const written = new Set(stdout.split("\n"));
  const own = repointed.filter(({ hash }) => written.has(digitsOf(hash)));
  debug(
    `${repointed.length} downloads have a new address and their old hash, and ${own.length} are the repository's own.`,
  );
  return own;
}
