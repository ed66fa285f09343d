import { basename, join, relative } from "node:path";
import { isImpure } from "../../../evaluator/tree.js";
import { isSameText, readRegular } from "../../../nix/log/sources.js";
import type { PlanContext, Planned } from "../../../plan/planned.js";
import { settingsFileName } from "../../../settings/file.js";
import { reachable } from "../../../system/collections.js";
import { debug } from "../../../system/debug.js";
import { firstOf } from "../../../system/text/wording.js";
import type { Check } from "../state.js";
import { outputsIn } from "./passes.js";
import { dryRun, readReferences } from "./store.js";

const shown = 6;
const workflowFile = /^\.(?:github|gitea|forgejo)\/(?:workflows|actions)\//;

/**
 * Leaves out what a run has seen pass, or with no record what is the same on the base. It gives the outputs that are
 * the same on the base and still have to be built.
 */
export async function leaveOutPassed(check: Check, context: PlanContext, planned: Planned): Promise<string[]> {
  const wanted = check.wantedOutputs();
  const same = planned.unchanged.filter((name) => wanted.has(name));
  const passed = await context.host.cache?.passes?.read();
  if (!passed) check.whyAllBuilt = planned.whyNoBase ?? (await whyBaseCannotServe(check, context));
  const leftOut = passed ? outputsIn(passed, check) : check.whyAllBuilt ? [] : same;
  check.unchanged = new Set(leftOut);
  debug(`"only-changed" leaves out ${leftOut.join(", ") || "nothing"}.`);
  if (!passed && leftOut.length > 0) {
    check.unproven = check.unchanged;
    check.unchecked.push(
      `${firstOf(leftOut, shown)}: the same as on the base, but with no cache there is no record of a pass. Set "only-changed: false" to build everything.`,
    );
  }
  return same.filter((name) => !check.unchanged.has(name));
}

/** What is the same on the base says nothing if the base's own run may have checked other things. */
async function whyBaseCannotServe(
  check: Check,
  { settings, workspace, host }: PlanContext,
): Promise<string | undefined> {
  if (isImpure(check.tree)) return "an impure evaluation of the base could have read the checkout";
  const base = await host.baseline(workspace);
  if ("unavailable" in base) return base.unavailable;
  const { root, prefix } = workspace;
  const files = [...(await workspace.entries()), ...(await base.changedFiles())].filter((file) =>
    workflowFile.test(file),
  );
  const own = settings.file ? relative(root, settings.file.path) : join(prefix, settingsFileName);
  const differs = (file: string): boolean =>
    !isSameText(readRegular(join(base.root, file)) ?? "", readRegular(join(root, file)) ?? "");
  const file = [own, ...files].find(differs);
  return file && `${file} differs from the base's`;
}

/** Takes as many of the `waiting` outputs back in as `room` more builds allow. The next run goes on with the rest. */
export async function takeInAsFarAsAllowed(check: Check, waiting: readonly string[], room: number): Promise<void> {
  const { tree, builder } = check;
  const outputs = check.wantedOutputs();
  const { toBuild } = await dryRun(
    tree,
    waiting.flatMap((name) => outputs.get(name) ?? []),
  );
  const billed = new Set([...builder.bill.toBuild].map((path) => basename(path)));
  const missing = new Set([...toBuild].map((path) => basename(path)));
  const references = await readReferences(tree, [...toBuild]);
  const unbilled = (names: readonly string[] = []): string[] =>
    names.filter((name) => missing.has(name) && !billed.has(name));
  const limit = billed.size + room;
  const left = waiting.filter((name) => {
    const needed = reachable(unbilled(outputs.get(name)?.map((path) => basename(path))), (each) =>
      unbilled(references.get(each)),
    );
    if (billed.size + needed.size > limit) return true;
    for (const each of needed) billed.add(each);
    return false;
  });
  const taken = new Set(waiting).difference(new Set(left));
  check.unchanged = new Set(check.unchanged).difference(taken);
  check.unproven = new Set([...check.unproven, ...left]);
  if (left.length > 0) {
    check.unchecked.push(
      `${firstOf(left, shown)}: the same as on the base, with no record of a pass, and over "max-builds". Each run builds as many such outputs as the limit allows.`,
    );
  }
}
