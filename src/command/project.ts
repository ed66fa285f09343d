import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { settingsFileName } from "../settings/file.js";
import { statEntry } from "../system/files/file-state.js";
import { hasGit, nulSeparated, tryGit } from "../system/git/git.js";

export function hasSettingsFile(folder: string): boolean {
  return statEntry(join(folder, settingsFileName)) !== undefined;
}

/**
 * The nearest folder, from `start` upwards, that has a nixgate.toml or a flake.nix. Like Nix, it does not look past
 * the root of a git repository.
 */
export function findProject(start: string): string | undefined {
  if (hasSettingsFile(start) || existsSync(join(start, "flake.nix"))) return start;
  const parent = dirname(start);
  if (parent === start || existsSync(join(start, ".git"))) return undefined;
  // The file names commands to run, so it must not come from a folder such as /tmp, where anyone can put one.
  const isOpenToAll = (statSync(parent).mode & 0o002) !== 0 && !existsSync(join(parent, ".git"));
  return isOpenToAll ? undefined : findProject(parent);
}

/** The folders of a repository that have a nixgate.toml, without those that lie in another. Absolute and sorted. */
export async function findProjectsIn(root: string): Promise<string[]> {
  if (!hasGit()) return [];
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", `*/${settingsFileName}`];
  const files = nulSeparated(await tryGit(root, args, { env: { GIT_LITERAL_PATHSPECS: "0" } }));
  const folders = [...new Set(files.map((file) => dirname(join(root, file))))].filter(hasSettingsFile);
  return folders.filter((folder) => !folders.some((other) => isBelow(folder, other))).sort();
}

export function isBelow(path: string, folder: string): boolean {
  return path.startsWith(`${folder}/`);
}
