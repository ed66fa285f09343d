import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { readTextOrEmpty } from "../../system/files/read-text.js";

/** What the server saw. Only this job's Nix knows the server, so this is also what the job asked for. */
export interface Journal {
  /** The binary cache's files that Nix asked for, whether we had them or not. */
  readonly asked: ReadonlySet<string>;
  /** The base names of cached paths that Nix did not get, as a download behind them has changed. */
  readonly withheld: ReadonlySet<string>;
  /** The ids of packs that are evicted or damaged. */
  readonly lost: ReadonlySet<string>;
  /** Why packs could not be had, by id. */
  readonly faults: ReadonlyMap<string, string>;
}

type Line = readonly [kind: "asked" | "withheld" | "lost" | "unavailable" | "begin", subject: string, reason?: string];

const journalFile = (folder: string): string => join(folder, "journal");

export function note(folder: string, ...line: Line): void {
  try {
    appendFileSync(journalFile(folder), `${JSON.stringify(line)}\n`);
  } catch {
    // On a full disk Nix still gets its answer.
  }
}

/** The records that Nix has asked for up to now were for us, and not for the job. */
export function noteJobBegins(folder: string): void {
  note(folder, "begin", "");
}

export function readJournal(folder: string): Journal {
  const journal = {
    asked: new Set<string>(),
    withheld: new Set<string>(),
    lost: new Set<string>(),
    faults: new Map<string, string>(),
  };
  for (const [kind, subject, reason] of readTextOrEmpty(journalFile(folder)).split("\n").flatMap(parseLine)) {
    if (kind === "begin") journal.asked = new Set([...journal.asked].filter((file) => !file.endsWith(".narinfo")));
    if (kind === "asked" || kind === "withheld" || kind === "lost") journal[kind].add(subject);
    if (reason) journal.faults.set(subject, reason);
  }
  return journal;
}

function parseLine(text: string): Line[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}
