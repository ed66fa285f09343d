import { isHost } from "../../evaluator/outputs.js";
import { causeOf } from "../../nix/log/error-text.js";
import { nameOfDerivation } from "../../nix/log/failed-build.js";
import type { Item } from "../../report/report.js";
import { addTo } from "../../system/collections.js";
import { cancellation, neverStarted, stillRunning } from "../../system/processes/cancel.js";
import { listed } from "../../system/text/wording.js";
import type { Builder } from "./build/builder.js";
import type { BuildLogs } from "./build/logs.js";
import type { Output } from "./outputs.js";
import { failureLog } from "./places/failure-log.js";
import type { Culprit } from "./problems.js";

type Verdict = Omit<Item, "name">;

function unfinished(isRunning = false): Verdict {
  if (cancellation.aborted) return { status: "skipped", note: isRunning ? stillRunning : neverStarted };
  return { status: "blocked", note: "Nix stopped first" };
}

/** The report's item for each output. `whyUnbuilt` is set if the builds were called off. */
export function describeOutputs(
  outputs: readonly Output[],
  culprits: readonly Culprit[],
  { available, problems }: Builder,
  builds: BuildLogs,
  whyUnbuilt?: string,
): Item[] {
  const unbuilt = new Set(problems.map(({ build }) => build?.derivation));
  const failedBy = new Map(culprits.flatMap((culprit) => culprit.failed.map((output) => [output, culprit] as const)));
  const blockedBy = new Map<Output, Culprit[]>();
  for (const culprit of culprits) {
    for (const output of culprit.blocked) addTo(blockedBy, output, culprit);
  }

  const ofBuild = (output: Output, derivations: readonly string[]): Verdict => {
    const ran = derivations.flatMap((path) => builds.ended.get(path) ?? []);
    const timed = ran.length > 0 && { seconds: Math.max(...ran.map((build) => build.seconds)) };
    const culprit = failedBy.get(output);
    if (culprit) return { status: "failed", ...timed, log: failureLog(culprit) || undefined };
    const blockers = blockedBy.get(output);
    if (blockers) {
      const note = `needs ${listed(blockers.slice(0, 3).map((blocker) => nameOfDerivation(blocker.derivation)))}`;
      // The dependency has no row of its own, so the first output that it blocked shows its log.
      const shown = blockers.find(({ failed, blocked }) => failed.length === 0 && blocked[0] === output);
      return { status: "blocked", note, log: shown && failureLog(shown) };
    }
    if (derivations.some((path) => unbuilt.has(path))) return { status: "blocked", note: "a dependency failed" };
    if (!derivations.every((path) => available.has(path))) {
      if (whyUnbuilt) return { status: "blocked", note: whyUnbuilt };
      return unfinished(derivations.some((path) => builds.isRunning(path)));
    }
    const machine = ran.find((build) => build.machine)?.machine;
    return { status: ran.length > 0 ? "passed" : "cached", ...timed, note: machine && `on ${machine}` };
  };

  const verdictOf = (output: Output): Verdict => {
    const { path, record, unit, toBuild, leftOut } = output;
    if (leftOut === "skip") return { status: "skipped", note: 'left out by "skip"' };
    if (!record || record.status === "killed") return unfinished();
    if (record.status === "skipped") return { status: "skipped", note: record.note };
    const seconds = isHost(path) ? record.seconds : undefined;
    if (record.status === "failed") {
      const error = record.problems.at(-1)?.error;
      return { status: "failed", note: "does not evaluate", seconds, log: error && causeOf(error) };
    }
    const known = { seconds, derivation: unit?.wanted || isHost(path) ? record.derivations?.[0] : undefined };
    if (leftOut) return { status: "unchanged", ...known };
    if (!unit?.wanted || toBuild?.length === 0) return { status: "evaluated", ...known };
    return { ...known, ...(toBuild ? ofBuild(output, toBuild) : unfinished()) };
  };
  return outputs.map((output) => ({ name: output.name, ...verdictOf(output) }));
}
