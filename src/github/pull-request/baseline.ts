import type { Settings } from "../../settings/settings.js";
import { type Baseline, checkOutBase } from "../../workspace/baseline.js";
import { shortName } from "../../workspace/history.js";
import type { Workspace } from "../../workspace/workspace.js";
import { readEvent } from "../runner/event.js";
import { Checkout } from "./checkout.js";

/** The base of the pull request, merge group or push that started the workflow. */
export function eventBaseline(workspace: Workspace, settings: Settings): Promise<Baseline> {
  return checkOutBase(workspace, async () => {
    const checkout = await Checkout.open(workspace.root, readEvent(), settings.githubToken);
    const commit = await checkout.base();
    return { history: checkout.history, commit, name: shortName(commit) };
  });
}
