import { basename } from "node:path";
import { forNixStore } from "../../../evaluator/flags.js";
import type { NixTree } from "../../../evaluator/tree.js";
import { type Logged, runLogged } from "../../../nix/log/run.js";
import { isAtLeast, runNix } from "../../../nix/nix.js";
import { addTo, batches, reachable } from "../../../system/collections.js";

/** What building some derivations would take, dependencies included. */
export interface DryRun {
  readonly toBuild: Set<string>;
  readonly toDownload: Set<string>;
  downloadBytes: number;
}

interface PathInfo {
  readonly path?: string;
  readonly references?: readonly string[];
}

/** Under the 1 MiB that macOS allows a command line. */
export const inBatches = (paths: readonly string[]): string[][] => batches(paths, 4000);

async function buildArgs(tree: NixTree, derivations: readonly string[]): Promise<string[]> {
  const outputs = isAtLeast(tree.flake.nix.version, "2.15") ? "^*" : "";
  const { options } = await tree.settings();
  return ["build", "--no-link", ...derivations.map((path) => path + outputs), ...tree.commonArgs, ...options];
}

/** Nothing is downloaded. Where Nix cannot tell, all count as to be built, and building them gives the reason. */
export async function dryRun(
  tree: NixTree,
  derivations: readonly string[],
  flags: readonly string[] = [],
): Promise<DryRun> {
  const found: DryRun = { toBuild: new Set(), toDownload: new Set(), downloadBytes: 0 };
  for (const batch of inBatches(derivations)) {
    // Nix lists the paths only as information, which `--quiet` would hide.
    const args = [...(await buildArgs(tree, batch)), ...flags, "--dry-run"].filter((flag) => flag !== "--quiet");
    const { code } = await runLogged(tree.flake, args, (event) => {
      if (event.kind !== "message") return;
      const path = /^\s+(\/\S+)$/.exec(event.text)?.[1];
      if (path) (path.endsWith(".drv") ? found.toBuild : found.toDownload).add(path);
      const [, amount, unit = ""] = /^th.* will be fetched \(([\d.]+) ([KMGT]?)i?B download/.exec(event.text) ?? [];
      if (amount) found.downloadBytes += Number(amount) * 1024 ** (unit ? "KMGT".indexOf(unit) + 1 : 0);
    });
    if (code !== 0) for (const path of batch) found.toBuild.add(path);
  }
  return found;
}

/** One command, which goes on past failures. */
export async function runBuild(
  tree: NixTree,
  derivations: readonly string[],
  flags: readonly string[],
): Promise<Logged> {
  if (isAtLeast(tree.flake.nix.version, "2.18")) {
    return runLogged(tree.flake, [...(await buildArgs(tree, derivations)), "--keep-going", ...flags], tree.show);
  }
  // Old `nix build` tells of one failure only, however many there were.
  const ours = flags.map((flag) => (flag === "--rebuild" ? "--check" : flag));
  const settings = [...forNixStore(tree.flakeArgs), ...(await tree.settings()).options, "--keep-going", ...ours];
  return runLogged(tree.flake, ["--realise", "--no-gc-warning", ...derivations, ...settings], tree.show, "nix-store");
}

/** For each of `derivations` that needs some of `failed`, those that it needs. Nix's own message only counts them. */
export async function findBlockers(
  tree: NixTree,
  derivations: readonly string[],
  failed: ReadonlySet<string>,
): Promise<Map<string, string[]>> {
  const blockers = new Map<string, string[]>();
  if (failed.size === 0 || derivations.length === 0) return blockers;
  const referrers = new Map<string, string[]>();
  for (const [name, references] of await readReferences(tree, derivations, ["--recursive"])) {
    for (const reference of references) addTo(referrers, reference, name);
  }
  const asked = new Map(derivations.map((path) => [basename(path), path]));
  const referrersOf = (name: string): string[] => referrers.get(name) ?? [];
  for (const culprit of failed) {
    for (const name of reachable(referrersOf(basename(culprit)), referrersOf)) {
      const path = asked.get(name);
      if (path) addTo(blockers, path, culprit);
    }
  }
  return blockers;
}

/** What each derivation refers to. By base name, which is all that the newest format gives. */
export async function readReferences(
  { flake, commonArgs }: NixTree,
  derivations: readonly string[],
  flags: readonly string[] = [],
): Promise<Map<string, string[]>> {
  const references = new Map<string, string[]>();
  for (const batch of inBatches(derivations)) {
    const args = ["path-info", "--json", ...flags, "--derivation", ...batch, ...commonArgs];
    const { code, stdout } = await runNix(flake.nix, args, { cwd: flake.folder });
    if (code !== 0) continue;
    // Old Nix gives a list, and newer Nix an object with the paths as keys.
    for (const [key, info] of Object.entries(JSON.parse(stdout) as Record<string, PathInfo | null>)) {
      const names = info?.references?.map((reference) => basename(reference));
      if (names) references.set(basename(info?.path ?? key), names);
    }
  }
  return references;
}
