import { join } from "node:path";
import { applyChanges } from "../output/apply.js";
import { allChanges } from "../output/fixes.js";
import type { FileChange } from "../report/report.js";
import { readFileState } from "../system/files/file-state.js";
import { cancellation } from "../system/processes/cancel.js";
import { count, firstOf } from "../system/text/wording.js";
import type { Round } from "./check.js";
import { isInHook } from "./hook.js";
import { foldersAbove, stageFiles } from "./staged.js";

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
    applyChanges(round.checkout, round.unstaged ? safe.map((change) => forCheckout(change, round.checkout)) : safe);
    const files = safe.map(({ file }) => file);
    for (const file of files) say(`Fixed ${file}`);
    // A hook manager puts unstaged work aside as a patch against the index, which might not apply to a changed one.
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

/** git may keep a file with other line ends or another mode than it has on disk. A fix leaves those as they are. */
function forCheckout(change: FileChange, checkout: string): FileChange {
  const { file, before, after } = change;
  const onDisk = readFileState(join(checkout, file));
  if (!before || !onDisk) return change;
  const withLineEnds = (content: Buffer, end: string): Buffer =>
    Buffer.from(content.toString("latin1").replace(/\r?\n/g, end), "latin1");
  if (!withLineEnds(onDisk.content, "\n").equals(withLineEnds(before.content, "\n"))) return change;
  if (!after) return { file, before: onDisk, after };
  const end = onDisk.content.includes("\r\n") ? "\r\n" : "\n";
  const content = onDisk.content.equals(before.content) ? after.content : withLineEnds(after.content, end);
  return { file, before: onDisk, after: { content, mode: after.mode === before.mode ? onDisk.mode : after.mode } };
}

/** A fix that is right for the staged text may be wrong beside the unstaged text, so such a file is left alone. */
function splitChanges({ outcome, unstaged, unwatched }: Round): { safe: FileChange[]; heldBack: string[] } {
  const changes = allChanges(outcome);
  const files = changes.map(({ file }) => file);
  const partlyStaged = files.filter((file) => [file, ...foldersAbove(file)].some((name) => unstaged?.has(name)));
  const marked = files.filter((file) => unwatched?.has(file));
  const advise = (names: readonly string[], reason: string): string[] =>
    names.length > 0 ? [`--fix leaves ${firstOf(names, shownFiles)} alone ${reason}.`] : [];
  const held = new Set([...partlyStaged, ...marked]);
  return {
    safe: changes.filter(({ file }) => !held.has(file)),
    heldBack: [
      ...advise(partlyStaged, "until the unstaged changes there are staged or stashed"),
      ...advise(marked, "while marked skip-worktree or assume-unchanged"),
    ],
  };
}
