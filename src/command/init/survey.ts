import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { tryGit } from "../../system/git/git.js";
import type { Workspace } from "../../workspace/workspace.js";

/** What `nixgate init` fits its files to. It is read from the source, so that no input has to be fetched. */
export interface RepositorySurvey {
  /** Where nixgate.toml goes, relative to the git root. */
  readonly folder: string;
  readonly branch: string;
  readonly hasFlake: boolean;
  readonly hasHostsOrPackages: boolean;
  /** Without a flake: a file that `nix-build` might build. */
  readonly nixFile: string | undefined;
  readonly namesCaches: boolean;
  readonly hasSshInputs: boolean;
  readonly usesGitCrypt: boolean;
  readonly hasSubmodules: boolean;
}

const outputName = /\b(?:(?:nixos|darwin|home)Configurations|defaultPackage|packages)\b/;
/** Libraries such as blueprint and snowfall make outputs from folders with these names. */
const outputFolder = /^(?:nix\/)?(?:hosts|machines|systems|homes|packages|pkgs)\//;

export async function surveyRepository(workspace: Workspace): Promise<RepositorySurvey> {
  const { root } = workspace;
  const all = await workspace.files();
  const folder = workspace.flakeFile ? workspace.prefix : (onlyFlakeBelow(all, workspace.prefix) ?? workspace.prefix);
  const files = all
    .filter((file) => !folder || file.startsWith(`${folder}/`))
    .map((file) => file.slice(folder ? folder.length + 1 : 0));
  const read = (file: string): string => (files.includes(file) ? readFileSync(join(root, folder, file), "utf8") : "");
  const code = (file: string): string => read(file).replace(/^\s*#.*/gm, "");
  const namesOutputs = (file: string): boolean => outputFolder.test(file) || outputName.test(code(file));
  const hasFlake = files.includes("flake.nix");
  return {
    folder,
    branch: await defaultBranch(workspace),
    hasFlake,
    hasHostsOrPackages: hasFlake && files.some((file) => file.endsWith(".nix") && namesOutputs(file)),
    nixFile: hasFlake ? undefined : ["ci.nix", "release.nix", "default.nix"].find((file) => files.includes(file)),
    namesCaches: /\bnixConfig\b/.test(code("flake.nix")) && /\bsubstituters\b/.test(code("flake.nix")),
    hasSshInputs: read("flake.lock").includes("ssh://"),
    usesGitCrypt: files.some((file) => basename(file) === ".gitattributes" && /filter=git-crypt/.test(read(file))),
    hasSubmodules: existsSync(join(root, ".gitmodules")),
  };
}

/** As in a repository of dotfiles with its flake in `nix/`. */
function onlyFlakeBelow(files: readonly string[], prefix: string): string | undefined {
  const flakes = files.filter((file) => basename(file) === "flake.nix");
  const [folder] = flakes.map(dirname);
  const isTheProject = flakes.length === 1 && folder && dirname(folder) === (prefix || ".");
  return isTheProject && !files.includes(join(prefix, "default.nix")) ? folder : undefined;
}

/** The remote's, else a local main or master, else the one that is checked out. */
async function defaultBranch({ root, isRepository }: Workspace): Promise<string> {
  if (!isRepository) return "main";
  const ask = async (...args: string[]): Promise<string> => (await tryGit(root, args)).stdout.split("\n")[0] ?? "";
  return (
    (await ask("symbolic-ref", "refs/remotes/origin/HEAD")).replace("refs/remotes/origin/", "") ||
    (await ask("branch", "--list", "--format=%(refname:lstrip=2)", "main", "master")) ||
    (await ask("branch", "--show-current")) ||
    "main"
  );
}
