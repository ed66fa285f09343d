import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isAtLeast, type Nix, runNix, runNixStore } from "../nix/nix.js";
import { GateError } from "../system/errors.js";
import { type Completed, describeExit } from "../system/process.js";
import { narInfoFile, placeholderNarInfo } from "./narinfo.js";

export interface PathInfo {
  readonly path: string;
  readonly narSize: number;
  readonly references: readonly string[];
  readonly deriver?: string | null;
  /** Built here, and not substituted or copied. */
  readonly ultimate?: boolean;
}

export interface Arrivals {
  /** The base names of all paths that became valid. */
  readonly names: readonly string[];
  readonly built: readonly PathInfo[];
}

const timeoutMs = 10 * 60_000;
/** Paths for one command line. */
const batchSize = 1000;

export function batches<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / batchSize);
  return Array.from({ length: count }, (_, index) => items.slice(index * batchSize, (index + 1) * batchSize));
}

const lines = ({ stdout }: Completed): string[] => stdout.split("\n").filter(Boolean);

async function ask(nix: Nix, args: readonly string[]): Promise<Completed> {
  const completed = await runNix(nix, args, { timeoutMs });
  if (completed.code === 0) return completed;
  const said = completed.stderr.slice(Math.max(completed.stderr.lastIndexOf("error"), 0)).trim();
  throw new GateError(`nix ${args[0]} ${describeExit(completed)}: ${said.replace(/\s+/g, " ").slice(0, 300)}`);
}

/** The valid paths' base names. Undefined when a daemon does not trust this user to name `substituter`. */
export async function surveyStore(nix: Nix, substituter: string): Promise<string[] | undefined> {
  const answer = await ask(nix, ["path-info", "--all", "--extra-substituters", substituter]);
  // Newer Nix repeats the URL with its parameters in another order.
  const [folder = ""] = substituter.split("?");
  const isRefused = answer.stderr.split("\n").some((line) => /untrusted/.test(line) && line.includes(folder));
  return isRefused ? undefined : outputsAmong(lines(answer)).map((path) => basename(path));
}

const outputsAmong = (paths: string[]): string[] => paths.filter((path) => !path.endsWith(".drv"));

/** Asks Nix, since the store's folder also holds locks, leftovers of builds and paths that were never finished. */
export async function arrivalsSince(nix: Nix, before: readonly string[]): Promise<Arrivals> {
  const old = new Set(before);
  const paths = outputsAmong(lines(await ask(nix, ["path-info", "--all"]))).filter((path) => !old.has(basename(path)));
  const format = nix.flavor !== "lix" && isAtLeast(nix.version, "2.33") ? ["--json-format", "1"] : [];
  const built: PathInfo[] = [];
  for (const batch of batches(paths)) {
    const answer = await ask(nix, ["path-info", "--json", ...format, ...batch]);
    // An array before Nix 2.19, and since then an object whose keys are the paths.
    const infos = Object.entries<Partial<PathInfo> | null>(JSON.parse(answer.stdout));
    for (const [key, info] of infos) {
      if (info?.ultimate && info.deriver) built.push({ path: key, narSize: 0, references: [], ...info });
    }
  }
  return { names: paths.map((path) => basename(path)), built };
}

/** The base names of the derivations' outputs, as far as Nix can tell. */
export async function outputsOf(nix: Nix, derivations: readonly string[]): Promise<string[]> {
  const answers = await Promise.all(
    batches(derivations).map((all) => runNixStore(nix, ["--query", "--outputs", ...all], timeoutMs)),
  );
  return answers.flatMap(lines).map((path) => basename(path));
}

/** Writes the paths, and none that they refer to, as a new binary cache in `folder`. */
export async function exportPaths(nix: Nix, paths: readonly PathInfo[], folder: string): Promise<void> {
  mkdirSync(folder);
  // Nix refuses to add a path to a cache that lacks its references. Other caches serve those.
  const outside = new Set(paths.flatMap(({ references }) => references));
  for (const { path } of paths) outside.delete(path);
  for (const path of outside) writeFileSync(join(folder, narInfoFile(path)), placeholderNarInfo(path));
  const target = `file://${folder}?compression=zstd`;
  await ask(nix, ["copy", "--no-recursive", "--to", target, ...paths.map(({ path }) => path)]);
}

export function canAlwaysSubstitute(nix: Nix): boolean {
  return isAtLeast(nix.version, "2.19");
}

/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
export async function neverSubstituted(nix: Nix, derivations: readonly string[]): Promise<Set<string>> {
  if (canAlwaysSubstitute(nix)) return new Set();
  const { code, stdout } = await runNix(nix, ["show-derivation", ...derivations], { timeoutMs });
  const all = Object.entries<{ env: Record<string, string> }>(code === 0 ? JSON.parse(stdout) : {});
  const forbids = ({ allowSubstitutes, __json }: Record<string, string>): boolean =>
    allowSubstitutes === "" || /"allowSubstitutes":false/.test(__json ?? "");
  return new Set(all.filter(([, { env }]) => forbids(env)).map(([path]) => path));
}

/** A path that is asked for by name is substituted whatever its derivation says. One that fails is built later. */
export async function preload(nix: Nix, paths: readonly string[], substituter: string): Promise<void> {
  const flags = ["--keep-going", "--ignore-unknown", "--extra-substituters", substituter];
  for (const batch of batches(paths)) await runNixStore(nix, ["--realise", ...flags, ...batch], timeoutMs);
}
