import { dirname } from "node:path";
import { extractScripts, type ScriptVariant } from "../../nix/embedded/extract.js";
import { fileOf, type ParsedFile } from "../../nix/embedded/files.js";
import { type IncludedFile, includedFiles, originOf } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import { type ReadFile, renderAgain, strategies } from "../../nix/embedded/text/render.js";
import type { Span } from "../../nix/syntax/tree.js";
import type { StageFinding } from "../../report/report.js";
import { once } from "../../system/once.js";
import { parseShebang } from "../../system/text/shebang.js";
import { SourceText, whyNotSource } from "../../system/text/source-text.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Checker, ShellCheckJob } from "./checker.js";
import { withoutErrexit } from "./codes.js";
import type { ShellCheckComment } from "./comments.js";
import { withoutCoproc } from "./coprocess.js";
import { errexitAdvice, followsUnseenCode, mayBePartOfOther, unknownLines } from "./errexit.js";
import { asAdvisory, type FindingPlace, namingShell, spanOf, toFinding } from "./findings.js";
import { mapSplices, splicesOf, toEdits } from "./fixes/edits.js";
import { reviewInNix } from "./fixes/in-nix.js";
import { asGuess, isGuess } from "./guesses.js";
import { NoiseFilter } from "./noise.js";
import { Template } from "./placeholders.js";
import { choosingFlags, offsetInScript, type Preamble, preambleFor } from "./preamble.js";
import { readScript } from "./shell-files/find.js";
import { withoutPayload } from "./shell-files/payload.js";
import { indirectCalls } from "./sourced/called.js";
import { callerAdvice, isSharedVariable, mayComeFromCaller } from "./sourced/environment.js";
import type { Project } from "./sourced/project.js";
import { sourceCount } from "./sourced/usage.js";
import { concernsSourcedFile } from "./sourced/verdict.js";

/** One text of one script in a Nix file, with one choice of stand-ins. */
export interface Attempt extends ScriptVariant {
  readonly script: Script;
  readonly nixFile: ParsedFile;
  readonly readFile: ReadFile;
  /** The texts that did not parse, one for each strategy so far. */
  readonly tried: readonly string[];
}

export interface PreparedScript {
  readonly job: ShellCheckJob;
  readonly preamble: Preamble;
  readonly template: Template;
  /** How many of the files that it sources are in the tree. Others only exist when it runs. */
  readonly followed: number;
}

const optedOutAdvice = "Advisory, as this script's checkPhase turns ShellCheck off.";
const anyShAdvice = "Advisory, as sh is bash on NixOS and in a build. Name bash to be sure of it.";

export async function findNixScripts(workspace: Workspace, nixFiles: readonly ParsedFile[]): Promise<Attempt[]> {
  const allFiles = await workspace.allFiles();
  const readable = once(() => new Set(allFiles()));
  const included = new Map<string, IncludedFile>();
  const readFile = (file: string): IncludedFile | undefined => {
    const text = readable().has(file) && !included.has(file) ? readScript(workspace.root, file) : undefined;
    if (text !== undefined && !whyNotSource(text)) included.set(file, { file, text });
    return included.get(file);
  };
  return (await extractScripts(nixFiles, readFile)).flatMap(({ script, variants }) =>
    variants.map((variant) => ({ ...variant, script, nixFile: fileOf(script.place), readFile, tried: [] })),
  );
}

export function prepare(
  { script, rendering, dialect, nixFile }: Attempt,
  checker: Checker,
  project: Project,
): PreparedScript {
  const { dependencies } = checker;
  const template = new Template("", rendering.text, project);
  const text = withoutCoproc(withoutPayload(template.text));
  const folder = dirname(includedFiles(rendering)[0] ?? nixFile.file);
  // The folder is named only where it matters, so that equal scripts are checked once.
  const rc = dependencies.rcFile(folder);
  const followed = dependencies.sourcedBy(text, folder, rc).length;
  const searchPath = followed > 0 ? dependencies.searchPath(folder, [text, rc?.text ?? ""]) : [];
  const preamble = preambleFor(script, text, checker.shellFor(dialect), searchPath);
  // Writers end the text with a line break, so a last backslash does no harm.
  const end = text.endsWith("\\") ? "\n" : "";
  const whole = text.slice(0, preamble.at) + preamble.text + text.slice(preamble.at) + end;
  return {
    job: { text: whole, folder, flags: choosingFlags(script.flags) },
    preamble,
    template,
    followed,
  };
}

