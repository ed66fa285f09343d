import { type Finding, placeOf } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { cancellation } from "../../system/processes/cancel.js";
import type { Target } from "../api/target.js";
import type { Nearness } from "../runner/annotations.js";
import { print } from "../runner/log-text.js";
import { type Change, openChange } from "./baseline.js";
import { type Diff, diffCommits, oldLine, touches } from "./diff.js";
import { pullRequestFiles } from "./pull-files.js";

/** Relates the checkout's lines to those that GitHub shows. */
export interface Placement {
  /** The commit that was checked, as the server knows it. */
  readonly commit: string;
  /** The commit that the verdict is about. For a pull request's merge, that is its head. */
  readonly subject: string;
  /** From `subject` to the checkout. Empty when they are one, and absent when that is not known. */
  readonly fromHead?: Diff;
  /** From the change's base to the checkout. Absent when it is not known, or was not asked for. */
  readonly fromBase?: Diff;
}

/** It never rejects: what cannot be found out is left out. A run with nothing to place fetches nothing. */
export async function findPlacement(
  findings: readonly Finding[],
  root: string,
  target: Target,
  needsBase: boolean,
): Promise<Placement> {
  const { event, token } = target;
  const change = openChange(root, event, token);
  const { commit, published, subject, mergedInto, hasLanded } = await change.checkout();
  const commits = { commit: published, subject };
  if (cancellation.aborted || findings.every(({ file }) => file === undefined)) return commits;
  const toCheckout = (older: string): Promise<Diff> => diffFrom(older, commit, change);
  const fromHead = await (mergedInto && !hasLanded ? toCheckout(subject) : Promise.resolve(new Map())).catch(
    (error: unknown) => {
      print(`Annotations are on the merge commit's lines, and not the head's: ${describeError(error)}.`);
      return undefined;
    },
  );
  if (!needsBase || !(event.pullRequest ?? event.push?.leaves ?? event.before)) return { ...commits, fromHead };

  const byGit = await (fromHead && change.base().then(toCheckout))?.catch(() => undefined);
  const isPullRequest = subject === event.pullRequest?.head;
  // Without either, annotations go in the report's order, and none is lost by that.
  const fromBase = byGit ?? (isPullRequest ? await pullRequestFiles(target).catch(() => undefined) : undefined);
  return { ...commits, fromHead, fromBase };
}

async function diffFrom(older: string, newer: string, change: Change): Promise<Diff> {
  const remote = await change.remote();
  await remote.obtain(older);
  return diffCommits(remote.history, older, newer);
}

export function nearness({ fromBase }: Placement, { file = "", line, endLine }: Finding): Nearness {
  const diff = fromBase?.get(file);
  if (!diff) return "elsewhere";
  return line === undefined || touches(diff, line, endLine ?? line) ? "line" : "file";
}

/** The finding as it stands on the pull request's head, where GitHub draws annotations. */
export function onHead({ fromHead }: Pick<Placement, "fromHead">, finding: Finding): Finding {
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
