import { join } from "node:path";
import { allEnded } from "../../../evaluator/evaluator.js";
import { readRegular } from "../../../nix/log/sources.js";
import type { Planned } from "../../../plan/planned.js";
import { describeCause } from "../../../report/plan.js";
import type { StageFinding } from "../../../report/report.js";
import type { Settings } from "../../../settings/settings.js";
import { debug } from "../../../system/debug.js";
import { count, firstOf } from "../../../system/text/wording.js";
import type { Check } from "../state.js";
import type { EarlyBuilds } from "./early.js";
import { fetchAgain } from "./refetch.js";
import { findBlockers } from "./store.js";

/** Builds what evaluation left to build. `planLate` makes a plan that no input asked for, to explain a refusal. */
export async function buildWanted(
  check: Check,
  { onlyChanged, maxBuilds, targets }: Settings,
  early: EarlyBuilds | undefined,
  planning: Promise<Planned> | undefined,
  planLate: () => Promise<Planned>,
): Promise<void> {
  const { builder } = check;
  const { bill } = builder;
  const tellCause = async (): Promise<void> => {
    const planned = await planning;
    if (planned) bill.findCause = planned.causeAmong;
    await bill.show();
  };
  if (onlyChanged) {
    // An output that is named on the command line is built all the same.
    const outputs = (await planning)?.plan.outputs.filter(() => targets.length === 0) ?? [];
    check.unchanged = new Set(outputs.flatMap(({ name, change }) => (change === "unchanged" ? name : [])));
    debug(`"only-changed" leaves out ${[...check.unchanged].join(", ") || "nothing"}.`);
  }
  if (maxBuilds !== undefined) {
    await builder.findMissing(check.wanted());
    if (bill.toBuild.size > maxBuilds) {
      check.learnFailedImports();
      check.whyUnbuilt = 'over "max-builds"';
      check.findings.push(await tooManyBuilds(check, maxBuilds, await (planning ?? planLate())));
      return;
    }
  }
  const building = async (): Promise<void> => {
    await early?.finish();
    check.learnFailedImports();
    // Where builds have waited for the plan anyway, none is spent on the wrong source.
    const stale = onlyChanged ? await refuseStaleDownloads(check) : new Set();
    await builder.buildAll(check.wanted().filter((path) => !stale.has(path)));
  };
  await allEnded([tellCause(), building()]);
  if (!onlyChanged) await refuseStaleDownloads(check);
}

/** Gives the wanted derivations that need a download which proved wrong. Whatever the store has for them is not to be trusted. */
async function refuseStaleDownloads(check: Check): Promise<Set<string>> {
  const { builder, tree, log, planned } = check;
  const downloads = tree.flakeArgs.includes("--no-build") ? [] : (planned?.staleDownloads ?? []);
  const unfetched = (await fetchAgain(downloads, builder, log)).map(({ name }) => name);
  if (unfetched.length > 0) {
    check.unchecked.push(
      `The hash of ${firstOf(unfetched, 5)}, which may have a new address and could not be fetched here.`,
    );
  }
  const wrong = new Set(downloads.map(({ derivation }) => derivation).filter((path) => builder.failed.has(path)));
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
