import type { StageFinding } from "../../report/report.js";
import type { SourceText } from "../../system/text/source-text.js";
import type { LogPlace, Reported } from "../reader.js";
import { diffFindings } from "./diff-findings.js";

/** The repository's files, as the log of one build or command names them. */
export interface LogFiles {
  /** The one file that a printed path means, of those that `fits`. Undefined where there is doubt. */
  fileOf(printed: string, fits: (file: string) => boolean): Promise<string | undefined>;
  read(file: string): SourceText | undefined;
  /** The place of what was reported in a file that is not the repository's, such as a script written from a string. */
  elsewhere?(report: Reported): Promise<Pick<StageFinding, "file" | "line" | "column"> | undefined>;
}

/** For one log. Past this, the log itself is the better read. */
const mostReported = 1000;

/** Those of the reports that are about the repository's files, errors first. */
export async function locateReports(reports: readonly Reported[], files: LogFiles): Promise<StageFinding[]> {
  const findings = new Map<string, StageFinding>();
  const isError = ({ level = "error" }: Reported): boolean => level === "error";
  for (const report of [...reports.filter(isError), ...reports.filter((other) => !isError(other))]) {
    if (findings.size >= mostReported) break;
    // Jest, for one, prints every failure again at the end.
    for (const finding of await locate(report, files)) findings.set(JSON.stringify(finding), finding);
  }
  // A diff says where a file is unformatted, which outdoes the news that it is.
  const all = [...findings.values()];
  const withLines = new Set(all.filter(({ line }) => line).map(({ file, rule }) => `${rule} ${file}`));
  return all.filter(({ file, rule, line }) => line || !withLines.has(`${rule} ${file}`));
}

async function locate(report: Reported, files: LogFiles): Promise<StageFinding[]> {
  const { rule, message, url, level = "error", changes, otherwise = [] } = report;
  const words = { rule, message, url, level };
  for (const place of [report, ...otherwise]) {
    const file = await files.fileOf(place.path, (candidate) => fits(place, files.read(candidate)));
    const source = file === undefined ? undefined : files.read(file);
    if (file === undefined || !source) continue;
    if (changes) return diffFindings(file, source.text, changes, rule);
    return [{ ...words, file, line: place.line ?? lineOfUse(place, source), column: place.column || undefined }];
  }
  const place = await files.elsewhere?.(report);
  return place ? [{ ...words, ...place }] : [];
}

function fits(place: LogPlace, source: SourceText | undefined): boolean {
  const { line = 1, quoted, use } = place;
  if (!source || line < 1 || line > source.lineCount + 1) return false;
  if (use && !source.text.includes(use.name)) return false;
  // Tools expand tabs, escape other characters, and shorten long lines.
  const plain = (text: string): string => text.replace(/[^!-~]/g, "");
  return quoted === undefined || /\.\.\.|<U\+/.test(quoted) || plain(source.line(line)).includes(plain(quoted));
}

/** The first mention of the name after its user's own. */
function lineOfUse({ use }: LogPlace, source: SourceText): number | undefined {
  if (!use?.name) return undefined;
  const mentions = (name: string, after: string): number[] =>
    [...source.text.matchAll(new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}${after}`, "g"))].map(
      ({ index }) => index,
    );
  const [definition = 0] = use.inside ? mentions(use.inside, "\\s*\\([^;{}]*\\{") : [];
  const at = mentions(use.name, "(?![\\w$])").find((index) => index >= definition);
  return at === undefined ? undefined : source.position(at).line;
}
