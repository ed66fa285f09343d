import { join } from "node:path";
import { isSameState, readFileState } from "../system/files/file-state.js";
import { byFile } from "./identity.js";
import type { StageFinding } from "./report.js";

/**
 * Notes how the findings' files are now. The result gives the findings again, without the edits of any file that has
 * changed since: they would land in the wrong places.
 */
export function watchFixes<Found extends StageFinding>(root: string, findings: readonly Found[]): () => Found[] {
  const files = [...byFile(findings.filter(({ fix, suggestion }) => fix ?? suggestion)).keys()];
  const states = files.map((file) => readFileState(join(root, file)));
  return () => {
    const changed = new Set(files.filter((file, at) => !isSameState(states[at], readFileState(join(root, file)))));
    return findings.map((found) =>
      changed.has(found.file ?? "") ? { ...found, fix: undefined, suggestion: undefined } : found,
    );
  };
}
