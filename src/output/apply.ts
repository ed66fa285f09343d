import { chmodSync, lstatSync, mkdirSync, renameSync, rmdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileChange, Outcome } from "../report/report.js";
import { cancellation } from "../system/cancel.js";
import { describeError, GateError } from "../system/errors.js";
import { type FileState, isSameState, readFileState } from "../system/file-state.js";
import { allChanges } from "./fixes.js";
import { inert } from "./style.js";

/** One fix can uncover or displace another. A generator that never settles must not keep us for ever. */
const maxRounds = 3;

/** Fixes what `check` finds, and gives the outcome for the files as they are left. */
export async function fixUntilSettled(check: () => Promise<Outcome>): Promise<Outcome> {
  let outcome = await check();
  // After a pass the scripts have run, and must not run twice.
  for (let round = 0; round < maxRounds && outcome.report.result === "failed" && !cancellation.aborted; round++) {
    const changes = allChanges(outcome);
    if (changes.length === 0) break;
    applyChanges(outcome.root, changes);
    for (const { file } of changes) process.stderr.write(`Fixed ${inert(file)}\n`);
    outcome = await check();
  }
  return outcome;
}

/** Writes the changes into the checkout. It refuses them all if a file was edited after it was checked. */
function applyChanges(root: string, changes: readonly FileChange[]): void {
  const edited = changes.find(({ file, before }) => !isSameState(before, readFileState(join(root, file))));
  if (edited) throw new GateError(`Nothing was fixed, as ${edited.file} changed during the run. Run it again.`);
  // Deletions go first, as a folder may take a file's place.
  for (const { file, after } of changes.toSorted((a, b) => Number(Boolean(a.after)) - Number(Boolean(b.after)))) {
    try {
      if (after) replace(join(root, file), after);
      else rmSync(join(root, file));
    } catch (error) {
      throw new GateError(`Cannot fix ${file}: ${describeError(error)}`);
    }
  }
}

/** By renaming, so that a full disk or a signal leaves the old file whole. */
function replace(path: string, { content, mode }: FileState): void {
  const old = lstatSync(path, { throwIfNoEntry: false });
  const draft = join(dirname(path), `.nixgate-fix-${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    if (mode === "120000") symlinkSync(content, draft);
    else writeFileSync(draft, content, { flag: "wx", mode: mode === "100755" ? 0o777 : 0o666 });
    if (old?.isFile() && mode !== "120000") chmodSync(draft, keptPermissions(old.mode, mode === "100755"));
    if (old?.isDirectory()) rmdirSync(path);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function keptPermissions(old: number, executable: boolean): number {
  if (Boolean(old & 0o100) === executable) return old;
  return executable ? old | ((old & 0o444) >> 2) : old & ~0o111;
}
