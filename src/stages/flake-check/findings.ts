import { attributePath } from "../../nix/flake.js";
import { isMachines } from "../../nix/log/causes/explained.js";
import { explainError, explainExit, explainWarning, type Mistake } from "../../nix/log/explain.js";
import { warningIn } from "../../nix/log/warnings.js";
import type { StageFinding } from "../../report/report.js";
import { groupBy } from "../../system/collections.js";
import type { Evidence } from "./evidence.js";
import type { OutputPath } from "./outputs.js";
import { buildFindings, someOf } from "./places/build-failure.js";
import type { Culprit, Problem } from "./problems.js";

/** A finding that may still lack a place, and the output whose definition would then serve. */
interface Draft {
  readonly finding: StageFinding;
  readonly output?: OutputPath | undefined;
  /** No file is to blame, unless an output is. */
  readonly isPlaceless?: boolean;
}

/** Each takes a search of the repository, and a function that warns with its argument in the text has no end of them. */
const mostWarnings = 100;

/** One finding for each cause, on the line to change. */
export async function findingsOf(evidence: Evidence, culprits: readonly Culprit[]): Promise<StageFinding[]> {
  const drafts: Draft[] = [];
  for (const culprit of culprits) drafts.push(...(await buildDrafts(evidence, culprit)));
  drafts.push(...(await evaluationDrafts(evidence, culprits)));
  for (const { exit, output } of evidence.breakdowns) {
    const { rule, message } = explainExit(exit);
    const during = output ? ` It was evaluating ${attributePath(output)}.` : "";
    drafts.push({ finding: { rule, level: "error", message: message + during }, output, isPlaceless: true });
  }
  const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
  const definitions = await evidence.definitionsOf(unplaced);
  const placed = drafts.map(({ finding, output, isPlaceless }): StageFinding => {
    if (finding.file !== undefined) return finding;
    const definition = output && definitions.get(attributePath(output));
    return { ...finding, ...(definition ?? (isPlaceless ? {} : { file: evidence.sources.flakeFile })) };
  });
  // A full disk breaks much else, and is told once.
  const disk = placed.find(({ rule }) => rule === "disk-full");
  const isFromDisk = (finding: StageFinding): boolean =>
    !!disk && finding !== disk && !finding.file && isMachines(finding);
  return [...merged(placed.filter((finding) => !isFromDisk(finding))), ...(await warningFindings(evidence))];
}

/** Several builds may fail on one line, which then names them all. */
function merged(findings: readonly StageFinding[]): StageFinding[] {
  const groups = groupBy(findings, (finding) => JSON.stringify({ ...finding, fails: undefined }));
  return [...groups.values()].flatMap((group) => {
    const fails = someOf([...new Set(group.flatMap((finding) => finding.fails ?? []))]);
    const [finding] = group;
    return finding && fails
      ? { ...finding, fails, message: `${finding.message}\nIt makes ${fails} fail.` }
      : (finding ?? []);
  });
}

/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts(evidence: Evidence, culprits: readonly Culprit[]): Promise<Draft[]> {
  const { problems, sources } = evidence;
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
    const isOnlySign = finding.rule === "disk-full" && outputs.length === 0 && culprits.length === 0;
    const building = isOnlySign ? evidence.lastBuilt : undefined;
    if (building) {
      const message = `${building.name} could not be built.\n${finding.message}`;
      return { finding: { ...finding, message }, output: building.path };
    }
    // Other stages meet the same fault, and it is shown once only if all word it alike.
    if (isMachines(finding)) return { finding, isPlaceless: true };
    const names = [...new Set(outputs.map(attributePath))];
    const message = names.length > 0 ? `${finding.message}\nIt breaks ${someOf(names)}.` : finding.message;
    return { finding: { ...finding, message }, output: outputs[0] };
  });
}

async function buildDrafts({ sources }: Evidence, culprit: Culprit): Promise<Draft[]> {
  const findings = await buildFindings(culprit, sources);
  if (findings[0]?.rule === "machine") return [{ finding: findings[0], isPlaceless: true }];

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

async function warningFindings({ warnings, sources }: Evidence): Promise<StageFinding[]> {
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
