import type { Evaluation } from "../../evaluator/evaluation.js";
import { allEnded, Evaluator } from "../../evaluator/evaluator.js";
import { select } from "../../evaluator/select.js";
import { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../../nix/flake.js";
import { causeWithoutBase, type PlanContext, type Planned, wantsPlan } from "../../plan/planned.js";
import type { Planner } from "../../plan/planner.js";
import { debug } from "../../system/debug.js";
import { count } from "../../system/text/wording.js";
import { EarlyBuilds } from "./build/early.js";
import { buildWanted } from "./build/wanted.js";
import type { Check } from "./state.js";

/** Evaluates on the pool, makes the plan beside that, and builds what is wanted. */
export async function checkInParts(check: Check, context: PlanContext, mayBeReadOnly: boolean): Promise<void> {
  const { tree, builder, log, pool } = check;
  const { settings } = context;
  const hasPlan = wantsPlan(settings);
  const [wrappers, { maxJobs, hasRemoteBuilders }] = await Promise.all([
    Wrappers.open(tree, { mayBeReadOnly, stamps: hasPlan ? "watched" : undefined }),
    tree.settings(),
    currentSystem(tree.flake.nix),
  ]);
  const onlyPlans = settings.flakeCheck === "false";
  // These two must know of all outputs before anything is built. Remote builders have slots that only one Nix can count.
  const mustWait = settings.onlyChanged || settings.maxBuilds !== undefined || hasRemoteBuilders || maxJobs === 0;
  const early = mustWait || onlyPlans ? undefined : new EarlyBuilds(builder, pool, maxJobs);
  const wanted = new Set<string>();
  const finished = new Map<string, Evaluation>();
  const evaluator = new Evaluator(wrappers, pool, {
    onFinished: (record, key) => {
      finished.set(key, record);
      if (wanted.has(key)) early?.add(record.derivations ?? []);
      log.counts.evaluated.add(attributePath(record.path));
    },
    onRecord: (record) => {
      if (!record.isQuestion) log.showErrorsOf(record);
      if (!record.isSet) log.counts.evaluated.add(attributePath(record.path));
    },
    beforeRetry: async ({ path }) => {
      await early?.stop();
      log.write(`Nix ran out of memory at ${attributePath(path)}. Trying it again, alone.`);
    },
  });
  check.allRecords = evaluator.records;
  check.stamps = wrappers.stamps;
  if (!hasPlan) builder.bill.findCause = causeWithoutBase;
  const openPlanner = async (): Promise<Planner> =>
    new (await import("../../plan/planner.js")).Planner(context, evaluator, check.selection, pool);

  let planning: Promise<Planned> | undefined;
  try {
    const selection = await select(evaluator, settings, hasPlan);
    log.write(`Checking in parts, with ${count(pool.size, "worker")}.`);
    check.selection = hasPlan ? selection : { ...selection, hosts: [] };
    check.lockWarnings = wrappers.lockWarnings;
    for (const text of wrappers.lockWarnings) log.show({ kind: "message", level: 1, text });
    const { units } = selection;
    log.counts.outputs = units.filter(({ without }) => !without).length;
    for (const { key } of units.filter((unit) => unit.wanted)) {
      wanted.add(key);
      early?.add(finished.get(key)?.derivations ?? []);
    }
    const planner = hasPlan ? await openPlanner() : undefined;
    const subjects = planner?.subjects ?? [];
    const evaluated = evaluator.evaluate(onlyPlans ? subjects : [...new Set([...units, ...subjects])]);
    planning = planner?.plan(evaluated).then((planned) => (check.planned = planned));
    // It is awaited, and its error thrown, below.
    planning?.catch(() => {});
    await evaluated;
  } catch (error) {
    await Promise.allSettled([evaluator.ended(), early?.stop(), planning]);
    throw error;
  }
  if (onlyPlans) return void (await planning);

  debug(`Evaluation took ${count(evaluator.started, "Nix process", "Nix processes")}.`);
  const planLate = async (): Promise<Planned> => (await openPlanner()).plan(Promise.resolve());
  await allEnded([planning, buildWanted(check, settings, early, planning, planLate)]);
}
