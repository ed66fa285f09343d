import { basename } from "node:path";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { isAtLeast, runNix } from "../../nix/nix.js";
import { addTo, batches } from "../../system/collections.js";
import { forNixStore } from "./flags.js";
import type { Problem } from "./problems.js";
import type { Session } from "./session.js";

/** Under the 1 MiB that macOS allows a command line. */
const inBatches = (paths: readonly string[]): string[][] => batches(paths, 4000);

async function buildArgs(session: Session, derivations: readonly string[]): Promise<string[]> {
  const outputs = isAtLeast(session.flake.nix.version, "2.15") ? "^*" : "";
  const { options } = await session.settings();
  return ["build", "--no-link", ...derivations.map((path) => path + outputs), ...session.commonArgs, ...options];
}

/**
 * Asks Nix what it would have to build for `derivations`, dependencies included, and records the others as available.
 * Nothing is downloaded. Where Nix cannot tell, all count as missing, and building them gives the reason.
 */
export async function findMissing(session: Session, derivations: readonly string[]): Promise<Set<string>> {
  const missing = new Set<string>();
  for (const batch of inBatches(derivations.filter((path) => !session.available.has(path)))) {
    const { code } = await runLogged(session.flake, [...(await buildArgs(session, batch)), "--dry-run"], (event) => {
      const path = event.kind === "message" && /^\s+(\/.*\.drv)$/.exec(event.text)?.[1];
      if (path) missing.add(path);
    });
    for (const path of batch) (code !== 0 || missing.has(path) ? missing : session.available).add(path);
  }
  return missing;
}

/** Whether a failed command deserves another, for the builds that it dropped. Nix drops all at some failures. */
export function mayGoOn(session: Session, problems: readonly Problem[]): boolean {
  return session.breakdowns.length === 0 && problems.every(({ build, output }) => build || output);
}

/** Builds those of the derivations that are neither available nor known to fail, and goes on past failures. */
export async function build(session: Session, derivations: readonly string[]): Promise<void> {
  for (let goesOn = true; ; ) {
    const open = await stillOpen(session, derivations);
    const missing = await findMissing(session, open);
    const [batch] = inBatches(open.filter((path) => missing.has(path)));
    if (!batch || !goesOn) return;
    const failedBefore = failedDerivations(session).size;
    const problems = await runBuild(session, batch);
    goesOn = !problems || (mayGoOn(session, problems) && failedDerivations(session).size > failedBefore);
  }
}

/** One command. Undefined if it built them all. */
export async function runBuild(
  session: Session,
  derivations: readonly string[],
  flags: readonly string[] = [],
): Promise<Problem[] | undefined> {
  const run = await startBuild(session, derivations, ["--keep-going", ...flags]);
  if (run.code !== 0) return session.blame(run, undefined, 0);
  for (const path of derivations) session.available.add(path);
  return undefined;
}

async function startBuild(session: Session, derivations: readonly string[], flags: string[]): Promise<Logged> {
  if (isAtLeast(session.flake.nix.version, "2.18")) {
    return session.run([...(await buildArgs(session, derivations)), ...flags]);
  }
  // Old `nix build` tells of one failure only, however many there were.
  const settings = [...forNixStore(session.flakeArgs), ...(await session.settings()).options, ...flags];
  return session.run(["--realise", "--no-gc-warning", ...derivations, ...settings], { program: "nix-store" });
}

/** The derivations that failed through a fault of their own. */
export function failedDerivations({ problems }: Session): Set<string> {
  return new Set(problems.flatMap(({ build }) => (build && build.cause !== "dependency" ? [build.derivation] : [])));
}

async function stillOpen(session: Session, derivations: readonly string[]): Promise<string[]> {
  const failed = failedDerivations(session);
  const open = [...new Set(derivations)].filter((path) => !session.available.has(path) && !failed.has(path));
  const blockers = await findBlockers(session, open);
  // One that a substituter has needs none of its dependencies.
  await findMissing(session, [...blockers.keys()]);
  return open.filter((path) => !blockers.has(path));
}

/** For each of `derivations` that needs a failed one, those that it needs. Nix's own message only counts them. */
export async function findBlockers(session: Session, derivations: readonly string[]): Promise<Map<string, string[]>> {
  const blockers = new Map<string, string[]>();
  const failed = failedDerivations(session);
  if (failed.size === 0 || derivations.length === 0) return blockers;
  const referrers = new Map<string, string[]>();
  for (const [name, references] of await readReferences(session, derivations, ["--recursive"])) {
    for (const reference of references) addTo(referrers, reference, name);
  }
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

/** What each derivation refers to. By base name, which is all that the newest format gives. */
export async function readReferences(
  { flake, commonArgs }: Session,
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
