import { type Baseline, checkOutBase } from "../gate/baseline.js";
import { shortName } from "../gate/history.js";
import type { Settings } from "../gate/settings.js";
import type { Workspace } from "../gate/workspace.js";
import { Checkout } from "./checkout.js";
import { readEvent } from "./event.js";

/** The base of the pull request, merge group or push that started the workflow. */
export function eventBaseline(workspace: Workspace, settings: Settings): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const checkout = await Checkout.open(workspace.root, readEvent(), settings.githubToken);
    const commit = await checkout.base();
    return { history: checkout.history, commit, name: shortName(commit) };
  });
}
