import { resolve } from "node:path";
import { tryGit } from "../../system/git/git.js";
import { once } from "../../system/once.js";
import { withCommas } from "../../system/text/wording.js";
import { type GitSettings, History, type LoggedCommit } from "../../workspace/history.js";
import type { WorkflowEvent } from "../runner/event.js";

/** How far back to look, in turn, for the commit where two lines of history part. */
const depths = [32, 256, 2048] as const;
export const reach = `${withCommas(Math.max(...depths))} commits`;

/** The repository on the server. Commits that a shallow clone lacks are fetched from it on demand. */
export class Remote {
  /** Kept apart from `history`, where a commit that came without its files would keep them from being sent. */
  private readonly ancestry = once(() => History.open(this.root, "commits"));

  private constructor(
    readonly history: History,
    readonly root: string,
    private readonly event: WorkflowEvent,
    private readonly token: string | undefined,
  ) {}

  static async open(root: string, event: WorkflowEvent, token: string | undefined): Promise<Remote> {
    return new Remote(await History.open(root), root, event, token);
  }

  /** Makes sure that the commit's files are at hand. */
  async obtain(commit: string): Promise<void> {
    if (!(await this.history.has(commit))) await this.fetch(this.history, [commit], 1);
  }

  /** Where `commit` left the branch, as that is on the server now. */
  async forkPointOn(branch: string, commit: string): Promise<string | undefined> {
    const ancestry = await this.ancestry();
    await this.fetch(ancestry, [`refs/heads/${branch}`, commit], depths[0]);
    return this.forkPoint((await ancestry.git(["rev-parse", "FETCH_HEAD"])).stdout.trim(), commit, depths.slice(1));
  }

  /** Where `commit` left `other`. Undefined when that is out of reach. */
  async forkPoint(other: string, commit: string, steps: readonly number[] = depths): Promise<string | undefined> {
    const ancestry = await this.ancestry();
    let found = await ancestry.mergeBase(other, commit);
    for (const depth of steps) {
      if (found?.isCertain) break;
      await this.fetch(ancestry, [other, commit], depth);
      found = await ancestry.mergeBase(other, commit);
    }
    return found?.commit;
  }

  /** Whether `commit` builds on `older`. Most pushes bring one commit, which takes no fetch to tell. */
  async isAncestor(older: string, commit: string): Promise<boolean> {
    const [header = ""] = (await tryGit(this.root, ["cat-file", "commit", commit])).stdout.split("\n\n", 1);
    if (header.split("\n").includes(`parent ${older}`)) return true;
    return older !== commit && (await this.forkPoint(older, commit)) === older;
  }

  /** The commits of a branch since `forkPoint`, which must have been found first. */
  async commitsSince(forkPoint: string, commit: string): Promise<LoggedCommit[]> {
    return (await this.ancestry()).log([commit, `^${forkPoint}`]);
  }

  /** The commit and its first parents, `amount` in all. */
  async firstParents(commit: string, amount: number): Promise<LoggedCommit[]> {
    const ancestry = await this.ancestry();
    const read = (): Promise<LoggedCommit[]> => ancestry.log(["--first-parent", `--max-count=${amount}`, commit]);
    if ((await read()).length < amount) await this.fetch(ancestry, [commit], amount);
    return read();
  }

  private async fetch(history: History, commits: readonly string[], depth: number): Promise<void> {
    const { repositoryUrl } = this.event;
    const ask = async (...args: string[]): Promise<string> => (await tryGit(this.root, args)).stdout.trim();
    const origin = await ask("remote", "get-url", "origin");
    // A partial clone must not claim its commits, or the server would leave out the files that it lacks.
    const isPartial = (await ask("config", "--bool", "remote.origin.promisor")) === "true";
    const settings: GitSettings = [
      ...this.credentials(),
      ...(isPartial ? [["fetch.negotiationAlgorithm", "noop"] as const] : []),
    ];
    const url = !origin || origin.includes(":") ? origin || repositoryUrl : resolve(this.root, origin);
    try {
      await history.fetch(url, commits, depth, settings);
    } catch (error) {
      // An origin such as git@github.com: may need a key that went with the checkout step.
      if (url.replace(/\.git$/, "") === repositoryUrl) throw error;
      await history.fetch(repositoryUrl, commits, depth, settings).catch(() => Promise.reject(error));
    }
  }

  /** Git sends the header to the token's own server only. The empty value clears one from the user's settings. */
  private credentials(): GitSettings {
    if (!this.token) return [];
    const name = `http.${this.event.serverUrl}/.extraheader`;
    return [
      [name, ""],
      [name, `Authorization: Basic ${Buffer.from(`x-access-token:${this.token}`).toString("base64")}`],
    ];
  }
}
