import { basename } from "node:path";
import { nameOfDerivation } from "../../../nix/log/failed-build.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { locateReports } from "../../../readers/locate/findings.js";
import type { Reported } from "../../../readers/reader.js";
import type { StageFinding } from "../../../report/report.js";
import { LogPaths } from "./log-paths.js";
import { Recipe } from "./recipe.js";
import { placeInSource } from "./script.js";

/** The findings in a failed build's log that are about the user's files. */
export async function findingsInLog(
  derivation: string,
  reports: readonly Reported[],
  sources: FlakeSources,
): Promise<StageFinding[]> {
  if (reports.length === 0) return [];
  const recipe = await Recipe.read(sources.flake.nix, derivation);
  const paths = new LogPaths(sources, await sources.files(), recipe);
  const inScript = async ({ path, line, column = 1, script }: Reported): Promise<Place | undefined> => {
    if (!script || line === undefined) return undefined;
    const isOwnOutput = path.startsWith(recipe.attribute("out") ?? "\0") || path.includes(nameOfDerivation(derivation));
    const lines = scriptLines(isOwnOutput ? recipe.attribute("text") : undefined, line, script.quoted);
    return placeInSource({ name: basename(nameOfDerivation(path)), lines, line, column }, sources);
  };
  return locateReports(reports, {
    fileOf: (printed, fits) => paths.fileOf(printed, fits),
    read: (file) => sources.read(file),
    elsewhere: inScript,
  });
}

function scriptLines(text: string | undefined, line: number, quoted: string | undefined): (string | undefined)[] {
  const known = text?.replaceAll("\r", "").split("\n") ?? [];
  const lines: (string | undefined)[] = quoted === undefined || known[line - 1] === quoted ? known : [];
  if (quoted !== undefined) lines[line - 1] = quoted;
  return lines;
}
