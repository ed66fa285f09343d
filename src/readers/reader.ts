import type { Level } from "../report/report.js";

/** A run of lines that a diff replaces. */
export interface ReplacedLines {
  /** The first old line. For an insertion, the line that it goes before. */
  readonly line: number;
  readonly removed: string[];
  readonly added: string[];
}

/** A place as a tool printed it. */
export interface LogPlace {
  readonly path: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** That line, if the tool showed it. A file whose line reads otherwise is not the one meant. */
  readonly quoted?: string | undefined;
  /** From a tool that knows no line: the name that is used there, and the function that uses it. */
  readonly use?: { readonly name: string; readonly inside: string | undefined };
}

/** One thing that a tool printed about one file. */
export interface Reported extends LogPlace {
  /** Tried in turn when the place is not in the repository, such as the callers in a stack trace. */
  readonly otherwise?: readonly LogPlace[];
  readonly rule: string;
  readonly message: string;
  /** Without it, an error. */
  readonly level?: Level;
  readonly url?: string;
  /** The file may be a script that the build wrote from a Nix string. `quoted` is the line, if the tool showed it. */
  readonly script?: { readonly quoted?: string };
  /** How the file should change. Lines keep their line feeds. */
  readonly changes?: readonly ReplacedLines[];
  /** The tool's lines that only frame or count what it reported, and so tell of no other failure. */
  readonly summary?: RegExp;
}

/** Finds one tool's messages among all the lines of a build's log, which are without colours. */
export type LogReader = (lines: readonly string[]) => Reported[];

/** A reader for messages that fit on one line. */
export function eachLine(pattern: RegExp, report: (groups: string[]) => Reported | undefined): LogReader {
  return (lines) =>
    lines.flatMap((line) => {
      const match = pattern.exec(line);
      return (match && report(match.slice(1).map((group) => group ?? ""))) ?? [];
    });
}

/** A reader for a tool that prints `summary` lines around its messages. */
export function summedUp(summary: RegExp, reader: LogReader): LogReader {
  return (lines) => reader(lines).map((report) => ({ ...report, summary }));
}

export function unformatted(path: string, tool: string): Reported {
  return { path, rule: "unformatted", message: `This file is not formatted as ${tool} would format it.` };
}

/** The lines from each one that matches `heading` up to the next, with the heading's groups. */
export function sections(lines: readonly string[], heading: RegExp): { groups: string[]; body: string[] }[] {
  const found: { groups: string[]; body: string[] }[] = [];
  for (const line of lines) {
    const match = heading.exec(line);
    if (match) found.push({ groups: match.slice(1).map((group) => group ?? ""), body: [] });
    else found.at(-1)?.body.push(line);
  }
  return found;
}

/** The lines before the first one that matches `end`. */
export function upTo(lines: readonly string[], end: RegExp): string[] {
  const at = lines.findIndex((line) => end.test(line));
  return lines.slice(0, at < 0 ? undefined : at);
}

/** The places that `pattern` finds in the lines. Its groups are the path, the line and perhaps the column. */
export function placesIn(lines: readonly string[], pattern: RegExp): LogPlace[] {
  return lines.flatMap((text) => {
    const [, path, line, column] = pattern.exec(text) ?? [];
    return path ? [{ path, line: Number(line), column: Number(column) || undefined }] : [];
  });
}

const shownLines = 12;
const shownLength = 300;

/** Lines of a log as a message: without blank ones or their common indent, and no more than can be read at a glance. */
export function excerpt(lines: readonly string[]): string {
  const filled = lines.filter((line) => line.trim());
  const shown = filled.slice(0, shownLines);
  const indent = Math.min(...shown.map((line) => line.search(/\S/)));
  const texts = shown.map((line) => [...line.slice(indent).trimEnd()]);
  const cut = texts.map((text) => text.slice(0, shownLength).join("") + (text.length > shownLength ? "…" : ""));
  return [...cut, ...(filled.length > shownLines ? ["…"] : [])].join("\n");
}

/** A failed test, at the first of `places` that is in the repository. */
export function failedTest(name: string, said: readonly string[], places: readonly LogPlace[]): Reported[] {
  const [place, ...otherwise] = places;
  const reason = excerpt(said);
  return place
    ? [{ ...place, otherwise, rule: "test-failed", message: `${name} failed${reason ? `: ${reason}` : "."}` }]
    : [];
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
