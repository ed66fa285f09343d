import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Environment, toolEnvironment } from "../processes/environment.js";
import { type Completed, findProgram, type RunOptions, run, runChecked } from "../processes/process.js";

/** Set inside a git hook, these would point every command at the user's repository and index. */
const repositoryVariable = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;

export function withoutRepositoryVariables(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !repositoryVariable.test(name)));
}

/** Here `env` adds to the inherited environment. */
function gitOptions(folder: string, options: RunOptions): RunOptions {
  const quiet = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
  return {
    ...options,
    cwd: folder,
    env: { ...withoutRepositoryVariables(toolEnvironment()), ...quiet, ...options.env },
  };
}

/** Runs git in `folder`, and fails with its message. It never refreshes the index behind the user's back. */
export function git(folder: string, args: readonly string[], options: RunOptions = {}): Promise<Completed> {
  return runChecked("git", args, gitOptions(folder, options));
}

/** Like `git`, for a command that may well fail. */
export function tryGit(folder: string, args: readonly string[], options: RunOptions = {}): Promise<Completed> {
  return run("git", args, gitOptions(folder, options));
}

/** The entries of a `-z` listing. */
export function nulSeparated({ stdout }: Completed): string[] {
  return stdout.split("\0").slice(0, -1);
}

/** The nearest folder at or above `folder` that holds `.git`, which is also how Nix finds a flake's repository. */
export function findGitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : findGitRoot(dirname(folder));
}

export function hasGit(): boolean {
  return findProgram("git") !== undefined;
}

/**
 * The root of the checkout that holds `folder`. With no git, actions/checkout unpacks an archive that has no `.git`,
 * into the workspace or into the folder of its `path`, which then holds the workflows.
 */
export function findCheckoutRoot(folder: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const gitRoot = findGitRoot(folder);
  if (gitRoot || hasGit() || !GITHUB_WORKSPACE || !existsSync(GITHUB_WORKSPACE)) return gitRoot ?? folder;
  const workspace = realpathSync(GITHUB_WORKSPACE);
  const climb = (from: string): string =>
    from === workspace || existsSync(join(from, ".github/workflows")) ? from : climb(dirname(from));
  return folder.startsWith(`${workspace}/`) ? climb(folder) : folder;
}
