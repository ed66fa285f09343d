import { join } from "node:path";
import { type Difference, differences } from "../../report/differences.js";
import { readFileState, statEntry } from "../../system/files/file-state.js";
import type { BaseTree } from "../../workspace/baseline.js";

/** One block of changed lines. `from` and `newFrom` count from 0. */
export interface ChangedLines extends Difference {
  readonly file: string;
  readonly oldFile: string;
  readonly gone: readonly string[];
  readonly come: readonly string[];
}

/** In bytes. A larger file is data, and nobody wrote its lines. */
const largestWritten = 256 << 10;

/** Undefined unless it is a text file that a person may have written. */
export function readWritten(path: string): string | undefined {
  const content = (statEntry(path)?.size ?? 0) <= largestWritten ? readFileState(path)?.content : undefined;
  return !content || content.includes(0) ? undefined : content.toString();
}

/** The changed lines of the text files that people write. A file that is only renamed has none. */
export async function findChangedLines(base: BaseTree, root: string): Promise<ChangedLines[]> {
  const linesOf = (path: string): string[] => readWritten(path)?.split(/\r?\n/) ?? [];
  const oldNames = new Map([...base.renames].map(([from, to]) => [to, from]));
  const files = (await base.changedFiles()).filter(
    (file) => !base.renames.has(file) && !/\.lock$|-lock\.json$/.test(file),
  );
  return files.flatMap((file) => {
    const oldFile = oldNames.get(file) ?? file;
    const [before, after] = [linesOf(join(base.root, oldFile)), linesOf(join(root, file))];
    return differences(before, after).map((each) => {
      return {
        ...each,
        file,
        oldFile,
        gone: before.slice(each.from, each.to),
        come: after.slice(each.newFrom, each.newTo),
      };
    });
  });
}
