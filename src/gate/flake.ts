import { allEnded } from "../evaluator/evaluator.js";
import { listHosts } from "../plan/hosts.js";
import { causeWithoutBase, type Evaluating, type Planned, planWithoutBase, wantsPlan } from "../plan/planned.js";
import type { EvaluatedHost } from "../report/report.js";
import { buildWanted } from "../stages/flake-check/build/wanted.js";
import { startCheck } from "../stages/flake-check/check.js";
import type { Questions } from "../stages/flake-check/in-parts.js";
import { judgeCheck, openCheck } from "../stages/flake-check/stage.js";
import type { Check } from "../stages/flake-check/state.js";
import type { StageContext, StageResult } from "../stages/stage.js";
import { describeError } from "../system/errors.js";
import { cancellation, ifCancelled, windDown } from "../system/processes/cancel.js";

const turnedOff = { notApplicable: "turned off" };

/** Takes the flake through its steps: evaluate, compare, build, judge. The check and the plan share the first. */
export class FlakeRun {
  /** Absent unless an input asks for a comparison. */
  planned: Planned | undefined;
  hosts: readonly EvaluatedHost[] = [];

  /** The flake check's stage. With that off it runs for the plan alone, and then never fails. */
  readonly stage = async (context: StageContext): Promise<StageResult> => {
    const onlyPlans = context.settings.flakeCheck === "false";
    try {
      const result = await this.run(context);
      return onlyPlans ? turnedOff : result;
    } catch (error) {
      cancellation.throwIfAborted();
      this.planNothing(describeError(error), context);
      if (onlyPlans) return turnedOff;
      throw error;
    }
  };

  private async run(context: StageContext): Promise<StageResult> {
    const check = await openCheck(context);
    if ("notApplicable" in check) {
      this.planNothing(check.notApplicable, context);
      return check;
    }
    await evaluateCompareAndBuild(check, context)
      .catch(ifCancelled)
      .finally(() => {
        check.log.close();
        this.planned = check.planned;
      });
    this.hosts = listHosts(check.allRecords, check.planned);
    return context.settings.flakeCheck === "false" ? turnedOff : windDown(() => judgeCheck(check, context));
  }

  private planNothing(reason: string, { settings }: StageContext): void {
    if (wantsPlan(settings)) this.planned ??= planWithoutBase([], reason.replace(/\.$/, ""), false);
  }
}

async function evaluateCompareAndBuild(check: Check, context: StageContext): Promise<void> {
  const { settings } = context;
  const hasPlan = wantsPlan(settings);
  const questions: Questions = async (wrappers, selection) =>
    hasPlan ? (await import("../plan/planner.js")).subjectsOf(wrappers, selection, settings) : [];
  const compare = async (evaluating: Evaluating): Promise<Planned> =>
    (await import("../plan/planner.js")).makePlan(context, evaluating);
  if (!hasPlan) check.builder.bill.findCause = causeWithoutBase;

  const evaluating = await startCheck(check, context, questions);
  if (!evaluating) return;
  // The base is evaluated while the change still is, and builds wait for the comparison only where they need it.
  const planning = hasPlan ? compare(evaluating).then((planned) => (check.planned = planned)) : undefined;
  // Without a plan, the base is only looked at to explain a failure, and then for what was to be built.
  const compareLate = (): Promise<Planned> =>
    compare({
      ...evaluating,
      subjects: evaluating.selection.units.filter(({ target, isUnnamed }) => target && !isUnnamed),
    });
  const build = async (): Promise<void> => {
    await evaluating.evaluated;
    if (settings.flakeCheck !== "false") await buildWanted(check, context, planning, compareLate);
  };
  await allEnded([build(), planning]);
}
