import type { Difference } from "../../report/differences.js";
import type { Target } from "../api/target.js";
import { type FileDiff, readHunkHeader } from "./diff.js";

/** A file as the pull request's page shows it, in the head's lines. */
export interface PullFile extends FileDiff {
  /** With their context. A comment must lie within one. Absent when the server sent no diff. */
  readonly hunks?: readonly Difference[];
  /** The text of the hunks' lines, by number. */
  readonly lines: ReadonlyMap<number, string>;
}

interface Listed {
  readonly filename: string;
  /** Absent for a large or binary file, for one that was only renamed, and on Gitea and Forgejo. */
  readonly patch?: string;
  /** How many lines were added or deleted. */
  readonly changes?: number;
  readonly status?: string;
}

/** Any of its lines may have changed. */
const withoutDiff: PullFile = { changes: [{ from: 0, to: 0, newFrom: 0, newTo: Infinity }], lines: new Map() };

/** GitHub lists at most 3,000. Empty when the event is not a pull request's. */
export async function pullRequestFiles({ event, api }: Target): Promise<Map<string, PullFile>> {
  if (!event.pullRequest) return new Map();
  const parameters = { pull_number: event.pullRequest.number };
  const files = await (await api()).list<Listed>("GET /pulls/{pull_number}/files", parameters);
  const read = ({ patch, status, changes }: Listed): PullFile =>
    patch || (status === "renamed" && changes === 0) ? readPatch(patch ?? "") : withoutDiff;
  return new Map(files.map((file) => [file.filename, read(file)]));
}

function readPatch(patch: string): PullFile {
  const hunks: Difference[] = [];
  const changes: Difference[] = [];
  const lines = new Map<number, string>();
  let [from, newFrom] = [0, 0];
  for (const line of patch.split("\n")) {
    const hunk = readHunkHeader(line);
    if (hunk) {
      hunks.push(hunk);
      ({ from, newFrom } = hunk);
    }
    if (line.startsWith("+")) changes.push({ from, to: from, newFrom, newTo: newFrom + 1 });
    if (/^[ +]/.test(line)) lines.set(++newFrom, line.slice(1));
    if (/^[ -]/.test(line)) from++;
  }
  return { hunks, changes, lines };
}
