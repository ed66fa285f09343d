import { buildProblems } from "../../../evaluator/problems.js";
import { DerivationReader } from "../../../nix/derivation.js";
import { currentSystem } from "../../../nix/flake.js";
import type { StaleDownload } from "../../../plan/planned.js";
import { count, firstOf } from "../../../system/text/wording.js";
import type { CheckLog } from "../log.js";
import type { Builder } from "./builder.js";
import { dryRun, runBuild } from "./store.js";

const notFetched = "could not be fetched here";

/**
 * Fetches downloads again although a store or a substituter has their hash, so that Nix compares the hash with what
 * is really there. Only a mismatch is a failure. Gives those whose hash stays unchecked, and why.
 */
export async function fetchAgain(
  downloads: readonly StaleDownload[],
  builder: Builder,
  log: CheckLog,
  maxBuilds = Number.POSITIVE_INFINITY,
): Promise<{ name: string; reason: string }[]> {
  if (downloads.length === 0) return [];
  const { tree } = builder;
  const systems = ["builtin", await currentSystem(tree.flake.nix), ...(await tree.settings()).extraPlatforms];
  const unchecked: { name: string; reason: string }[] = [];
  const isSettled = (path: string): boolean => log.builds.ended.has(path) || builder.failed.has(path);
  const open: StaleDownload[] = [];
  const files = new DerivationReader();
  for (const download of downloads.filter(({ derivation }) => !isSettled(derivation))) {
    const { name, derivation, system } = download;
    if (!systems.includes(system)) {
      unchecked.push({ name, reason: notFetched });
      continue;
    }
    // Fetching takes tools, which may have to be built first.
    const tools = await dryRun(tree, [...(files.read(derivation)?.inputDrvs.keys() ?? [])]);
    if (tools.toBuild.union(builder.bill.toBuild).size > maxBuilds) {
      unchecked.push({ name, reason: 'takes more builds to fetch than "max-builds" allows' });
      continue;
    }
    builder.bill.add(tools);
    open.push(download);
  }
  await builder.bill.show();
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
    else if (run.code !== 0) unchecked.push({ name: download.name, reason: notFetched });
  }
  return unchecked;
}
