import { tryGit } from "../../system/git/git.js";
import type { PullRequest, WorkflowEvent } from "../runner/event.js";

/** What the job has checked out, which need not be what the event is about. */
export interface Checkout {
  /** HEAD. */
  readonly commit: string;
  /** HEAD without the commits that earlier steps made, which the server does not know. */
  readonly published: string;
  /** The commit that the verdict is about, and that check runs go on. */
  readonly subject: string;
  /** Set when this is the pull request merged into its base: the commit that it was merged into. */
  readonly mergedInto?: string;
  /** Whether this is the commit that a merged pull request left on its base branch. */
  readonly hasLanded?: boolean;
}

interface Commit {
  readonly parents: readonly string[];
  readonly message: string;
}

/** The commit that the event is about. A pull request shows the check runs of its head, and not those of the merge. */
export function eventSubject({ name, commit, pullRequest }: WorkflowEvent): string {
  // pull_request_target runs on the base, and a verdict on that is none on the head.
  return pullRequest && !pullRequest.isMerged && name !== "pull_request_target" ? pullRequest.head : commit;
}

/** Reads the checkout, and fetches nothing. Without git, it is taken for what actions/checkout gives by default. */
export async function readCheckout(root: string, event: WorkflowEvent): Promise<Checkout> {
  const ask = async (...args: string[]): Promise<string> =>
    (await tryGit(root, args).catch(() => undefined))?.stdout.trim() ?? "";
  const resolve = (name: string): Promise<string> => ask("rev-parse", "--quiet", "--verify", name);
  const [commit, unpublished] = await Promise.all([
    resolve("HEAD"),
    ask("rev-list", "--first-parent", "--ignore-missing", "HEAD", "--not", "--remotes", "FETCH_HEAD", "--"),
  ]);
  if (!commit) return { commit: event.commit, published: event.commit, subject: eventSubject(event) };
  const isKnown = !unpublished || commit === event.commit || commit === event.pullRequest?.head;
  const published = isKnown ? commit : (await resolve(`${unpublished.split("\n").at(-1)}^`)) || commit;
  if (!event.pullRequest) return { commit, published, subject: published };

  // Read from the commit itself, since to other commands the one commit of a shallow clone has no parents.
  const read = async (name: string): Promise<Commit> => {
    const [header = "", message = ""] = (await ask("cat-file", "commit", name)).split("\n\n", 2);
    return { parents: header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [], message };
  };
  // An earlier step may have made the merge itself.
  const [ownBase, ownHead] = commit === published ? [] : (await read(commit)).parents;
  if (ownHead === event.pullRequest.head) return { commit, published, subject: ownHead, mergedInto: ownBase };
  return relate({ commit, published, subject: published }, await read(published), event.pullRequest, event);
}

function relate(checkout: Checkout, { parents, message }: Commit, pull: PullRequest, event: WorkflowEvent): Checkout {
  const { commit, published } = checkout;
  if (published === pull.head) return checkout;
  const [base, head] = parents.length === 2 ? parents : [];
  const isEvents = published === event.commit;
  const isBaseBranch = isEvents && event.name === "pull_request_target";
  if (pull.isMerged && (published === pull.mergeCommit || (isEvents && (!isBaseBranch || head === pull.head)))) {
    return { ...checkout, hasLanded: true, mergedInto: head === pull.head ? base : undefined };
  }
  // GitHub's test merge may be of an older or a newer head than the event names.
  const isTestMerge = head === pull.head || (!isBaseBranch && (isEvents || message === `Merge ${head} into ${base}`));
  if (head && isTestMerge) return { ...checkout, subject: head, mergedInto: base };
  // Commits that an earlier step made, as by a rebase, stand for the pull request.
  return commit === published || isBaseBranch ? checkout : { ...checkout, subject: pull.head };
}
