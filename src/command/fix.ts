import { applyChanges } from "../output/apply.js";
import { allChanges } from "../output/fixes.js";
import type { FileChange } from "../report/report.js";
import { cancellation } from "../system/processes/cancel.js";
import { count, firstOf } from "../system/text/wording.js";
import type { Round } from "./check.js";
import { stageFiles } from "./staged.js";

/** One fix can uncover or displace another. A generator that never settles must not keep us for ever. */
const maxRounds = 3;
const shownFiles = 5;

export interface FixResult extends Round {
  /** What the user can do about the fixes that are left. */
  readonly advice: readonly string[];
}

/** For a run without `--fix`. */
export function adviseOnFixes(round: Round): FixResult {
  const { safe, heldBack } = splitChanges(round);
  const offer = safe.length > 0 ? [`Run it with --fix to correct ${count(safe.length, "file")}.`] : [];
  return { ...round, advice: [...offer, ...heldBack] };
}

/** Fixes what `check` finds, and gives the outcome for the files as they are left. */
export async function fixUntilSettled(check: () => Promise<Round>, say: (line: string) => void): Promise<FixResult> {
  let round = await check();
  // After a pass the scripts have run, and must not run twice.
  for (let done = 0; done < maxRounds && round.outcome.report.result === "failed" && !cancellation.aborted; done++) {
    const { safe, heldBack } = splitChanges(round);
    if (safe.length === 0) break;
    applyChanges(round.checkout, safe);
    const files = safe.map(({ file }) => file);
    for (const file of files) say(`Fixed ${file}`);
    if (round.unstaged && isInHook()) {
      return {
        ...round,
        advice: [`Look at the fixes in ${firstOf(files, shownFiles)}, and git add them.`, ...heldBack],
      };
    }
    if (round.unstaged) await stageFiles(round.checkout, files);
    round = await check();
  }
  return adviseOnFixes(round);
}

/**
 * A hook manager puts unstaged work aside as a patch against the index. If we changed the index, that patch might no
 * longer apply.
 */
function isInHook(): boolean {
  return Boolean(process.env.GIT_INDEX_FILE || process.env.PRE_COMMIT);
}

/** A fix that is right for the staged text may be wrong beside the unstaged text, so such a file is left alone. */
function splitChanges({ outcome, unstaged }: Round): { safe: FileChange[]; heldBack: string[] } {
  const changes = allChanges(outcome);
  const partlyStaged = changes.map(({ file }) => file).filter((file) => unstaged?.has(file));
  const advice = `--fix leaves ${firstOf(partlyStaged, shownFiles)} alone until the unstaged changes there are staged or stashed.`;
  return {
    safe: changes.filter(({ file }) => !unstaged?.has(file)),
    heldBack: partlyStaged.length > 0 ? [advice] : [],
  };
}