/** The same script with other stand-ins, while there are any that give a new text. */
export function nextAttempt(failed: Attempt): Attempt | undefined {
  const tried = [...failed.tried, failed.rendering.text];
  const strategy = strategies[tried.length];
  if (!strategy) return undefined;
  const next = {
    ...failed,
    tried,
    rendering: renderAgain(failed.script, failed.readFile, failed.rendering, strategy),
  };
  return tried.includes(next.rendering.text) ? nextAttempt(next) : next;
}

export function placeOfScript({ nixFile, script }: Attempt): FindingPlace {
  return { file: nixFile.file, ...nixFile.source.position(script.place.start) };
}

export function scriptFindings(
  attempt: Attempt,
  { job, preamble, template, followed }: PreparedScript,
  comments: readonly ShellCheckComment[],
  project: Project,
): StageFinding[] {
  const { script, rendering, dialect, nixFile, tried } = attempt;
  const checked = new SourceText(job.text);
  const sourcesUnseen = sourceCount(job.text) > followed;
  const seen = { text: rendering.text, unseenLines: [...unknownLines(rendering), ...template.unseenLines], followed };
  const noise = new NoiseFilter(script, rendering, tried.length > 0, template.hasUnseenLines);
  const sources = new Map<IncludedFile, SourceText>();
  const inScript = ({ start, end }: Span): Span => ({
    start: offsetInScript(preamble, start),
    end: offsetInScript(preamble, end),
  });
  const fixes = reviewInNix(attempt, project);
  const isCalledIndirectly = indirectCalls(rendering.text);
  const inUse = { text: job.text, comments, file: nixFile.file, place: script.place };
  const shell = dialect === "dash" ? parseShebang(rendering.text)?.name : dialect;
  return comments.flatMap((comment) => {
    const inJob = spanOf(comment, checked);
    const span = inScript(inJob);
    const origin = originOf(rendering, span);
    const inPreamble = inJob.start >= preamble.at && inJob.start < preamble.at + preamble.text.length;
    if (!origin || inPreamble || !noise.keeps(comment, span) || template.isToBlame(comment, span)) return [];
    if (concernsSourcedFile(comment, sourcesUnseen) || isCalledIndirectly(comment, span)) return [];
    if (isSharedVariable(comment, inUse, project)) return [];

    const { included, node } = origin;
    const home = node ? fileOf(node) : nixFile;
    const source = included ? (sources.get(included) ?? new SourceText(included.text)) : home.source;
    if (included) sources.set(included, source);
    const offered = isGuess(script) || script.isQuoted ? [] : splicesOf(comment, checked);
    const worded = namingShell({ ...comment, message: template.restored(comment.message) }, shell);
    const reviewed = fixes.review(
      worded,
      span,
      offered.map((splice) => ({ ...splice, ...inScript(splice) })),
    );
    const fix = toEdits(source, mapSplices(rendering, reviewed.splices, origin, home.source.text));
    const finding = toFinding(reviewed.comment, {
      file: (included ?? home).file,
      ...source.range(origin.start, origin.end),
      fix,
    });
    if (isGuess(script)) return asGuess(finding, script, origin);
    if (script.isOptedOut) return asAdvisory(finding, optedOutAdvice);
    if (
      withoutErrexit.has(comment.code) &&
      (mayBePartOfOther(script, rendering.text) || followsUnseenCode(seen, span.start))
    )
      return asAdvisory(finding, errexitAdvice);
    if (!script.isSealed && mayComeFromCaller(comment, inUse, project)) return asAdvisory(finding, callerAdvice);
    const isAnySh = dialect === "sh" && !parseShebang(rendering.text.trimStart());
    return isAnySh && finding.message.startsWith("In POSIX sh") ? asAdvisory(finding, anyShAdvice) : finding;
  });
}
