import type { Evaluation, Evaluations } from "../../evaluator/evaluation.js";
import type { Problem } from "../../evaluator/problems.js";
import { attributePath, currentSystem } from "../../nix/flake.js";
import { readError } from "../../nix/log/errors.js";
import { mayWarn } from "../../nix/log/warnings.js";
import type { Item, ItemStatus } from "../../report/report.js";
import type { Shard } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { cancellation } from "../../system/processes/cancel.js";
import { count, withCommas } from "../../system/text/wording.js";
import type { Checked } from "../stage.js";
import { findCulprits } from "./culprits.js";
import type { Evidence } from "./evidence.js";
import { describeOutputs } from "./items.js";
import type { Output } from "./outputs.js";
import type { Check } from "./state.js";

const statusOrder: readonly ItemStatus[] = [
  "failed",
  "blocked",
  "passed",
  "cached",
  "unchanged",
  "evaluated",
  "skipped",
];
const unlockable = "warning: will not write lock file";

/** The evidence that does not come from the check itself. */
export type OuterEvidence = Pick<Evidence, "sources" | "baseline" | "evaluateIn" | "baseWarnings" | "onBase">;

/** Turns the records and the builds into the stage's result. */
export async function judge(
  check: Check,
  outputs: readonly Output[],
  surroundings: OuterEvidence,
  shard: Shard | undefined,
): Promise<Checked> {
  const { tree, builder, whyUnbuilt } = check;
  const [records, { builds }] = [check.records(), check.log];
  const sorted = inOrder(records);
  const warnings = [
    ...(check.wrappers?.lockWarnings ?? []).map((text) => ({ text })),
    ...sorted.flatMap(({ warnings: texts, path }) => texts.map((text) => ({ text, output: path }))),
  ];
  const problems = distinct([
    ...sorted.flatMap((record) => record.problems.filter(({ build }) => !build)),
    ...builder.problems,
    // A lock file that Nix will not write is as stale as one that it may not.
    ...warnings.flatMap(({ text }) =>
      text.startsWith(unlockable) ? { error: readError(text.replace("warning: ", "")) } : [],
    ),
  ]);
  const breakdowns = [
    ...sorted.flatMap(({ breakdown: exit, path }) =>
      exit ? { exit, output: path.length > 0 ? path : undefined } : [],
    ),
    ...builder.breakdowns.map((exit) => ({ exit })),
  ];
  const culprits = await findCulprits(problems, outputs, builder, builds);
  const items = describeOutputs(outputs, culprits, builder, builds, whyUnbuilt).map((item) =>
    check.unproven.has(item.name) ? { ...item, note: "not checked" } : item,
  );
  const isGreen = problems.length === 0 && breakdowns.length === 0;
  if (isGreen && !whyUnbuilt && !cancellation.aborted) refuseSilence(check, items);

  const last = [...builds.ended.keys()].at(-1) ?? "";
  const evidence: Evidence = {
    ...{ ...surroundings, problems, breakdowns, warnings },
    lastBuilt: outputs.find(({ toBuild }) => toBuild?.includes(last)),
    definitionsOf: async (paths) => {
      const { findDefinitions } = await import("./places/definition.js");
      // A Nix that was killed for memory would be killed again.
      const mayAsk = breakdowns.length === 0 && !cancellation.aborted;
      return findDefinitions({ tree, sources: surroundings.sources, records, mayAsk }, paths);
    },
  };
  // A green run with no warning has no use for the readers and the parser behind the findings.
  const isQuiet = isGreen && !warnings.some(({ text }) => mayWarn(text));
  const findings = isQuiet ? [] : await (await import("./findings.js")).findingsOf(evidence, culprits);
  const { entry, nix } = tree.flake;
  const subject = entry
    ? `${count(outputs.length, "derivation")} in ${entry}`
    : describeFlake(outputs, shard, await currentSystem(nix));
  const isUnchecked = items.length === 0 && !isGreen;
  return { note: isUnchecked ? "the flake could not be checked" : summarise(subject, items, shard), items, findings };
}

/** Workers end in any order, and the report should not show it. */
function inOrder(records: Evaluations): Evaluation[] {
  return [...records.values()].sort((a, b) => a.path.join().localeCompare(b.path.join(), "en"));
}

/** Several processes may meet the same problem. */
function distinct(problems: readonly Problem[]): Problem[] {
  const keyOf = ({ error, output, build }: Problem): string =>
    JSON.stringify([error.message, error.position, output, build?.derivation]);
  const groups = Map.groupBy(problems, keyOf);
  return [...groups.values()].flatMap(([first]) => first ?? []);
}

/** Work that is neither done nor known to have failed must not pass. */
function refuseSilence({ selection, allRecords: records }: Check, items: readonly Item[]): void {
  const unit = selection.units.find(({ key }) => !records.has(key));
  const name = unit ? attributePath(unit.path) : items.find(({ status }) => status === "blocked")?.name;
  if (name) throw new GateError(`Nix gave no result for ${name}, and no error either.`);
}

function describeFlake(outputs: readonly Output[], shard: Shard | undefined, system: string): string {
  const checks = outputs.filter(({ path }) => path[0] === "checks" && path[1] === system).length;
  const none = shard ? "no checks" : `no checks for ${system}`;
  const others = outputs.length > checks ? ` and ${count(outputs.length - checks, "other output")}` : "";
  return (checks > 0 ? count(checks, "check") : none) + others;
}

function summarise(subject: string, items: readonly Item[], shard: Shard | undefined): string {
  const tally = statusOrder.flatMap((status) => {
    const amount = items.filter((item) => item.status === status).length;
    return amount > 0 ? [`${withCommas(amount)} ${status}`] : [];
  });
  const part = shard ? `shard ${shard.index}/${shard.total}, ` : "";
  return [part + subject, tally.join(", ")].filter(Boolean).join(": ");
}
