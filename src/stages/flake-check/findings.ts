import { attributePath } from "../../nix/flake.js";
import { isMachines } from "../../nix/log/causes/explained.js";
import { explainError, explainExit, explainWarning, type Mistake } from "../../nix/log/explain.js";
import { warningIn } from "../../nix/log/warnings.js";
import type { StageFinding } from "../../report/report.js";
import type { OutputPath } from "./outputs.js";
import { buildFindings, someOf } from "./places/build-failure.js";
import { findDefinitions } from "./places/definition.js";
import type { Culprit, Problem } from "./problems.js";
import type { Session } from "./session.js";

/** A finding that may still lack a place, and the output whose definition would then serve. */
interface Draft {
  readonly finding: StageFinding;
  readonly output?: OutputPath | undefined;
  /** No file is to blame, unless an output is. */
  readonly isMachines?: boolean;
}

/** Each takes a search of the repository, and a function that warns with its argument in the text has no end of them. */
const mostWarnings = 100;

/** One finding for each cause, on the line to change. */
export async function findingsOf(session: Session, culprits: readonly Culprit[]): Promise<StageFinding[]> {
  const drafts: Draft[] = [];
  for (const culprit of culprits) drafts.push(...(await buildDrafts(session, culprit)));
  drafts.push(...(await evaluationDrafts(session, culprits)));
  for (const { exit, output } of session.breakdowns) {
    const { rule, message } = explainExit(exit);
    const during = output ? ` It was evaluating ${attributePath(output)}.` : "";
    drafts.push({ finding: { rule, level: "error", message: message + during }, output, isMachines: true });
  }
  const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
  const definitions = await findDefinitions(session, unplaced);
  const placed = drafts.map(({ finding, output, isMachines }): StageFinding => {
    if (finding.file !== undefined) return finding;
    const definition = output && definitions.get(attributePath(output));
    return { ...finding, ...(definition ?? (isMachines ? {} : { file: session.sources.flakeFile })) };
  });
  const errors = new Map(placed.map((finding) => [JSON.stringify(finding), finding]));
  return [...errors.values(), ...(await warningFindings(session))];
}

/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts({ problems, sources }: Session, culprits: readonly Culprit[]): Promise<Draft[]> {
  const byCause = new Map<string, { finding: StageFinding; outputs: OutputPath[] }>();
  const mistakes: (Mistake & Pick<Problem, "output">)[] = [];
  for (const { error, output, build } of problems) {
    if (build && culprits.length > 0) continue;
    for (const mistake of await explainError(error, sources)) mistakes.push({ ...mistake, output });
  }
  for (const mistake of mistakes) {
    const isOriginal = (other: Mistake): boolean =>
      !other.isAlias && other.explained.message === mistake.explained.message;
    const { explained, identity } = (mistake.isAlias && mistakes.find(isOriginal)) || mistake;
    const entry = byCause.get(identity) ?? { finding: { level: "error", ...explained }, outputs: [] };
    if (mistake.output) entry.outputs.push(mistake.output);
    byCause.set(identity, entry);
  }
  return [...byCause.values()].map(({ finding, outputs }) => {
    // Other stages meet the same fault, and it is shown once only if all word it alike.
    if (isMachines(finding)) return { finding, isMachines: true };
    const names = [...new Set(outputs.map(attributePath))];
    const message = names.length > 0 ? `${finding.message}\nIt breaks ${someOf(names)}.` : finding.message;
    return { finding: { ...finding, message }, output: outputs[0] };
  });
}

async function buildDrafts({ sources }: Session, culprit: Culprit): Promise<Draft[]> {
  const findings = await buildFindings(culprit, sources);
  if (findings[0]?.rule === "machine") return [{ finding: findings[0], isMachines: true }];

  const [importing] = culprit.importers;
  const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
  // The error's words are the build's, and only its trace tells of the import.
  const [importer] = importing ? await explainError({ ...importing.error, message: "" }, sources) : [];
  const { file, line, column } = importer?.explained ?? {};
  const importers = culprit.importers.map((problem) => attributePath(problem.output ?? []));
  const blocked = [...new Set([...culprit.blocked.map(({ name }) => name), ...importers])];
  const blocks = blocked.length > 0 ? `\nIt blocks ${someOf(blocked)}.` : "";
  return findings.map((finding, index) => ({
    finding: {
      ...finding,
      ...(file && !finding.file && { file, line, column }),
      message: finding.message + (index === 0 ? blocks : ""),
    },
    output,
  }));
}

async function warningFindings({ warnings, sources }: Session): Promise<StageFinding[]> {
  const texts = [...new Set(warnings.flatMap(({ text }) => warningIn(text) ?? []))];
  const findings = new Map<string, StageFinding>();
  const advisory = { level: "warning", advisory: true } as const;
  for (const text of texts.slice(0, mostWarnings)) {
    for (const { explained, identity } of await explainWarning(text, sources)) {
      if (!findings.has(identity)) findings.set(identity, { ...explained, ...advisory });
    }
  }
  const message = `Nix gave ${texts.length} warnings. Those after the first ${mostWarnings} are only in the log.`;
  const rest = texts.length > mostWarnings ? [{ rule: "evaluation-warning", message, ...advisory }] : [];
  return [...findings.values(), ...rest];
}
