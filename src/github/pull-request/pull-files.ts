import type { Difference } from "../../report/differences.js";
import type { Target } from "../api/target.js";
import { type FileDiff, readHunkHeader } from "./diff.js";

/** A file as the pull request's page shows it, in the head's lines. */
export interface PullFile extends FileDiff {
  /** With their context. A comment must lie within one. */
  readonly hunks: readonly Difference[];
}

interface Listed {
  readonly filename: string;
  /** Absent for a large or binary file. */
  readonly patch?: string;
}

/** GitHub lists at most 3,000. Empty when the event is not a pull request's. */
export async function pullRequestFiles({ event, api }: Target): Promise<Map<string, PullFile>> {
  if (!event.pullRequest) return new Map();
  const parameters = { pull_number: event.pullRequest.number };
  const files = await (await api()).list<Listed>("GET /pulls/{pull_number}/files", parameters);
  return new Map(files.map(({ filename, patch = "" }) => [filename, readPatch(patch)]));
}

function readPatch(patch: string): PullFile {
  const hunks: Difference[] = [];
  const changes: Difference[] = [];
  let [from, newFrom] = [0, 0];
  for (const line of patch.split("\n")) {
    const hunk = readHunkHeader(line);
    if (hunk) {
      hunks.push(hunk);
      ({ from, newFrom } = hunk);
    }
    if (line.startsWith("+")) changes.push({ from, to: from, newFrom, newTo: newFrom + 1 });
    if (/^[ +]/.test(line)) newFrom++;
    if (/^[ -]/.test(line)) from++;
  }
  return { hunks, changes };
}
