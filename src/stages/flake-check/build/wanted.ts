import { join } from "node:path";
import { allEnded } from "../../../evaluator/evaluator.js";
import { readRegular } from "../../../nix/log/sources.js";
import type { PlanContext, Planned } from "../../../plan/planned.js";
import { describeCause } from "../../../report/plan.js";
import type { StageFinding } from "../../../report/report.js";
import { count, firstOf } from "../../../system/text/wording.js";
import type { Check } from "../state.js";
import { leaveOutPassed, takeInAsFarAsAllowed } from "./only-changed.js";
import { findIdentities } from "./passes.js";
import { fetchAgain } from "./refetch.js";
import { findBlockers } from "./store.js";

/** Builds what evaluation left to build. `planLate` makes a plan that no input asked for, to explain a refusal. */
export async function buildWanted(
  check: Check,
  context: PlanContext,
  planning: Promise<Planned> | undefined,
  planLate: () => Promise<Planned>,
): Promise<void> {
  const { onlyChanged, maxBuilds, targets } = context.settings;
  const { builder } = check;
  const { bill } = builder;
  // An output that is named on the command line is built all the same.
  const leavesOut = onlyChanged && targets.length === 0;
  const learning = planning?.then(async (planned) => {
    const hasRecord = (await context.host.cache?.passes?.read()) !== undefined;
    bill.findCause = planned.causeAmong;
    check.identities = await findIdentities(check, planned, leavesOut && hasRecord);
    return leavesOut ? leaveOutPassed(check, context, planned) : [];
  });
  const unproven = (leavesOut && (await learning)) || [];
  if (maxBuilds !== undefined) {
    // The limit fails a run only for what the change brings.
    check.unchanged = new Set([...check.unchanged, ...unproven]);
    await builder.findMissing(check.wanted());
    if (bill.toBuild.size > maxBuilds) {
      check.unchanged = new Set(check.unchanged).difference(new Set(unproven));
      check.learnFailedImports();
      check.whyUnbuilt = 'over "max-builds"';
      await learning;
      check.findings.push(await tooManyBuilds(check, maxBuilds, await (planning ?? planLate())));
      return;
    }
  }
  const building = async (): Promise<void> => {
    await check.early?.finish();
    check.learnFailedImports();
    // Where builds have waited for the plan anyway, none is spent on the wrong source.
    if (onlyChanged) await fetchStaleDownloads(check, maxBuilds);
    if (maxBuilds !== undefined && unproven.length > 0)
      await takeInAsFarAsAllowed(check, unproven, maxBuilds - bill.toBuild.size);
    const stale = await needingWrongDownloads(check);
    await builder.buildAll(check.wanted().filter((path) => !stale.has(path)));
  };
  await allEnded([Promise.resolve(learning).then(() => bill.show()), building()]);
  if (onlyChanged) return;
  await fetchStaleDownloads(check, maxBuilds);
  await needingWrongDownloads(check);
}

async function fetchStaleDownloads(
  { builder, tree, log, planned, unchecked }: Check,
  maxBuilds?: number,
): Promise<void> {
  const downloads = tree.flakeArgs.includes("--no-build") ? [] : (planned?.staleDownloads ?? []);
  const left = await fetchAgain(downloads, builder, log, maxBuilds);
  for (const [reason, same] of Map.groupBy(left, (each) => each.reason)) {
    const names = same.map(({ name }) => name);
    unchecked.push(`The hash of ${firstOf(names, 5)}, which may have a new address and ${reason}.`);
  }
}

/** Gives the wanted derivations that need a download which proved wrong. Whatever the store has for them is not to be trusted. */
async function needingWrongDownloads(check: Check): Promise<Set<string>> {
  const { builder, tree, planned } = check;
  const { failed } = builder;
  const wrong = new Set(planned?.staleDownloads.map(({ derivation }) => derivation).filter((path) => failed.has(path)));
  const blocked = new Set((await findBlockers(tree, check.wanted(), wrong)).keys());
  for (const path of blocked) builder.available.delete(path);
  return blocked;
}

async function tooManyBuilds({ builder, tree }: Check, limit: number, planned: Planned): Promise<StageFinding> {
  const { toBuild } = builder.bill;
  const cause = await planned.causeAmong(toBuild);
  const reason = planned.whyNoBase
    ? `The cause is not known, as ${planned.whyNoBase}.`
    : "The change alters none of them, so a cache that had them is missing.";
  const message = [
    `Nix would build ${count(toBuild.size, "derivation")}, and "max-builds" is ${limit}. Nothing was built.`,
    cause ? describeCause(cause) : reason,
    'If that is meant, raise "max-builds", or put them in a binary cache first.',
  ].join("\n");
  const file = cause?.files.find((name) => name.endsWith(".nix") || name.endsWith(".lock"));
  const lines = file === undefined ? [] : (readRegular(join(tree.flake.root, file))?.split("\n") ?? []);
  const line = lines.findIndex((text) => text.includes(cause?.name.split(" ")[0] ?? "")) + 1 || 1;
  return { rule: "max-builds", level: "error", message, ...(lines.length > 0 && { file, line }) };
}
