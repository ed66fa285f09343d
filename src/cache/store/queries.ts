import { basename, dirname, join } from "node:path";
import { isAtLeast, type Nix, nixEnvironment, runNix } from "../../nix/nix.js";
import { batches } from "../../system/collections.js";
import { GateError } from "../../system/errors.js";
import { type Completed, describeExit, run } from "../../system/processes/process.js";

export interface PathInfo {
  readonly path: string;
  readonly narSize: number;
  readonly references: readonly string[];
  readonly deriver?: string | null;
  /** Built here, and not substituted or copied. */
  readonly ultimate?: boolean;
  /** In seconds since 1970. */
  readonly registrationTime?: number;
}

export interface Arrivals {
  /** The base names of all outputs and sources that became valid. */
  readonly names: readonly string[];
  readonly derivations: readonly string[];
  /** By any job that uses this store. */
  readonly built: readonly PathInfo[];
}

export const timeoutMs = 10 * 60_000;

export const lines = ({ stdout }: Completed): string[] => stdout.split("\n").filter(Boolean);

export async function ask(nix: Nix, args: readonly string[]): Promise<Completed> {
  const completed = await runNix(nix, args, { timeoutMs });
  if (completed.code === 0) return completed;
  throw new GateError(`nix ${args[0]} ${describeExit(completed)}: ${complaintIn(completed)}`);
}

/** On one line: Nix's last error, or else the start of what it printed. */
export function complaintIn({ stderr }: Completed): string {
  const start = Math.max(stderr.lastIndexOf("error"), 0);
  return stderr.slice(start).trim().replace(/\s+/g, " ").slice(0, 300) || "nothing";
}

/** Asks Nix, since the store's folder also holds locks, leftovers of builds and paths that were never finished. */
async function validPaths(nix: Nix): Promise<string[]> {
  return lines(await ask(nix, ["path-info", "--all"]));
}

/** The store's folder, and the base names of its valid paths. */
export async function surveyStore(nix: Nix): Promise<{ readonly store: string; readonly names: string[] }> {
  const paths = await validPaths(nix);
  const store = paths[0] ? dirname(paths[0]) : process.env.NIX_STORE_DIR || "/nix/store";
  return { store, names: paths.map((path) => basename(path)) };
}

export async function arrivalsSince(nix: Nix, before: readonly string[]): Promise<Arrivals> {
  const old = new Set(before);
  const all = (await validPaths(nix)).filter((path) => !old.has(basename(path)));
  const paths = all.filter((path) => !path.endsWith(".drv"));
  const format = nix.flavor !== "lix" && isAtLeast(nix.version, "2.33") ? ["--json-format", "1"] : [];
  const built: PathInfo[] = [];
  for (const batch of batches(paths)) {
    // A path that another job has just collected must not be fetched for this.
    const answer = await ask(nix, ["path-info", "--json", "--option", "substitute", "false", ...format, ...batch]);
    // An array before Nix 2.19, and since then an object whose keys are the paths.
    const infos = Object.entries<Partial<PathInfo> | null>(JSON.parse(answer.stdout));
    for (const [key, info] of infos) {
      if (info?.ultimate && info.deriver) built.push({ path: key, narSize: 0, references: [], ...info });
    }
  }
  const derivations = all.filter((path) => path.endsWith(".drv"));
  return { names: paths.map((path) => basename(path)), derivations, built };
}

/** Runs `nix-store --realise`, with more lines of nix.conf. */
export function realise(
  nix: Nix,
  args: readonly string[],
  settings: readonly string[],
  limitMs = timeoutMs,
): Promise<Completed> {
  const inherited = nixEnvironment(nix);
  const env = { ...inherited, NIX_CONFIG: [inherited.NIX_CONFIG ?? "", ...settings].join("\n") };
  return run(join(nix.bin, "nix-store"), ["--realise", ...args], { env, timeoutMs: limitMs });
}
