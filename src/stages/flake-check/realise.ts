import { basename } from "node:path";
import type { Logged } from "../../nix/log/run.js";
import { isAtLeast, runNix } from "../../nix/nix.js";
import { exactly } from "./evaluate.js";
import { forNixStore } from "./flags.js";
import { addTo } from "./groups.js";
import { isSummary, type Problem } from "./problems.js";
import type { Session } from "./session.js";

/** Keeps a command line under the 1 MiB that macOS allows. */
const mostPathsAtOnce = 4000;

/**
 * Records which derivations a command saw through. Older Nix drops every build the moment it meets one
 * that this machine cannot run, `--keep-going` or not: that is an interruption, and the others deserve their turn.
 */
export function settle(
  session: Session,
  run: Logged,
  problems: readonly Problem[],
  derivations: readonly string[],
): "settled" | "interrupted" | "broke down" {
  const closing = run.errors.at(-1);
  const failure = problems.find(({ error }) => error === closing)?.build;
  if (run.code !== 0) {
    if (run.signal || !closing || !(failure || isSummary(closing))) return "broke down";
    if (failure?.cause === "machine" && !isSummary(closing)) return "interrupted";
  }
  for (const derivation of derivations) session.settled.add(derivation);
  return "settled";
}

/** Builds the derivations that have no verdict yet, and goes on past failures. */
export async function build(session: Session, derivations: readonly string[]): Promise<void> {
  for (;;) {
    const batch = (await stillOpen(session, derivations)).slice(0, mostPathsAtOnce);
    if (batch.length === 0) return;
    const run = await runBuild(session, batch);
    const failedBefore = failedDerivations(session).size;
    const ending = settle(session, run, session.blame(run), batch);
    if (ending === "broke down" || (ending === "interrupted" && failedDerivations(session).size === failedBefore))
      return;
  }
}

function runBuild(session: Session, derivations: readonly string[]): Promise<Logged> {
  // Old `nix build` tells of one failure only, however many there were.
  if (!isAtLeast(session.flake.nix.version, "2.18")) {
    const args = ["--realise", "--keep-going", "--no-gc-warning", ...derivations, ...forNixStore(session.flakeArgs)];
    return session.run(args, undefined, "nix-store");
  }
  const installables = [...derivations.map((path) => `${path}^*`), ...forNixConfig(session, derivations)];
  return session.run(["build", "--no-link", "--keep-going", ...installables, ...session.commonArgs]);
}

/** Nix applies a flake's `nixConfig`, such as its substituters, only when it is asked for one of its outputs by name. */
function forNixConfig({ flake, sources, outputs }: Session, batch: readonly string[]): string[] {
  if (!sources.read(sources.flakeFile)?.text.includes("nixConfig")) return [];
  const named = outputs
    .all()
    .find(
      ({ path, derivations }) =>
        /^(?:checks|packages|devShells)$/.test(path[0] ?? "") && batch.includes(derivations?.[0] ?? ""),
    );
  return named ? [exactly(flake, named.path)] : [];
}

/** The derivations that failed through a fault of their own. */
function failedDerivations({ problems }: Session): Set<string> {
  return new Set(problems.flatMap(({ build }) => (build && build.cause !== "dependency" ? [build.derivation] : [])));
}

async function stillOpen(session: Session, derivations: readonly string[]): Promise<string[]> {
  const failed = failedDerivations(session);
  const open = [...new Set(derivations)].filter((path) => !session.settled.has(path) && !failed.has(path));
  const blockers = await findBlockers(session, open);
  return open.filter((path) => !blockers.has(path));
}

/** For each of `derivations` that needs a failed one, those that it needs. Nix's own message only counts them. */
export async function findBlockers(session: Session, derivations: readonly string[]): Promise<Map<string, string[]>> {
  const blockers = new Map<string, string[]>();
  const failed = failedDerivations(session);
  if (failed.size === 0 || derivations.length === 0) return blockers;
  const referrers = await readReferrers(session, derivations);
  const asked = new Map(derivations.map((path) => [basename(path), path]));
  for (const culprit of failed) {
    const reached = new Set(referrers.get(basename(culprit)));
    for (const name of reached) {
      for (const referrer of referrers.get(name) ?? []) reached.add(referrer);
      const path = asked.get(name);
      if (path) addTo(blockers, path, culprit);
    }
  }
  return blockers;
}

interface PathInfo {
  readonly path?: string;
  readonly references?: readonly string[];
}

/** By base name, which is all that the newest format gives. */
async function readReferrers({ flake, commonArgs }: Session, roots: readonly string[]): Promise<Map<string, string[]>> {
  const referrers = new Map<string, string[]>();
  for (let from = 0; from < roots.length; from += mostPathsAtOnce) {
    const args = ["path-info", "--json", "--recursive", "--derivation", ...roots.slice(from, from + mostPathsAtOnce)];
    const { code, stdout } = await runNix(flake.nix, [...args, ...commonArgs], { cwd: flake.folder });
    if (code !== 0) continue;
    // Old Nix gives a list, and newer Nix an object with the paths as keys.
    for (const [key, info] of Object.entries(JSON.parse(stdout) as Record<string, PathInfo | null>)) {
      const name = basename(info?.path ?? key);
      for (const reference of info?.references ?? []) addTo(referrers, basename(reference), name);
    }
  }
  return referrers;
}
