import type { Level } from "../report/report.js";

/** A run of lines that a diff replaces. */
export interface Change {
  /** The first old line. For an insertion, the line that it goes before. */
  readonly line: number;
  readonly removed: string[];
  readonly added: string[];
}

/** One thing that a tool printed about one file. */
export interface Reported {
  /** As the tool printed it. */
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  readonly rule: string;
  readonly message: string;
  /** Without it, an error. */
  readonly level?: Level;
  readonly url?: string;
  /** The file may be a script that the build wrote from a Nix string. `quoted` is the line, if the tool showed it. */
  readonly script?: { readonly quoted?: string };
  /** How the file should change. Lines keep their line feeds. */
  readonly changes?: readonly Change[];
}

/** Finds one tool's messages among all the lines of a build's log, which are without colours. */
export type Reader = (lines: readonly string[]) => Reported[];

/** A reader for messages that fit on one line. */
export function eachLine(pattern: RegExp, report: (groups: string[]) => Reported | undefined): Reader {
  return (lines) =>
    lines.flatMap((line) => {
      const match = pattern.exec(line);
      return (match && report(match.slice(1).map((group) => group ?? ""))) ?? [];
    });
}

export function unformatted(path: string, tool: string): Reported {
  return { path, rule: "unformatted", message: `This file is not formatted as ${tool} would format it.` };
}

/** Git and Go write odd names in double quotes, with C's escapes. */
export function unquoted(name: string): string {
  if (!/^".*"$/.test(name)) return name;
  const named: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r" };
  const bytes = Buffer.from(name.slice(1, -1))
    .toString("latin1")
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (named[code] ?? code),
    );
  return Buffer.from(bytes, "latin1").toString();
}
