import { basename } from "node:path";
import type { FlakeSources } from "../../../nix/log/sources.js";
import { readLog } from "../../../readers/index.js";
import type { Change, Reported } from "../../../readers/reader.js";
import { splitLines } from "../../../report/differences.js";
import { hunkFindings } from "../../../report/hunks.js";
import type { StageFinding } from "../../../report/report.js";
import { nameOfDerivation } from "../problems.js";
import { LogPaths } from "./log-paths.js";
import { Recipe } from "./recipe.js";
import { placeInSource } from "./script.js";

/** For one build. Past this, the log itself is the better read. */
const mostReported = 1000;

/** The findings in a failed build's log that are about the user's files. */
export async function findingsInLog(derivation: string, log: string, sources: FlakeSources): Promise<StageFinding[]> {
  const reports = readLog(log);
  if (reports.length === 0) return [];
  const recipe = await Recipe.read(sources.flake.nix, derivation);
  const paths = new LogPaths(sources, await sources.files(), recipe);
  const findings: StageFinding[] = [];
  const isError = ({ level = "error" }: Reported): boolean => level === "error";
  for (const report of [...reports.filter(isError), ...reports.filter((other) => !isError(other))]) {
    if (findings.length >= mostReported) break;
    const { path, line, column, script, changes, level = "error", ...words } = report;
    const file = await paths.fileOf(path);
    const source = file === undefined ? undefined : sources.read(file);
    if (file !== undefined && source) {
      if (changes) for (const hunk of diffFindings(file, source.text, changes, words.rule)) findings.push(hunk);
      else if (line === undefined) findings.push({ ...words, level, file });
      else if (line >= 1 && line <= source.lineCount + 1) {
        findings.push({ ...words, level, file, line, column: column || undefined });
      }
    } else if (script && line !== undefined) {
      const isOwnOutput =
        path.startsWith(recipe.attribute("out") ?? "\0") || path.includes(nameOfDerivation(derivation));
      const lines = scriptLines(isOwnOutput ? recipe.attribute("text") : undefined, line, script.quoted);
      const name = basename(nameOfDerivation(path));
      const place = await placeInSource({ name, lines, line, column: column ?? 1 }, sources);
      if (place) findings.push({ ...words, level, ...place });
    }
  }
  // A diff says where a file is unformatted, which outdoes the news that it is.
  const withLines = new Set(findings.filter(({ line }) => line).map(({ file, rule }) => `${rule} ${file}`));
  return findings.filter(({ file, rule, line }) => line || !withLines.has(`${rule} ${file}`));
}

function scriptLines(text: string | undefined, line: number, quoted: string | undefined): (string | undefined)[] {
  const known = text?.replaceAll("\r", "").split("\n") ?? [];
  const lines: (string | undefined)[] = quoted === undefined || known[line - 1] === quoted ? known : [];
  if (quoted !== undefined) lines[line - 1] = quoted;
  return lines;
}

function diffFindings(file: string, before: string, changes: readonly Change[], rule: string): StageFinding[] {
  const after = applyChanges(splitLines(before), changes);
  const hunks = after === undefined ? [] : hunkFindings(file, before, after, "The check");
  if (hunks.length > 0) return rule === "unformatted" ? hunks : hunks.map(({ fix, ...hunk }) => ({ ...hunk, rule }));
  // The log loses carriage returns and the ends of very long lines, and then the diff no longer applies.
  return changes.map(({ line, removed }) => ({
    rule,
    level: "error",
    message: "The check changes this file here. Its log has the diff.",
    file,
    line: Math.max(removed.length > 0 ? line : line - 1, 1),
  }));
}

/** Undefined unless every removed line is where the diff says. */
function applyChanges(lines: readonly string[], changes: readonly Change[]): string | undefined {
  let [text, at] = ["", 0];
  for (const { line, removed, added } of changes) {
    const fits =
      line > at && line <= lines.length + 1 && removed.every((old, index) => old === lines[line - 1 + index]);
    if (!fits) return undefined;
    text += lines.slice(at, line - 1).join("") + added.join("");
    at = line - 1 + removed.length;
  }
  return text + lines.slice(at).join("");
}
