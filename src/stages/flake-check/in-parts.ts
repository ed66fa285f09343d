import type { Evaluation } from "../../evaluator/evaluation.js";
import { Evaluator } from "../../evaluator/evaluator.js";
import { select } from "../../evaluator/select.js";
import type { Selection } from "../../evaluator/selection/selection.js";
import type { Unit } from "../../evaluator/units.js";
import { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../../nix/flake.js";
import { type Evaluating, wantsPlan } from "../../plan/planned.js";
import type { Settings } from "../../settings/settings.js";
import { debug } from "../../system/debug.js";
import { count } from "../../system/text/wording.js";
import { EarlyBuilds } from "./build/early.js";
import type { Check } from "./state.js";

/** The plan's questions about the chosen outputs. Nix answers them as it evaluates those. */
export type Questions = (wrappers: Wrappers, selection: Selection) => Promise<readonly Unit[]>;

/** Starts the evaluation on the pool, and the builds that need not wait for its end. */
export async function evaluateInParts(
  check: Check,
  settings: Settings,
  questionsAbout: Questions,
  mayBeReadOnly: boolean,
): Promise<Evaluating> {
  const { tree, builder, log, pool } = check;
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
  Object.assign(check, { allRecords: evaluator.records, wrappers, early });
  const giveUp = async (error: unknown): Promise<never> => {
    await Promise.allSettled([evaluator.ended(), early?.stop()]);
    throw error;
  };

  try {
    const selection = await select(evaluator, settings, hasPlan);
    log.write(`Checking in parts, with ${count(pool.size, "worker")}.`);
    check.selection = hasPlan ? selection : { ...selection, hosts: [] };
    for (const text of wrappers.lockWarnings) log.show({ kind: "message", level: 1, text });
    const { units } = selection;
    log.counts.outputs = units.filter(({ without }) => !without).length;
    for (const { key } of units.filter((unit) => unit.wanted)) {
      wanted.add(key);
      early?.add(finished.get(key)?.derivations ?? []);
    }
    const questions = await questionsAbout(wrappers, selection);
    const evaluated = evaluator
      .evaluate(onlyPlans ? questions : [...new Set([...units, ...questions])])
      .then(() => debug(`Evaluation took ${count(evaluator.started, "Nix process", "Nix processes")}.`), giveUp);
    return {
      evaluator,
      selection: check.selection,
      subjects: questions,
      pool,
      evaluated,
      showWait: (text) => log.showStep(text),
    };
  } catch (error) {
    return giveUp(error);
  }
}
