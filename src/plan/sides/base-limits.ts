import { homedir } from "node:os";
import { join } from "node:path";
import { placeInRepository } from "../../evaluator/copies.js";
import { isImpure, type NixTree } from "../../evaluator/tree.js";
import { readRegular } from "../../nix/log/sources.js";
import { GateError } from "../../system/errors.js";
import { git, nulSeparated } from "../../system/git/git.js";
import { stoppable } from "../../system/processes/cancel.js";
import { duration } from "../../system/text/wording.js";
import type { Baseline, BaseTree } from "../../workspace/baseline.js";
import { isCheckedOut } from "../../workspace/changes.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Evaluating } from "../planned.js";

/** The base gets this long, and on top of it some times what the change's own evaluation takes. */
const [leastMs, timesTheChange] = [60_000, 4];

/** Turns a base that would make any change look like none into no base. */
export async function usableBase(base: Baseline, workspace: Workspace, head: NixTree): Promise<Baseline> {
  if ("unavailable" in base) return base;
  if ((await isCheckedOut(base.commit, workspace)) && (await base.changedFiles()).length === 0)
    return { unavailable: `${base.name} is the commit itself` };
  const mention = isImpure(head) ? await findPathIntoCheckout(base, workspace.root) : undefined;
  return mention ? { unavailable: `it would read the change's own files, as ${mention}` } : base;
}

/** Variables and flags can be pointed at the base's copy. A path that is written out cannot. */
async function findPathIntoCheckout(base: BaseTree, checkout: string): Promise<string | undefined> {
  for (const file of nulSeparated(await git(base.root, ["ls-files", "-z", "--", "*.nix"]))) {
    const code = readRegular(join(base.root, file))?.replace(/^\s*#.*/gm, "") ?? "";
    const paths = code.match(/(?<=^|[\s"'(=[])~?(?:\/[\w.+-]+)+/gm) ?? [];
    const path = paths.find((each) => placeInRepository(each.replace("~", homedir()), checkout) !== undefined);
    if (path) return `${file} names ${path}`;
  }
  return undefined;
}

/** Gives up on a base whose evaluation does not end, as the change may be the one that mends it. */
export async function withinTimeLimit<Result>(
  base: BaseTree,
  head: Evaluating,
  work: () => Promise<Result>,
): Promise<Result> {
  const limit = new AbortController();
  let [timer, grantedMs]: [NodeJS.Timeout | undefined, number] = [undefined, 0];
  const extend = (): void => {
    const moreMs = leastMs + timesTheChange * head.evaluator.workedMs() - grantedMs;
    if (moreMs < 1000) {
      limit.abort(new GateError(`the evaluation of the base was stopped after ${duration(grantedMs / 1000)}`));
      return;
    }
    grantedMs += moreMs;
    timer = setTimeout(extend, moreMs);
  };
  extend();
  const tell = (): void => timer && head.showWait(`waiting for the evaluation of the base, ${base.name}`);
  head.evaluated.then(tell, () => {});
  try {
    return await stoppable(limit.signal, work);
  } finally {
    clearTimeout(timer);
    timer = undefined;
    head.showWait("");
  }
}
