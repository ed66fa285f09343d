import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** Larger files are data. */
const largestProgram = 1 << 20;

/** The files that may be programs in another language than Nix, read one at a time. */
export function* programTexts(root: string, files: readonly string[]): Generator<{ file: string; text: string }> {
  for (const file of files) {
    const path = join(root, file);
    if (!/\.(?:nix|md)$/.test(file) && statSync(path).size <= largestProgram)
      yield { file, text: readFileSync(path, "utf8") };
  }
}
