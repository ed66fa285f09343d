import type { OutputPath } from "../../evaluator/outputs.js";
import type { Problem } from "../../evaluator/problems.js";
import { attributePath } from "../../nix/flake.js";
import { type Explained, isMachines } from "../../nix/log/causes/explained.js";
import { networkFault } from "../../nix/log/causes/machine.js";
import { explainOutages, type Outage, outageOfBuild } from "../../nix/log/causes/network.js";
import { explainError, explainExit, type Mistake } from "../../nix/log/explain.js";
import type { StageFinding } from "../../report/report.js";
import { firstOf } from "../../system/text/wording.js";
import type { Evidence } from "./evidence.js";
import { findingsOfBuild, shownNames } from "./places/build-failure.js";
import { type Located, MistakeSearch } from "./places/change/search.js";
import { warningFindings } from "./places/warnings.js";
import type { Culprit } from "./problems.js";

/** A finding that may still lack a place, and the output whose definition would then serve. */
interface Draft {
  readonly finding: StageFinding;
  readonly output?: OutputPath | undefined;
  /** No file is to blame, unless an output is. */
  readonly isPlaceless?: boolean;
}

/** One finding for each cause, on the line to change. */
export async function findingsOf(evidence: Evidence, culprits: readonly Culprit[]): Promise<StageFinding[]> {
  const drafts: Draft[] = [];
  const outages: (Outage & { readonly blocks: readonly string[] })[] = [];
  for (const culprit of culprits) {
    const outage = await outageOfBuild(culprit, evidence.sources);
    if (outage) outages.push({ ...outage, blocks: [...culprit.failed.map(({ name }) => name), ...blockedBy(culprit)] });
    else drafts.push(...(await buildDrafts(evidence, culprit)));
  }
  const problems: Problem[] = [];
  for (const problem of evidence.problems.filter(({ build }) => !build || culprits.length === 0)) {
    const outage = networkFault(problem.error);
    if (outage) outages.push({ ...outage, blocks: problem.output ? [attributePath(problem.output)] : [] });
    else problems.push(problem);
  }
  if (outages.length > 0) {
    const { rule, message } = explainOutages(outages);
    const names = outages.flatMap(({ blocks }) => blocks);
    const finding = { rule, level: "error", message: message + sentence("It blocks", names) } as const;
    drafts.push({ finding, isPlaceless: true });
  }
  drafts.push(...(await evaluationDrafts(evidence, problems, culprits.length > 0)));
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
  const groups = Map.groupBy(findings, (finding) => JSON.stringify({ ...finding, fails: undefined }));
  return [...groups.values()].flatMap((group) => {
    const fails = firstOf([...new Set(group.flatMap((finding) => finding.fails ?? []))], shownNames);
    const [finding] = group;
    return finding && fails
      ? { ...finding, fails, message: `${finding.message}\nIt makes ${fails} fail.` }
      : (finding ?? []);
  });
}

/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts(
  evidence: Evidence,
  problems: readonly Problem[],
  hasBuilds: boolean,
): Promise<Draft[]> {
  const search = new MistakeSearch(evidence);
  const causes: (Located & { explained: Explained; outputs: OutputPath[] })[] = [];
  for (const { mistake, outputs } of await distinctMistakes(problems, evidence)) {
    const { place, note } = outputs[0] ? await search.locate(mistake, outputs[0]) : {};
    const { rule, message } = mistake.explained;
    const explained = place ? { rule, message, ...place } : mistake.explained;
    const isOld = outputs.length > 0 && outputs.every((output) => evidence.onBase?.failsAlike(output));
    const cause = isOld && "The change did not cause this: the base fails in the same way.";
    causes.push({ explained, place, note: [note, cause].filter(Boolean).join("\n"), outputs });
  }
  // One line of the change may fail several assertions, and several hosts in different ways.
  const byPlace = Map.groupBy(causes, (cause) => (cause.place ? JSON.stringify([cause.place, cause.note]) : cause));
  return [...byPlace.values()].flatMap((group): Draft[] => {
    const [first] = group;
    if (!first) return [];
    const finding = { level: "error", ...first.explained } as const;
    const outputs = group.flatMap((cause) => cause.outputs);
    const isOnlySign = finding.rule === "disk-full" && outputs.length === 0 && !hasBuilds;
    const building = isOnlySign ? evidence.lastBuilt : undefined;
    if (building) {
      const message = `${building.name} could not be built.\n${finding.message}`;
      return [{ finding: { ...finding, message }, output: building.path }];
    }
    // Other stages meet the same fault, and it is shown once only if all word it alike.
    if (isMachines(finding)) return [{ finding, isPlaceless: true }];
    const lines = new Set([...group.map(({ explained }) => explained.message), first.note]);
    const message = [...lines].filter(Boolean).join("\n") + sentence("It breaks", outputs.map(attributePath));
    return [{ finding: { ...finding, message }, output: outputs[0] }];
  });
}

async function distinctMistakes(
  problems: readonly Problem[],
  { sources }: Evidence,
): Promise<{ mistake: Mistake; outputs: OutputPath[] }[]> {
  const mistakes: (Mistake & Pick<Problem, "output">)[] = [];
  for (const { error, output } of problems) {
    for (const mistake of await explainError(error, sources)) mistakes.push({ ...mistake, output });
  }
  const byCause = new Map<string, { mistake: Mistake; outputs: OutputPath[] }>();
  for (const met of mistakes) {
    const isOriginal = (other: Mistake): boolean => !other.isAlias && other.explained.message === met.explained.message;
    const mistake = (met.isAlias && mistakes.find(isOriginal)) || met;
    const entry = byCause.get(mistake.identity) ?? { mistake, outputs: [] };
    if (met.output) entry.outputs.push(met.output);
    byCause.set(mistake.identity, entry);
  }
  return [...byCause.values()];
}

async function buildDrafts({ sources, onBase }: Evidence, culprit: Culprit): Promise<Draft[]> {
  const findings = await findingsOfBuild(culprit, sources);
  if (findings[0]?.rule === "machine") return [{ finding: findings[0], isPlaceless: true }];

  const [importing] = culprit.importers;
  const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
  // The error's words are the build's, and only its trace tells of the import.
  const [importer] = importing ? await explainError({ ...importing.error, message: "" }, sources) : [];
  const { file, line, column } = importer?.explained ?? {};
  const blocks = sentence("It blocks", blockedBy(culprit));
  const isOld = onBase?.has(culprit.derivation);
  const cause = isOld
    ? "\nThe change did not cause this: the base has the same derivation, so it fails there too."
    : "";
  return findings.map((finding, index) => ({
    finding: {
      ...finding,
      ...(file && !finding.file && { file, line, column }),
      message: finding.message + (index === 0 ? blocks + cause : ""),
    },
    output,
  }));
}

function blockedBy({ blocked, importers }: Culprit): string[] {
  return [...blocked.map(({ name }) => name), ...importers.map(({ output }) => attributePath(output ?? []))];
}

/** A line to add to a message, such as "It breaks a and b.". Empty with no names. */
function sentence(opening: string, names: readonly string[]): string {
  return names.length > 0 ? `\n${opening} ${firstOf([...new Set(names)], shownNames)}.` : "";
}
