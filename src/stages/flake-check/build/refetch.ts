import { buildProblems } from "../../../evaluator/problems.js";
import { currentSystem } from "../../../nix/flake.js";
import type { StaleDownload } from "../../../plan/planned.js";
import { count, firstOf } from "../../../system/text/wording.js";
import type { CheckLog } from "../log.js";
import type { Builder } from "./builder.js";
import { runBuild } from "./store.js";

/**
 * Fetches downloads again although a store or a substituter has their hash, so that Nix compares the hash with what
 * is really there. Only a mismatch is a failure. Gives those whose hash stays unchecked, as they could not be fetched.
 */
export async function fetchAgain(
  downloads: readonly StaleDownload[],
  builder: Builder,
  log: CheckLog,
): Promise<StaleDownload[]> {
  if (downloads.length === 0) return [];
  const { tree } = builder;
  const systems = ["builtin", await currentSystem(tree.flake.nix), ...(await tree.settings()).extraPlatforms];
  const unchecked = downloads.filter(({ system }) => !systems.includes(system));
  const isSettled = (path: string): boolean => log.builds.ended.has(path) || builder.failed.has(path);
  const open = downloads.filter((download) => !unchecked.includes(download) && !isSettled(download.derivation));
  if (open.length > 0) {
    const names = firstOf(
      open.map(({ name }) => name),
      5,
    );
    log.write(`Fetching ${count(open.length, "download")} again, to see that the hash still holds: ${names}.`);
  }
  // One command for each, as two of them may make the same path.
  for (const download of open) {
    const { derivation } = download;
    let run = await runBuild(tree, [derivation], []);
    // Nix repeats only what it has.
    if (run.code === 0 && !isSettled(derivation)) run = await runBuild(tree, [derivation], ["--rebuild"]);
    const mismatches = buildProblems(run.errors).filter(({ build }) => build?.cause === "hash");
    builder.learn(mismatches);
    if (mismatches.length > 0) builder.available.delete(derivation);
    else if (run.code !== 0) unchecked.push(download);
  }
  return unchecked;
}
