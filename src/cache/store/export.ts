import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isAtLeast, type Nix } from "../../nix/nix.js";
import { batches } from "../../system/collections.js";
import { removeTree } from "../../system/files/temporary.js";
import { narInfoFile, placeholderNarInfo } from "../narinfo.js";
import { ask, lines, type PathInfo, realise } from "./queries.js";

/** A binary cache's file that says which path a content-addressed derivation gave. */
export interface Realisation {
  readonly file: string;
  readonly text: string;
  /** That path's base name. */
  readonly name: string;
}

function pretendPresent(folder: string, paths: Iterable<string>): void {
  for (const path of paths) writeFileSync(join(folder, narInfoFile(path)), placeholderNarInfo(path));
}

/** Writes the paths, and none that they refer to, to the empty binary cache in `folder`. */
export async function exportPaths(nix: Nix, paths: readonly PathInfo[], folder: string): Promise<void> {
  // Nix refuses to add a path to a cache that lacks its references. Other caches serve those.
  const outside = new Set(paths.flatMap(({ references }) => references));
  for (const { path } of paths) outside.delete(path);
  pretendPresent(folder, outside);
  const target = `file://${folder}?compression=zstd`;
  await ask(nix, ["copy", "--no-recursive", "--to", target, ...paths.map(({ path }) => path)]);
}

/** Of those of the floating derivations that are realised. Nix writes the files, as their form differs by version. */
export async function exportRealisations(
  nix: Nix,
  derivations: readonly string[],
  parent: string,
): Promise<Realisation[]> {
  const settings = {
    "extra-experimental-features": "ca-derivations",
    substitute: "false",
    "max-jobs": "0",
    builders: "",
  };
  const flags = Object.entries(settings).flatMap((setting) => ["--option", ...setting]);
  const found: Realisation[] = [];
  for (const batch of batches(derivations)) {
    const unbuilt = (await realise(nix, ["--dry-run", ...flags, ...batch], [])).stderr;
    const suffix = isAtLeast(nix.version, "2.13") ? "^*" : "";
    const outputs = batch.filter((path) => !unbuilt.includes(path)).map((path) => path + suffix);
    if (outputs.length === 0) continue;
    const folder = mkdtempSync(join(parent, "realisations-"));
    pretendPresent(folder, lines(await ask(nix, ["path-info", ...flags, ...outputs])));
    await ask(nix, ["copy", "--no-recursive", "--to", `file://${folder}`, ...flags, ...outputs]);
    for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      if (!file.endsWith(".doi")) continue;
      const text = readFileSync(join(folder, file), "utf8");
      found.push({ file, text, name: basename(/"outPath":"([^"]*)"/.exec(text)?.[1] ?? "") });
    }
    removeTree(folder);
  }
  return found;
}
