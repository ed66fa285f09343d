import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FlakeSources } from "../../../../nix/log/sources.js";
import { GateError } from "../../../../system/errors.js";
import { Copier } from "../../../../system/files/copier.js";
import { type FileState, readFileState, statEntry } from "../../../../system/files/file-state.js";
import { temporaryFolder } from "../../../../system/files/temporary.js";
import { byteSize } from "../../../../system/text/wording.js";
import type { ChangePart, Undo } from "./parts.js";

/** Nix copies all of it to the store for each evaluation. */
const largestCopy = 200 << 20;

/** The files that Nix sees, in a temporary folder in which parts of the change can be left out. */
export class TrialCopy {
  readonly root = temporaryFolder("trial");
  private edited: readonly string[] = [];

  private constructor(private readonly checkout: string) {}

  static async of(sources: FlakeSources): Promise<TrialCopy> {
    const { root } = sources.flake;
    const files = await sources.files();
    const size = files.reduce((sum, file) => sum + (statEntry(join(root, file))?.size ?? 0), 0);
    if (size > largestCopy) throw new GateError(`the repository is larger than ${byteSize(largestCopy)}`);
    const copy = new TrialCopy(root);
    await new Copier(root, copy.root).copyAll(files);
    return copy;
  }

  /** Makes it the checkout without these parts, whatever was left out before. */
  leaveOut(parts: readonly ChangePart[]): void {
    const undone = Map.groupBy(
      parts.flatMap(({ undo }) => undo),
      ({ file }) => file,
    );
    for (const file of new Set([...this.edited, ...undone.keys()])) {
      this.write(file, afterUndoing(undone.get(file) ?? [], readFileState(join(this.checkout, file))));
    }
    this.edited = [...undone.keys()];
  }

  private write(file: string, state: FileState | undefined): void {
    const path = join(this.root, file);
    // The change may have made a folder into a link, which could lead anywhere.
    for (let folder = dirname(path); folder !== this.root; folder = dirname(folder)) {
      if (statEntry(folder)?.isDirectory() === false) throw new GateError(`the change replaces the folder of ${file}`);
    }
    rmSync(path, { force: true, recursive: true });
    if (!state) return;
    mkdirSync(dirname(path), { recursive: true });
    if (state.mode === "120000") symlinkSync(state.content, path);
    else writeFileSync(path, state.content, { mode: state.mode === "100755" ? 0o755 : 0o644 });
  }
}

function afterUndoing(steps: readonly Undo[], now: FileState | undefined): FileState | undefined {
  for (const step of steps) if (!("text" in step)) return step.state;
  return now && steps.length > 0 ? { ...now, content: Buffer.from(withEdits(now.content.toString(), steps)) } : now;
}

/** An edit inside another is left out with the text that it was in. */
export function withEdits(text: string, steps: readonly Undo[]): string {
  const edits = steps.filter((step) => "text" in step);
  // At one offset, an insertion comes first, and then the widest edit.
  const width = ({ start, end }: (typeof edits)[number]): number => end - start || text.length + 1;
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || width(b) - width(a))) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
