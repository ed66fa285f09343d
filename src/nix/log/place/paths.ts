import { basename, dirname } from "node:path";
import { findSites, type Site, targetOf } from "./sites.js";
import type { Trail } from "./trail.js";

/** Where the path to a file is written. The trace does not say: nixpkgs' code reads a path in `imports` or `src`. */
export async function pathTo(file: string, trail: Trail): Promise<Site | undefined> {
  const short = file.endsWith("/default.nix") ? dirname(file) : file;
  const paths = await findSites(
    trail.sources,
    (text) => text.includes(basename(short)),
    (node) => node.kind === "path" && node.parts.length === 1,
  );
  const leading = (isWanted: (target: string) => boolean): Site[] =>
    paths.filter((site) => site.node.kind === "path" && isWanted(targetOf(site.node, site.file) ?? ""));
  const exact = leading((target) => target === file || target === short);
  // Old Nix names only the first folder that is missing.
  return (await trail.narrow(exact.length > 0 ? exact : leading((target) => target.startsWith(`${file}/`))))[0];
}
