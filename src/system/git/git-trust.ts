import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { describeError } from "../errors.js";
import { isAnothers } from "../files/ownership.js";

/** What `trustWorkspace` did to one of the user's files. */
interface Addition {
  readonly file: string;
  readonly text: string;
  /** Ours to remove, if nothing else was written to it. */
  readonly isNew: boolean;
}

const recordName = "git-trust.json";
const trustedVariable = "NIXGATE_TRUSTS_WORKSPACE";
const marker = "# nixgate: until the job ends";

/**
 * git and Nix refuse a repository that another user owns, as the runner's user does in a container job. Nix's libgit2
 * reads no variable and no flag, so the workspace's repositories go in the global git config until `withdrawTrust`.
 * Gives the variables that the job needs too.
 */
export function trustWorkspace(workspace: string, jobFolder: string): Record<string, string> {
  if (!fs.existsSync(workspace)) return {};
  const root = fs.realpathSync(workspace);
  // A later step may check out into the workspace. Neither git nor libgit2 has always had wildcards, so each is named.
  const foreign = [...new Set([root, ...repositoriesIn(root)])].filter(isForeignRepository);
  if (foreign.length === 0) return {};

  const { HOME, GIT_CONFIG_GLOBAL } = process.env;
  const variables: Record<string, string> = { [trustedVariable]: "true", ...(!HOME && { HOME: homedir() }) };
  const isSwitchedOff = GIT_CONFIG_GLOBAL === "" || GIT_CONFIG_GLOBAL === "/dev/null";
  if (isSwitchedOff) variables.GIT_CONFIG_GLOBAL = join(jobFolder, "gitconfig");
  const forGit = variables.GIT_CONFIG_GLOBAL ?? GIT_CONFIG_GLOBAL;
  // To clone or fetch from a checkout, as old Nix does, git asks about its .git.
  const folders = foreign.flatMap((folder) => [folder, join(folder, ".git")]);
  const text = `\n[safe]\n${folders.map((folder) => `\tdirectory = ${quoted(folder)} ${marker}\n`).join("")}`;
  const additions = [addToFirst(globalFiles(), text), forGit && addToFirst([forGit], text)];
  fs.writeFileSync(join(jobFolder, recordName), JSON.stringify(additions.filter(Boolean)), "latin1");
  return variables;
}

/** Takes out what `trustWorkspace` added, and keeps what the job's other steps wrote meanwhile. */
export function withdrawTrust(jobFolder: string): void {
  try {
    const additions: Addition[] = JSON.parse(read(join(jobFolder, recordName)) ?? "[]");
    for (const { file, text, isNew } of additions) {
      const now = read(file);
      const rest = now === undefined ? undefined : without(text, now);
      if (rest === "" && isNew) fs.rmSync(fs.realpathSync(file));
      else if (rest !== undefined && rest !== now) fs.writeFileSync(file, rest, "latin1");
    }
  } catch (error) {
    process.stdout.write(`The workspace is still a safe.directory in the git config: ${describeError(error)}\n`);
  }
}

export function isForeignRepository(root: string): boolean {
  return isAnothers(root) || isAnothers(join(root, ".git"));
}

/** Submodules and other checkouts too, which a flake may take as inputs. Links are not followed. */
function repositoriesIn(folder: string): string[] {
  // A checkout that is this user's holds no other's, which spares nearly every job a walk over its whole tree.
  if (fs.existsSync(join(folder, ".git")) && !isForeignRepository(folder)) return [];
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === ".git") return [folder];
      return entry.isDirectory() ? repositoriesIn(join(folder, entry.name)) : [];
    });
  } catch {
    return [];
  }
}

/** Both are read. The first is where `git config --global` looks, which a new ~/.gitconfig would change. */
function globalFiles(): string[] {
  const home = process.env.HOME || homedir();
  const classic = join(home, ".gitconfig");
  const xdg = join(process.env.XDG_CONFIG_HOME || join(home, ".config"), "git/config");
  return !fs.existsSync(classic) && fs.existsSync(xdg) ? [xdg, classic] : [classic, xdg];
}

/** A file may be read-only, as Home Manager's are. If all are, opening the workspace says what to do. */
function addToFirst(files: readonly string[], added: string): Addition | undefined {
  const text = Buffer.from(added).toString("latin1");
  for (const file of files) {
    try {
      const before = read(file);
      // A job that was killed left it, unless an earlier use in this job did, whose post step is the last.
      if (before?.includes(text))
        return process.env[trustedVariable] ? undefined : { file, text, isNew: before === text };
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.appendFileSync(file, text, "latin1");
      return { file, text, isNew: before === undefined };
    } catch {
      // On to the next.
    }
  }
  return undefined;
}

function without(text: string, config: string): string {
  const at = config.indexOf(text);
  const [before, after] = [config.slice(0, at), config.slice(at + text.length)];
  // git puts a later step's `safe.directory` under our heading, which then has to stay.
  if (at < 0 || !/^\s*(\[|$)/.test(after)) {
    const ours = text.split("\n").filter((line) => line.endsWith(marker));
    return ours.reduce((rest, line) => rest.replace(`${line}\n`, ""), config);
  }
  return before + (after && /[^\n]$/.test(before) ? "\n" : "") + after;
}

/** As bytes, since the file's encoding is not ours to judge. */
function read(file: string): string | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file, "latin1") : undefined;
}

function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
