import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { once } from "../../system/once.js";
import { type Baseline, checkOutBase, findRevision, nameOfBase } from "../../workspace/baseline.js";
import { shortName } from "../../workspace/history.js";
import type { Workspace } from "../../workspace/workspace.js";
import { readEvent, type WorkflowEvent } from "../runner/event.js";
import { findBase } from "./base.js";
import { type Checkout, readCheckout } from "./checkout.js";
import { Remote } from "./remote.js";

/** The change that the job checks. Each part is worked out when it is first asked for. */
export interface Change {
  checkout(): Promise<Checkout>;
  remote(): Promise<Remote>;
  /** The commit that it builds on, with its files at hand. It rejects with the reason if there is none. */
  base(): Promise<string>;
}

const opened = new Map<string, Change>();

/** There is one for each root, so that the baseline and the annotations share what was fetched. */
export function openChange(root: string, event: WorkflowEvent, token: string | undefined): Change {
  const change: Change = opened.get(root) ?? {
    checkout: once(() => readCheckout(root, event)),
    remote: once(() => Remote.open(root, event, token)),
    base: once(async () => {
      const remote = await change.remote();
      const commit = await findBase(await change.checkout(), event, remote);
      await remote.obtain(commit);
      return commit;
    }),
  };
  opened.set(root, change);
  return change;
}

/** What `base` names, or else the base of the pull request, merge group or push that started the workflow. */
export function eventBaseline(workspace: Workspace, settings: Settings): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const change = openChange(workspace.root, readEvent(), settings.githubToken);
    const { base } = settings;
    const commit = await (base === undefined ? change.base() : obtainRevision(base, await change.remote()));
    const name = base === undefined ? shortName(commit) : nameOfBase(commit, base);
    return { history: (await change.remote()).history, commit, name };
  });
}

/** A shallow clone has neither other branches nor its own parents, so `main` and `HEAD~2` are fetched. */
async function obtainRevision(revision: string, remote: Remote): Promise<string> {
  const ask = async (...args: string[]): Promise<string> => (await remote.history.git(args)).stdout;
  const known = await findRevision(remote.root, revision);
  const [, child, steps] = /^(.+)(?:\^|~(\d{0,2}))$/.exec(revision) ?? [];
  if (known) {
    await remote.obtain(known);
    return known;
  }
  if (child) {
    let commit = await obtainRevision(child, remote);
    for (let left = Number(steps || 1); left > 0; left--) {
      const parent = /^tree \w+\nparent (\w+)/.exec(await ask("cat-file", "commit", commit))?.[1];
      if (!parent) throw new GateError(`"base" names ${revision}, and ${shortName(commit)} has no parent`);
      await remote.obtain(parent);
      commit = parent;
    }
    return commit;
  }
  const name = revision.replace(/^origin\//, "");
  const refusal = new GateError(`"base" names ${revision}, which is neither in the checkout nor could be fetched`);
  if (!/^\w[^\s:*]*$/.test(name)) throw refusal;
  await remote.obtain(name).catch(() => Promise.reject(refusal));
  return (await ask("rev-parse", /^[0-9a-f]{40,}$/.test(name) ? name : "FETCH_HEAD^{commit}")).trim();
}
