import { attributePath } from "../../nix/flake.js";
import { memoryAdvice } from "../../nix/log/advice.js";
import { explainError, explainExit } from "../../nix/log/explain.js";
import type { Place } from "../../nix/log/sources.js";
import { endOfLog } from "../../readers/build-log.js";
import type { StageFinding } from "../../report/report.js";
import { count, listed } from "../../system/wording.js";
import type { Output, OutputPath } from "./outputs.js";
import { findDefinitions } from "./places/definition.js";
import { hashFinding } from "./places/hash.js";
import { findingsInLog } from "./places/in-log.js";
import type { Culprit } from "./problems.js";
import { nameOfDerivation } from "./problems.js";
import type { Session } from "./session.js";

/** A finding that may still lack a place, and the output whose definition would then serve. */
interface Draft {
  readonly finding: StageFinding;
  readonly output?: OutputPath | undefined;
}

const shownNames = 10;

/** One finding for each cause, on the line to change. */
export async function findingsOf(session: Session, culprits: readonly Culprit[]): Promise<StageFinding[]> {
  const drafts: Draft[] = [];
  for (const culprit of culprits) drafts.push(...(await buildDrafts(session, culprit)));
  drafts.push(...(await evaluationDrafts(session, culprits)));
  for (const { exit, output } of session.breakdowns) {
    const { rule, message } = explainExit(exit);
    const during = output ? ` It was evaluating ${attributePath(output)}.` : "";
    drafts.push({ finding: { rule, level: "error", message: message + during }, output });
  }
  const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
  const definitions = await findDefinitions(session, unplaced);
  const placed = drafts.map(({ finding, output }): StageFinding => {
    if (finding.file !== undefined) return finding;
    return {
      ...finding,
      ...((output && definitions.get(attributePath(output))) ?? { file: session.sources.flakeFile }),
    };
  });
  return [...new Map(placed.map((finding) => [JSON.stringify(finding), finding])).values()];
}

/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts({ problems, sources }: Session, culprits: readonly Culprit[]): Promise<Draft[]> {
  const byCause = new Map<string, { finding: StageFinding; outputs: OutputPath[] }>();
  for (const { error, output, build } of problems) {
    if (build && culprits.length > 0) continue;
    const explained = await explainError(error, sources);
    const key = JSON.stringify(explained);
    const entry = byCause.get(key) ?? { finding: { level: "error", ...explained }, outputs: [] };
    if (output) entry.outputs.push(output);
    byCause.set(key, entry);
  }
  return [...byCause.values()].map(({ finding, outputs }) => {
    const names = [...new Set(outputs.map(attributePath))];
    const message = names.length > 0 ? `${finding.message}\nIt breaks ${someOf(names)}.` : finding.message;
    return { finding: { ...finding, message }, output: outputs[0] };
  });
}

async function buildDrafts(session: Session, culprit: Culprit): Promise<Draft[]> {
  const { sources } = session;
  const [importing] = culprit.importers;
  const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
  const { file, line, column }: Partial<Place> = importing ? await explainError(importing.error, sources) : {};
  const importers = culprit.importers.map((problem) => attributePath(problem.output ?? []));
  const blocked = [...new Set([...namesOf(culprit.blocked), ...importers])];
  const blocks = blocked.length > 0 ? `\nIt blocks ${someOf(blocked)}.` : "";

  const found =
    culprit.cause === "hash"
      ? [await hashFinding(culprit, sources)]
      : await findingsInLog(culprit.derivation, culprit.log, sources);
  const explains = found.some(({ level }) => level === "error");
  const findings = explains ? found : [describeFailure(culprit), ...found];
  return findings.map((finding, index) => ({
    finding: {
      ...(file && !finding.file && { file, line, column }),
      ...finding,
      message: finding.message + (index === 0 ? blocks : ""),
    },
    output,
  }));
}

function describeFailure({ derivation, cause, message, failed, log }: Culprit): StageFinding {
  const subject = failed.length > 0 ? someOf(namesOf(failed)) : `The dependency ${nameOfDerivation(derivation)}`;
  if (cause === "machine") return describeMachine(subject, message);
  const reason = message
    .replace(/\n\s*Output paths:.*$/s, "")
    .replace(/^Cannot build '[^']*'\.\s*Reason: /, "")
    .replace(/(?: for| of)? '[^']*\.drv'/, "")
    .replace(/\.$/, "");
  const isKilled = /signal 9\b|exit code 137\b/.test(reason);
  const advice = isKilled ? ` It was killed, most likely because the machine ran out of memory. ${memoryAdvice}` : "";
  return {
    rule: isKilled ? "out-of-memory" : "build-failed",
    level: "error",
    message: [`${subject} failed: ${reason}.${advice}`, endOfLog(log.trimEnd(), 15, 2000)].filter(Boolean).join("\n"),
  };
}

function describeMachine(subject: string, message: string): StageFinding {
  const [required = [], available = []] = [...message.matchAll(/\{(.*?)\}/g)].map(([, list = ""]) => list.split(", "));
  const missing = required.filter((feature) => feature && !available.includes(feature));
  const remote = 'add a remote builder with "builders" in "nix-config", or leave it out with "checks"';
  const features = listed(missing.map((feature) => `"${feature}"`));
  const lacks = `${subject} needs the system ${missing.length > 1 ? "features" : "feature"} ${features}, which this machine lacks.`;
  if (missing.includes("kvm")) {
    const advice = `A NixOS VM test needs a /dev/kvm that Nix may use: run on a machine that has one, ${remote}.`;
    const emulation = 'To run it slowly without, set "extra-system-features = kvm" in "nix-config".';
    return { rule: "missing-feature", level: "error", message: `${lacks} ${advice} ${emulation}` };
  }
  if (missing.length > 0) {
    const advice = `Set "extra-system-features = ${missing.join(" ")}" in "nix-config", ${remote}.`;
    return { rule: "missing-feature", level: "error", message: `${lacks} ${advice}` };
  }
  const advice = `Run on a machine that can, ${remote}.`;
  return { rule: "wrong-system", level: "error", message: `${subject} cannot be built here. ${advice}\n${message}` };
}

function namesOf(outputs: readonly Output[]): string[] {
  return outputs.map(({ name }) => name);
}

function someOf(names: readonly string[]): string {
  const more = names.length > shownNames ? [count(names.length - shownNames, "other")] : [];
  return listed([...names.slice(0, shownNames), ...more]);
}
