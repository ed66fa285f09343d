import { resolve } from "node:path";
import { GateError } from "../../system/errors.js";
import { tryGit } from "../../system/git.js";
import { once } from "../../system/once.js";
import { type GitSettings, History, shortName } from "../../workspace/history.js";
import type { PullRequest, WorkflowEvent } from "../runner/event.js";

/** How far back to look, in turn, for the commit where a pull request left its base. */
const depths = [32, 256, 2048];
const opened = new Map<string, Promise<Checkout>>();

/** The checked-out commit's place in the change. Commits that a shallow clone lacks are fetched on demand. */
export class Checkout {
  private constructor(
    readonly history: History,
    private readonly parents: readonly string[],
    private readonly root: string,
    private readonly event: WorkflowEvent,
    private readonly token: string | undefined,
  ) {}

  /** There is one for each root, so that the baseline and the annotations share what was fetched. */
  static open(root: string, event: WorkflowEvent, token: string | undefined): Promise<Checkout> {
    const checkout =
      opened.get(root) ??
      History.open(root).then(async (history) => new Checkout(history, await history.parents(), root, event, token));
    opened.set(root, checkout);
    return checkout;
  }

  /** Whether this is the pull request merged into its base, which actions/checkout takes by default. */
  get isMerge(): boolean {
    const { pullRequest, commit } = this.event;
    const { head } = this.history;
    if (!pullRequest || head === pullRequest.head || this.parents.length !== 2) return false;
    return this.parents[1] === pullRequest.head || head === commit;
  }

  /** The commit that the change builds on, with its files at hand. It rejects with the reason if there is none. */
  readonly base = once(async (): Promise<string> => {
    const commit = await this.findBase();
    await this.obtain(commit);
    return commit;
  });

  async obtain(commit: string): Promise<void> {
    if (!(await this.history.has(commit))) await this.fetch([commit], 1);
  }

  private async findBase(): Promise<string> {
    const { name, pullRequest, before, forced } = this.event;
    // The event's own base may be older than the one that was merged.
    if (this.isMerge && this.parents[0]) return this.parents[0];
    if (pullRequest) return this.forkPoint(pullRequest);
    if (forced) throw new GateError("this is a force-push");
    if (before) return before;
    throw new GateError(
      name === "push" ? "this is the first push of its branch or tag" : `the event "${name}" has none`,
    );
  }

  private async forkPoint({ base, head }: PullRequest): Promise<string> {
    if (!base) throw new GateError("the event names no base commit");
    if (this.history.head === this.event.commit && this.event.name === "pull_request_target") {
      throw new GateError("the checkout is not the pull request");
    }
    let found = await this.history.mergeBase(base, head);
    for (const depth of depths) {
      if (found) break;
      await this.fetch([base, head], depth);
      found = await this.history.mergeBase(base, head);
    }
    if (found) return found;
    throw new GateError(`the pull request left ${shortName(base)} more than ${depths.at(-1)} commits ago`);
  }

  private async fetch(commits: readonly string[], depth: number): Promise<void> {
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
      await this.history.fetch(url, commits, depth, settings);
    } catch (error) {
      // An origin such as git@github.com: may need a key that went with the checkout step.
      if (url.replace(/\.git$/, "") === repositoryUrl) throw error;
      await this.history.fetch(repositoryUrl, commits, depth, settings).catch(() => Promise.reject(error));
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
