import { existsSync } from "node:fs";
import { GateError, UsageError } from "../system/errors.js";
import { findGitRoot, hasGit, tryGit } from "../system/git/git.js";
import { firstOf, listed, nearMatch } from "../system/text/wording.js";
import { type Baseline, checkOutBase, findRevision, nameOfBase } from "./baseline.js";
import { History, shortName } from "./history.js";
import type { Workspace } from "./workspace.js";

const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
const shownBranches = 5;

export interface BaseChoice {
  readonly revision?: string;
  /** Without a `revision`, the base is this commit or older, so that all that came after it counts. */
  readonly notAfter?: string;
  /** Its files get the line ends that git stores, and not those that this user's git would write. */
  readonly asCommitted?: boolean;
}

/** The base for the command, which has no event to tell it: `revision`, or else where the checkout left the main branch. */
export function localBaseline(workspace: Workspace, choice: BaseChoice): Promise<Baseline> {
  const { revision, notAfter, asCommitted } = choice;
  return checkOutBase(workspace, async () => {
    const history = await History.open(workspace.root);
    if (asCommitted) await history.git(["config", "core.autocrlf", "false"]);
    if (revision !== undefined) {
      const commit = await findRevision(workspace.root, revision);
      if (!commit) throw new GateError(`"base" names ${revision}, which is no commit of the checkout`);
      return { history, commit, name: nameOfBase(commit, revision) };
    }
    const start = notAfter && (await findRevision(workspace.root, notAfter));
    const starts = start ? [start] : [];
    for (const branch of [...mainBranches, ...starts]) {
      const shared = await tryGit(workspace.root, ["merge-base", "--octopus", branch, "HEAD", ...starts]);
      const commit = shared.stdout.trim();
      if (commit) return { history, commit, name: shortName(commit) + (branch === start ? "" : ` of ${branch}`) };
    }
    throw new GateError(`the checkout shares no commit with ${listed(mainBranches, "or")}`);
  });
}

/** A base that someone has just typed, and that names nothing, is a slip. */
export async function refuseUnknownBase(folder: string, revision: string): Promise<void> {
  // Opening the workspace says what is wrong with the folder.
  if (!existsSync(folder)) return;
  const refusal = (reason: string): Error => new UsageError(`--base is ${JSON.stringify(revision)}, ${reason}`);
  if (!hasGit() || !findGitRoot(folder)) throw refusal("but that needs git and a repository.");
  if (await findRevision(folder, revision)) return;
  const refs = await tryGit(folder, ["for-each-ref", "--sort=-committerdate", "--format=%(refname:lstrip=2)"]);
  if (refs.code !== 0) return;
  const names = refs.stdout.split("\n").filter(Boolean);
  const [, name = "", steps] = /^(.*?)((?:[~^]|@\{).*)?$/.exec(revision) ?? [];
  if (steps && (await findRevision(folder, name))) throw refusal("but the checkout's history does not reach that.");
  const near = nearMatch(name, ["HEAD", ...names, ...names.map((each) => each.replace(/^origin\//, ""))]);
  const others = names.length > 0 ? ` The checkout has ${firstOf(names, shownBranches)}.` : "";
  throw refusal(`which names no commit.${near && near !== name ? ` Did you mean "${near}${steps ?? ""}"?` : others}`);
}
