import { existsSync } from "node:fs";
import { join } from "node:path";
import { findGitRoot, hasGit, tryGit } from "../../../system/git/git.js";
import { isAtLeast } from "../../nix.js";
import type { NixError } from "../errors.js";
import { pathTo } from "../place/paths.js";
import { placeOfSite } from "../place/sites.js";
import type { Trail } from "../place/trail.js";
import type { FlakeSources } from "../sources.js";
import type { Explained } from "./explained.js";

/** Whether Git decides what Nix sees. */
function isFiltered({ flake }: FlakeSources): boolean {
  return flake.entry === undefined && findGitRoot(flake.root) !== undefined && hasGit();
}

/** The command that makes Git track a file, in spite of .gitignore if need be. */
async function addCommand(file: string, { flake }: FlakeSources): Promise<string> {
  const isIgnored = (await tryGit(flake.root, ["check-ignore", "--quiet", "--", file])).code === 0;
  const word = /^[\w./][\w./+@-]*$/.test(file) ? file : `'./${file.replaceAll("'", "'\\''")}'`;
  return isIgnored ? `Git ignores it, so run: git add --force ${word}` : `Run: git add ${word}`;
}

export async function untracked(file: string, sources: FlakeSources): Promise<Explained> {
  const message = `${file} is not tracked by Git, so Nix cannot see it. ${await addCommand(file, sources)}`;
  return { rule: "untracked-file", message };
}

export async function untrackedFlake({ message }: NixError, { sources }: Trail): Promise<Explained | undefined> {
  const { flakeFile } = sources;
  if (!message.includes("flake.nix") || !isFiltered(sources)) return undefined;
  if ((await sources.files()).includes(flakeFile)) return undefined;
  return { ...(await untracked(flakeFile, sources)), file: flakeFile, line: 1, column: 1 };
}

export async function missingFile({ message }: NixError, trail: Trail): Promise<Explained | undefined> {
  const file = await fileIn(message, trail.sources);
  const explained = file === undefined ? undefined : await explainAbsence(file, trail.sources);
  const path = explained && file ? await pathTo(file, trail) : undefined;
  return explained && { ...explained, ...(path && placeOfSite(path)) };
}

async function fileIn(message: string, sources: FlakeSources): Promise<string | undefined> {
  const [, file, repository] =
    /^Path '(.+)' (?:in the|does not exist in Git) repository "(.+)"(?: is not tracked|\.)/.exec(message) ?? [];
  if (file) return repository === sources.flake.root ? file : undefined;
  const [, path] = /['"]([/«].+?)['"]+(?:: No such file or directory| does not exist)$/.exec(message) ?? [];
  return path && sources.fileOf(path);
}

async function explainAbsence(file: string, sources: FlakeSources): Promise<Explained | undefined> {
  const absence = `${file} does not exist in the repository.`;
  const exists = existsSync(join(sources.flake.root, file));
  if (!isFiltered(sources)) return exists ? undefined : { rule: "missing-file", message: absence };
  const submodule = await submoduleOf(file, sources);
  if (submodule !== undefined) return inSubmodule(file, submodule, sources);
  if (exists) return (await sources.files()).includes(file) ? undefined : untracked(file, sources);
  const advice = `If you have it, it is not tracked by Git. ${await addCommand(file, sources)}`;
  return { rule: "missing-file", message: `${absence} ${advice}` };
}

async function submoduleOf(file: string, sources: FlakeSources): Promise<string | undefined> {
  return (await sources.askGit(["ls-files", "--stage", "-z"]))
    .flatMap((entry) => /^160000 \S+ \d\t(.+)$/s.exec(entry)?.[1] ?? [])
    .find((folder) => `${file}/`.startsWith(`${folder}/`));
}

function inSubmodule(file: string, submodule: string, sources: FlakeSources): Explained {
  const { root, nix } = sources.flake;
  const subject = file === submodule ? `${file} is a Git submodule` : `${file} is in the Git submodule ${submodule}`;
  const isAskedFor = /\bsubmodules\s*=\s*true/.test(sources.read(sources.flakeFile)?.text ?? "");
  if (isAskedFor && existsSync(join(root, submodule, ".git")) && !existsSync(join(root, file))) {
    return { rule: "missing-file", message: `${file} does not exist in the Git submodule ${submodule}.` };
  }
  const needs = isAtLeast(nix.version, "2.27") ? "" : `, which needs Nix 2.27 or later (this is ${nix.version})`;
  return {
    rule: "submodule",
    message:
      `${subject}, which Nix does not see. Set "inputs.self.submodules = true;" in flake.nix${needs}, ` +
      'and give actions/checkout "submodules: recursive".',
  };
}
