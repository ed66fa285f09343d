import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type FlakeSetting, readFlakeConfig } from "../../nix/flake-config.js";
import { readTextOrEmpty } from "../../system/files/read-text.js";
import { tryGit } from "../../system/git/git.js";
import { once } from "../../system/once.js";
import type { Workflow } from "../../workspace/workflows.js";
import type { Workspace } from "../../workspace/workspace.js";
import { findSigns, type Signs } from "./flake-source.js";
import { mostChecked } from "./old-jobs.js";

/** What `nixgate init` fits its files to. It is read from the source, so that no input has to be fetched. */
export interface RepositorySurvey {
  /** Where nixgate.toml goes, relative to the git root. */
  readonly folder: string;
  readonly branch: string;
  readonly hasFlake: boolean;
  /** Without a flake: the folders that have one. */
  readonly flakesBelow: readonly string[];
  readonly signs: Signs;
  readonly flakeConfig: readonly FlakeSetting[];
  /** Without a flake: a file that `nix-build` might build. */
  readonly nixFile: string | undefined;
  /** Whether nixgate will find a shell to run commands in. */
  readonly hasDevShell: boolean;
  readonly usesDevenv: boolean;
  readonly lacksLock: boolean;
  readonly hasSshInputs: boolean;
  readonly usesGitCrypt: boolean;
  readonly usesLfs: boolean;
  readonly hasSubmodules: boolean;
  /** The public key of a Cachix cache, if the repository names exactly one. */
  cachixKey(cache: string): string | undefined;
}

export async function surveyRepository(
  workspace: Workspace,
  workflows: readonly Workflow[],
): Promise<RepositorySurvey> {
  const { root } = workspace;
  const all = await workspace.files();
  const { prefix } = workspace;
  const branch = await defaultBranch(workspace);
  const flakes = all.filter((file) => basename(file) === "flake.nix").map(dirname);
  const mayBeBelow = !workspace.flakeFile && !all.includes(join(prefix, "default.nix"));
  // As in a repository of dotfiles with its flake in `nix/`.
  const only = flakes.length === 1 ? flakes.find((each) => dirname(each) === (prefix || ".")) : undefined;
  const folder = (mayBeBelow && (only ?? mostChecked(root, workflows, flakes, branch))) || prefix;
  const files = all
    .filter((file) => !folder || file.startsWith(`${folder}/`))
    .map((file) => file.slice(folder ? folder.length + 1 : 0));
  const read = (file: string): string => readTextOrEmpty(join(root, folder, file));
  const hasFlake = files.includes("flake.nix");
  // Templates and examples are flakes of their own.
  const others = files.filter((file) => file.endsWith("/flake.nix")).map((file) => `${dirname(file)}/`);
  const own = files.filter((file) => !others.some((other) => file.startsWith(other)));
  const signs = findSigns(hasFlake ? own : [], read);
  const everything = await workspace.entries();
  const attributes = everything.filter((file) => basename(file) === ".gitattributes");
  const hasFilter = (name: string): boolean =>
    attributes.some((file) => readTextOrEmpty(join(root, file)).includes(`filter=${name}`));
  const keys = once(() => cachixKeysIn(root, everything));
  return {
    folder,
    branch,
    hasFlake,
    flakesBelow: hasFlake ? [] : flakes,
    signs,
    flakeConfig: hasFlake ? readFlakeConfig(join(root, folder, "flake.nix")) : [],
    nixFile: hasFlake ? undefined : ["ci.nix", "release.nix", "default.nix"].find((file) => files.includes(file)),
    hasDevShell: hasFlake ? signs.has("devShell") || signs.has("devenvModule") : files.includes("shell.nix"),
    usesDevenv: signs.has("devenv") || signs.has("devenvModule"),
    lacksLock: hasFlake && !files.includes("flake.lock") && /^[^#\n]*\burl\s*=/m.test(read("flake.nix")),
    hasSshInputs: read("flake.lock").includes("ssh://"),
    usesGitCrypt: hasFilter("git-crypt"),
    usesLfs: hasFilter("lfs"),
    hasSubmodules: existsSync(join(root, ".gitmodules")),
    cachixKey: (cache) => {
      const [key, ...more] = keys().filter((each) => each.startsWith(`${cache}.cachix.org-`));
      return more.length === 0 ? key : undefined;
    },
  };
}

function cachixKeysIn(root: string, files: readonly string[]): string[] {
  const key = /(?<![\w.-])[\w-]+\.cachix\.org-\d+:[A-Za-z\d+/]{43}=(?![\w+/=])/g;
  const texts = files.filter((file) => /\.(?:nix|conf|md|org|ya?ml)$/.test(file));
  return [...new Set(texts.flatMap((file) => readTextOrEmpty(join(root, file)).match(key) ?? []))];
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
