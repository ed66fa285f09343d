import { dirname, join } from "node:path";
import { extractScripts, type Variant } from "../../nix/embedded/extract.js";
import { type IncludedFile, originOf, type Rendering } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import { renderAgain, type Surroundings, strategies } from "../../nix/embedded/text/render.js";
import type { StageFinding } from "../../report/report.js";
import { paced } from "../../system/pace.js";
import { SourceText } from "../../system/source-text.js";
import type { NixFile } from "../../workspace/nix-files.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Checker, Job } from "./checker.js";
import type { Comment } from "./comments.js";
import { type Place, spanOf, toFinding } from "./findings.js";
import { mapSplices, splicesOf, toEdits } from "./fixes.js";
import { NoiseFilter } from "./noise.js";
import { choosingFlags, type Preamble, preambleFor } from "./preamble.js";
import { readScript } from "./shell-files.js";

/** One text of one script in a Nix file, with one choice of stand-ins. */
export interface Attempt extends Variant {
  readonly script: Script;
  readonly nixFile: NixFile;
  readonly surroundings: Surroundings;
  /** The texts that did not parse, one for each strategy so far. */
  readonly tried: readonly string[];
}

export interface Prepared {
  readonly job: Job;
  readonly preamble: Preamble;
}

export async function findNixScripts(workspace: Workspace, nixFiles: readonly NixFile[]): Promise<Attempt[]> {
  const scanned = new Set(await workspace.files());
  const included = new Map<string, IncludedFile>();
  const attempts: Attempt[] = [];
  for await (const nixFile of paced(nixFiles)) {
    const readFile = (path: string): IncludedFile | undefined => {
      const file = join(dirname(nixFile.file), path);
      if (scanned.has(file) && !included.has(file))
        included.set(file, { file, text: readScript(workspace.root, file) });
      return included.get(file);
    };
    const surroundings = { source: nixFile.source.text, readFile };
    for (const { script, variants } of extractScripts(nixFile, surroundings, nixFile.isNixsh)) {
      attempts.push(...variants.map((variant) => ({ ...variant, script, nixFile, surroundings, tried: [] })));
    }
  }
  return attempts;
}

export function includedFiles({ segments }: Rendering): string[] {
  return segments.flatMap(({ holder }) => (holder && "file" in holder ? holder.file : []));
}

export function prepare({ script, rendering, dialect, nixFile }: Attempt, checker: Checker): Prepared {
  const { dependencies } = checker;
  const { text } = rendering;
  const folder = dirname(includedFiles(rendering)[0] ?? nixFile.file);
  // The folder is named only where it matters, so that equal scripts are checked once.
  const rc = dependencies.rcFile(folder);
  const sources = dependencies.sourcedBy(text, folder, rc).length > 0;
  const searchPath = sources ? dependencies.searchPath(folder, [text, rc?.text ?? ""]) : [];
  const preamble = preambleFor(script, text, checker.shellFor(dialect), searchPath);
  const whole = text.slice(0, preamble.at) + preamble.text + text.slice(preamble.at);
  return { job: { text: whole, folder, flags: choosingFlags(script.flags) }, preamble };
}

/** Whether the script really has this text, so that a syntax error in it is the author's. */
export function isCertain({ script, rendering, tried }: Attempt): boolean {
  const onlyPaths = rendering.segments.every(({ role }) => role === undefined || role === "path");
  return onlyPaths && rendering.decisions <= 1 && tried.length === 0 && !script.guessed;
}

/** The same script with other stand-ins, while there are any that give a new text. */
export function nextAttempt(failed: Attempt): Attempt | undefined {
  const tried = [...failed.tried, failed.rendering.text];
  const strategy = strategies[tried.length];
  if (!strategy) return undefined;
  const next = {
    ...failed,
    tried,
    rendering: renderAgain(failed.script, failed.surroundings, failed.rendering, strategy),
  };
  return tried.includes(next.rendering.text) ? nextAttempt(next) : next;
}

export function placeOfScript({ nixFile, script }: Attempt): Place {
  return { file: nixFile.file, ...nixFile.source.position(script.place.start) };
}

export function scriptFindings(
  attempt: Attempt,
  { job, preamble }: Prepared,
  comments: readonly Comment[],
): StageFinding[] {
  const { script, rendering, nixFile, tried } = attempt;
  const checked = new SourceText(job.text);
  const noise = new NoiseFilter(script, rendering, tried.length > 0);
  const sources = new Map<IncludedFile | undefined, SourceText>([[undefined, nixFile.source]]);
  const preambleEnd = preamble.at + preamble.text.length;
  const inScript = (offset: number): number =>
    offset <= preamble.at ? offset : Math.max(offset - preamble.text.length, preamble.at);
  return comments.flatMap((comment) => {
    const { start, end } = spanOf(comment, checked);
    const span = { start: inScript(start), end: inScript(end) };
    const origin = originOf(rendering, span);
    if (!origin || (start >= preamble.at && start < preambleEnd) || !noise.keeps(comment, span)) return [];
    const source = sources.get(origin.included) ?? new SourceText(origin.included?.text ?? "");
    sources.set(origin.included, source);
    const splices = splicesOf(comment, checked).map((own) => ({
      ...own,
      start: inScript(own.start),
      end: inScript(own.end),
    }));
    const fix = toEdits(source, mapSplices(rendering, splices, origin, nixFile.source.text));
    return toFinding(comment, {
      file: origin.included?.file ?? nixFile.file,
      ...source.range(origin.start, origin.end),
      fix,
    });
  });
}
