import { debug } from "../../system/debug.js";
import { GateError } from "../../system/errors.js";
import { tryGit } from "../../system/git/git.js";
import { shortName } from "../../workspace/history.js";
import type { PullRequest, WorkflowEvent } from "../runner/event.js";
import type { Checkout } from "./checkout.js";
import { type Remote, reach } from "./remote.js";

const notTheEvents = "the checkout is not the commit that started the workflow";

/** The commit that the checkout's change builds on. It rejects with the reason if there is none. */
export async function findBase(checkout: Checkout, event: WorkflowEvent, remote: Remote): Promise<string> {
  const { name, pullRequest, push, before } = event;
  if (pullRequest) return pullRequestBase(checkout, pullRequest, event, remote);
  // A topic branch answers for all that it would bring to the default branch, as its pull request does.
  if (push?.leaves && !push.isProtected) return whereBranchLeft(push.leaves, checkout, event, remote);
  // Not every forge says that a push was forced, so the history is asked.
  if (before && (await remote.isAncestor(before, checkout.published))) return before;
  const isEvents = checkout.published === event.commit;
  if (before) debug(`${shortName(before)}, the event's "before", is no ancestor of the checkout, so it is no base`);
  if (before && !isEvents) throw new GateError(notTheEvents);
  if (push?.leaves) return whereBranchLeft(push.leaves, checkout, event, remote);
  if (!push) throw new GateError(`the event "${name}" has none`);
  throw new GateError(push.isForced || before ? "this is a force-push" : "this is the first push of its branch or tag");
}

async function whereBranchLeft(
  branch: string,
  { published }: Checkout,
  event: WorkflowEvent,
  remote: Remote,
): Promise<string> {
  // The checkout's own copy of the branch comes second: on a runner that is kept, it may be old.
  const inCheckout = async (): Promise<string> =>
    (await tryGit(remote.root, ["merge-base", `refs/remotes/origin/${branch}`, published])).stdout.trim();
  const fetched = await remote
    .forkPointOn(branch, published)
    .catch(async (error: unknown) => (await inCheckout()) || Promise.reject(error));
  const found = fetched ?? (await inCheckout());
  if (!found) throw new GateError(`the branch shares no commit with ${branch} within ${reach}`);
  if (found === published && published !== event.commit) throw new GateError(notTheEvents);
  return found;
}

async function pullRequestBase(
  { published, subject, mergedInto, hasLanded }: Checkout,
  pull: PullRequest,
  event: WorkflowEvent,
  remote: Remote,
): Promise<string> {
  // The event's own base may be older than the one that was merged.
  if (mergedInto) return mergedInto;
  if (hasLanded) return beforeLanding(published, pull, remote);
  if (subject !== pull.head) {
    // A branch that is checked out by its name may have had another push since the event.
    const isLaterHead =
      !pull.isMerged && published !== event.commit && (await remote.forkPoint(pull.head, published)) === pull.head;
    if (!isLaterHead) throw new GateError("the checkout is not the pull request");
  }
  return whereHeadLeft(pull, published, remote);
}

async function whereHeadLeft({ base, head, isMerged }: PullRequest, commit: string, remote: Remote): Promise<string> {
  if (!base) throw new GateError("the event names no base commit");
  const found = await remote.forkPoint(base, commit);
  if (!found) throw new GateError(`the pull request shares no commit with ${shortName(base)} within ${reach}`);
  if (isMerged && found === head) throw new GateError("the event's base has the pull request in it already");
  return found;
}

/**
 * The base branch before a squash or a rebase. The event does not say which it was, but a rebase keeps each commit's
 * author, date and message, and a squash makes one new commit.
 */
async function beforeLanding(landed: string, pull: PullRequest, remote: Remote): Promise<string> {
  const own = await remote.commitsSince(await whereHeadLeft(pull, pull.head, remote), pull.head);
  const branch = await remote.firstParents(landed, own.length + 1);
  const identities = new Set(own.map(({ identity }) => identity));
  const rebased = branch.findIndex(({ identity }) => !identities.has(identity));
  const base = branch.at(rebased < 0 ? -1 : Math.max(rebased, 1))?.commit;
  if (!base || base === landed) throw new GateError(`${shortName(landed)} has no parent`);
  return base;
}
