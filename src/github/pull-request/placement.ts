import { type Finding, placeOf } from "../../report/report.js";
import { cancellation } from "../../system/cancel.js";
import { describeError } from "../../system/errors.js";
import { tryGit } from "../../system/git.js";
import type { Target } from "../api/target.js";
import { type Nearness, overflowCount } from "../runner/annotations.js";
import { print } from "../runner/log-text.js";
import { Checkout } from "./checkout.js";
import { type Diff, diffCommits, oldLine, touches } from "./diff.js";
import { pullRequestFiles } from "./pull-files.js";

/** Relates the checkout's lines to those that GitHub shows. */
export interface Placement {
  /** The commit that was checked. */
  readonly commit: string;
  /** From the pull request's head to the checkout. Empty when they are one, and absent when that is not known. */
  readonly fromHead?: Diff;
  /** From the change's base to the checkout. It is only looked up when annotations are short. */
  readonly fromBase?: Diff;
}

/** It never rejects: what cannot be found out is left out. A run with nothing to place fetches nothing. */
export async function findPlacement(findings: readonly Finding[], root: string, target: Target): Promise<Placement> {
  const { event, token } = target;
  const head = await tryGit(root, ["rev-parse", "--quiet", "--verify", "HEAD"]).catch(() => undefined);
  const commit = head?.stdout.trim() || event.commit;
  if (cancellation.aborted || findings.every(({ file }) => file === undefined)) return { commit };
  const isChange = event.pullRequest ?? event.before;
  const checkout = isChange ? await Checkout.open(root, event, token).catch(() => undefined) : undefined;
  const fromHead = await diffFromHead(checkout, event.pullRequest?.head).catch((error: unknown) => {
    print(`Annotations are on the merge commit's lines, and not the head's: ${describeError(error)}.`);
    return undefined;
  });
  if (overflowCount(findings) === 0) return { commit, fromHead };

  const byGit = checkout && fromHead && checkout.base().then((base) => diffCommits(checkout.history, base, commit));
  // Without either, annotations go in the report's order, and none is lost by that.
  const fromBase = (await byGit?.catch(() => undefined)) ?? (await pullRequestFiles(target).catch(() => undefined));
  return { commit, fromHead, fromBase };
}

async function diffFromHead(checkout: Checkout | undefined, head: string | undefined): Promise<Diff> {
  if (!checkout?.isMerge || !head) return new Map();
  await checkout.obtain(head);
  return diffCommits(checkout.history, head, checkout.history.head);
}

export function nearness({ fromBase }: Placement, { file = "", line, endLine }: Finding): Nearness {
  const diff = fromBase?.get(file);
  if (!diff) return "elsewhere";
  return line === undefined || touches(diff, line, endLine ?? line) ? "line" : "file";
}

/** The finding as it stands on the pull request's head, where GitHub draws annotations. */
export function onHead({ fromHead }: Placement, finding: Finding): Finding {
  const { file = "", line, endLine = line ?? 0 } = finding;
  const diff = fromHead?.get(file);
  if (!diff) return finding;
  const moved = { ...finding, file: diff.oldName ?? file };
  if (line === undefined) return moved;
  const lines = diff.oldName ? { line: oldLine(diff, line), endLine: oldLine(diff, endLine) } : {};
  if (!touches(diff, line, line)) return { ...moved, ...lines };
  const message = `${finding.message}\nThis line comes from the base branch. After the merge it is ${placeOf(finding)}.`;
  return { ...moved, ...lines, message, column: undefined, endColumn: undefined };
}
