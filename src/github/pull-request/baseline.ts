import type { Settings } from "../../settings/settings.js";
import { once } from "../../system/once.js";
import { type Baseline, checkOutBase } from "../../workspace/baseline.js";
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

/** The base of the pull request, merge group or push that started the workflow. */
export function eventBaseline(workspace: Workspace, settings: Settings): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const change = openChange(workspace.root, readEvent(), settings.githubToken);
    const commit = await change.base();
    return { history: (await change.remote()).history, commit, name: shortName(commit) };
  });
}
