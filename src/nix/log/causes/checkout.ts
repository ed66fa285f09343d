import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { statEntry } from "../../../system/files/file-state.js";
import { firstOf } from "../../../system/text/wording.js";
import { pathsIn } from "../place/mentions.js";
import type { FlakeSources, Place } from "../sources.js";
import type { Explained } from "./explained.js";
import { untracked } from "./files.js";
import { lockFileOf } from "./inputs.js";

/** What tells which files a failure has to do with. */
export interface FailureClues extends Partial<Place> {
  /** Nix's message, or the end of a build's log. */
  readonly text: string;
  /** For a build: whether a file of the repository went into it. */
  readonly isInput?: (file: string) => boolean;
}

const mostNotes = 3;
const lfsPointer = "version https://git-lfs";
const findMarkedFiles = ["grep", "-lzIE", `^(<{7} |${lfsPointer})`];
/** A flake has these only if its tree is clean. */
const revision = /'(?:rev|shortRev|revCount)' missing|\b(?:self|sourceInfo) *[.?] *(?:rev|shortRev|revCount)\b/;

/** A merge conflict in flake.lock, in the file that failed, or in a file that the failing line reads. */
export async function mergeConflict(clues: FailureClues, sources: FlakeSources): Promise<Explained | undefined> {
  const lock = lockFileOf(sources);
  const read = await filesNamedIn(failingLine(clues, sources), sources);
  for (const file of [lock, clues.file ?? sources.flakeFile, ...read]) {
    const line = conflictLine(file, sources);
    if (line === undefined) continue;
    const remedy =
      file === lock
        ? `Take either side, as with "git checkout --theirs ${lock}", run "nix flake lock", and commit the result.`
        : "Keep the lines that you want, and remove the marks.";
    return { rule: "merge-conflict", message: `${file} holds a merge conflict. ${remedy}`, file, line, column: 1 };
  }
  return undefined;
}

/** What is wrong with the checkout in the files that a failure has to do with, a sentence each. */
export async function checkoutNotes(clues: FailureClues, sources: FlakeSources): Promise<string[]> {
  const text = `${clues.text}\n${failingLine(clues, sources)}`;
  const inputs = clues.isInput ? (await sources.askGit(findMarkedFiles)).filter(clues.isInput) : [];
  const files = new Set([...(clues.file ? [clues.file] : []), ...(await filesNamedIn(text, sources)), ...inputs]);
  const notes = [...files].flatMap((file) => faultOf(file, sources) ?? []);
  for (const file of (await untrackedIn(text, sources)).slice(0, mostNotes)) {
    notes.push((await untracked(file, sources)).message);
  }
  const changed = revision.test(text) ? await sources.askGit(["diff", "--name-only", "-z", "HEAD", "--"]) : [];
  if (changed.length > 0) {
    notes.unshift(
      `The flake has no revision, as the tree is dirty with changes to ${firstOf(changed, 5)}. ` +
        'Commit or undo them before this step, or read "self.rev or self.dirtyRev".',
    );
  }
  return notes.slice(0, mostNotes);
}

function faultOf(file: string, sources: FlakeSources): string | undefined {
  const path = join(sources.flake.root, file);
  const entry = statEntry(path);
  if (!entry) return `${file} is tracked by Git, but is missing from this checkout.`;
  if (entry.isSymbolicLink() && !existsSync(path)) return `${file} is a link to a file that is not there.`;
  if (entry.isDirectory() && !existsSync(join(path, ".git"))) {
    return `${file} is a Git submodule that is not checked out. Give actions/checkout "submodules: recursive".`;
  }
  const text = sources.read(file)?.text ?? "";
  if (text.startsWith("\0GITCRYPT")) return `${file} is still encrypted. Run "git-crypt unlock" before this step.`;
  if (text.startsWith(lfsPointer)) {
    return `${file} is only a Git LFS pointer. Give actions/checkout "lfs: true", or run "git lfs pull".`;
  }
  const line = conflictLine(file, sources);
  return line === undefined ? undefined : `${file} holds a merge conflict, from line ${line}.`;
}

function conflictLine(file: string, sources: FlakeSources): number | undefined {
  const source = sources.read(file);
  const start = source?.text.search(/^<{7}(?!\S)/m) ?? -1;
  const isClosed = source && start >= 0 && /^>{7}(?!\S)/m.test(source.text.slice(start));
  return isClosed ? source.position(start).line : undefined;
}

function failingLine({ file, line }: FailureClues, sources: FlakeSources): string {
  return (file && line && sources.read(file)?.line(line)) || "";
}

function wordsIn(text: string): Set<string> {
  return new Set(text.match(/[^\s/'"`‘’“”:;,()[\]{}]+/g)?.map((word) => word.replace(/\.$/, "")));
}

/** A tool prints a file's path from a folder of its own, and the store puts a hash in front, so the name has to do. */
async function filesNamedIn(text: string, sources: FlakeSources): Promise<string[]> {
  const words = wordsIn(text.replace(/\b[0-9a-z]{32}-/g, ""));
  return (await sources.files()).filter((file) => words.has(basename(file)));
}

/** A flake that lists a folder takes `hosts/db.nix` for the attribute `db`, which is then all that Nix misses. */
async function untrackedIn(text: string, sources: FlakeSources): Promise<string[]> {
  if (sources.flake.entry !== undefined) return [];
  const words = wordsIn(text);
  const attributes = new Set(pathsIn(text.split("\n", 1)[0] ?? "").flat());
  const files = await sources.askGit(["ls-files", "--others", "--exclude-standard", "-z"]);
  return files.filter((file) => {
    if (basename(file) === "default.nix") return attributes.has(basename(dirname(file)));
    return words.has(basename(file)) || (file.endsWith(".nix") && attributes.has(basename(file, ".nix")));
  });
}
