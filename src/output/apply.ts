import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { FileChange } from "../report/report.js";
import { describeError, GateError } from "../system/errors.js";
import { type FileState, isSameState, readFileState, statEntry } from "../system/files/file-state.js";

/** Writes the changes into the checkout. It refuses them all if a file was edited after it was checked. */
export function applyChanges(root: string, changes: readonly FileChange[]): void {
  const edited = changes.find(({ file, before }) => !isSameState(before, readFileState(join(root, file))));
  if (edited) throw new GateError(`Nothing was fixed, as ${edited.file} changed during the run. Run it again.`);
  // Deletions go first, as a folder may take a file's place.
  for (const { file, after } of changes.toSorted((a, b) => Number(Boolean(a.after)) - Number(Boolean(b.after)))) {
    try {
      if (after) replace(join(root, file), after);
      else fs.rmSync(join(root, file));
    } catch (error) {
      throw new GateError(`Cannot fix ${file}: ${describeError(error)}`);
    }
  }
}

/** By renaming, so that a full disk or a signal leaves the old file whole. */
function replace(path: string, { content, mode }: FileState): void {
  const old = statEntry(path);
  const oldFile = old?.isFile() && mode !== "120000" ? old : undefined;
  const draft = join(dirname(path), `.nixgate-fix-${process.pid}`);
  makeFolder(dirname(path));
  try {
    if (mode === "120000") fs.symlinkSync(content, draft);
    else fs.writeFileSync(draft, content, { flag: "wx", mode: mode === "100755" ? 0o777 : 0o666 });
    giveToOwner(draft, old ?? fs.statSync(dirname(path)));
    if (old?.isDirectory()) fs.rmdirSync(path);
    // A new file would leave the other hard links with the old text.
    if (oldFile && oldFile.nlink > 1) overwrite(path, content);
    else fs.renameSync(draft, path);
    const permissions = oldFile && keptPermissions(oldFile.mode, mode === "100755");
    if (permissions && permissions !== fs.statSync(path).mode) fs.chmodSync(path, permissions);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** The file grows first, which is where a full disk would stop it, and only then is its text replaced. */
function overwrite(path: string, content: Buffer): void {
  const { size } = fs.statSync(path);
  try {
    fs.appendFileSync(path, content.subarray(size));
  } catch (error) {
    fs.truncateSync(path, size);
    throw error;
  }
  fs.writeFileSync(path, content, { flag: "r+" });
  fs.truncateSync(path, content.length);
}

function makeFolder(path: string): void {
  if (fs.existsSync(path)) return;
  makeFolder(dirname(path));
  fs.mkdirSync(path);
  giveToOwner(path, fs.statSync(dirname(path)));
}

/** What root writes in a user's checkout must stay that user's to edit. */
function giveToOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.lchownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

function keptPermissions(old: number, executable: boolean): number {
  if (Boolean(old & 0o100) === executable) return old;
  return executable ? old | ((old & 0o444) >> 2) : old & ~0o111;
}
