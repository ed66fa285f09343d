import { basename, join } from "node:path";
import type { Evaluator } from "../evaluator/evaluator.js";
import type { OutputPath } from "../evaluator/outputs.js";
import type { Pool } from "../evaluator/pool.js";
import { isFirst, type Selection } from "../evaluator/selection/selection.js";
import type { Unit } from "../evaluator/units.js";
import { type Locks, readLocks } from "../evaluator/wrapper/locks.js";
import { Unwrappable } from "../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../nix/flake.js";
import { largeRebuild, type Plan } from "../report/plan.js";
import { redactor } from "../report/redact.js";
import { debug } from "../system/debug.js";
import { describeError } from "../system/errors.js";
import { cancellation } from "../system/processes/cancel.js";
import type { BaseTree } from "../workspace/baseline.js";
import { findCause } from "./compare/cause.js";
import { Comparison } from "./compare/compare.js";
import { lockChanges } from "./compare/lock-changes.js";
import { ChangedFiles } from "./compare/own-files.js";
import { findStaleDownloads } from "./compare/stale-downloads.js";
import { identityOf } from "./graph/graph.js";
import { type Evaluating, kindOf, type PlanContext, type Planned, planWithoutBase } from "./planned.js";
import { evaluateBase } from "./sides/base.js";
import { usableBase, withinTimeLimit } from "./sides/base-limits.js";
import { SavedBases } from "./sides/saved-base.js";
import { narrowedTo, type OutputState, type Snapshot, takeSnapshot } from "./sides/snapshot.js";
import { listOutputs, type OutputNames, subjectsOf } from "./sides/subjects.js";
import type { TextPolicy } from "./text/generated-text.js";
import { whyTextIsPrivate } from "./text/privacy.js";

export const questionsAbout = subjectsOf;

/** It rejects only if the run is cancelled. */
export function makePlan(context: PlanContext, evaluating: Evaluating): Promise<Planned> {
  return new Planner(context, evaluating).plan(evaluating.evaluated);
}

/** Compares the change with its base. The base is evaluated on the same pool, while the change still is. */
class Planner {
  private readonly subjects: readonly Unit[];
  private readonly isFile: boolean;
  private readonly evaluator: Evaluator;
  private readonly selection: Selection;
  private readonly pool: Pool;

  constructor(
    private readonly context: PlanContext,
    private readonly evaluating: Evaluating,
  ) {
    ({ evaluator: this.evaluator, selection: this.selection, pool: this.pool } = evaluating);
    this.subjects = subjectsOf(this.selection);
    this.isFile = this.evaluator.wrappers.tree.flake.entry !== undefined;
  }

  /** `evaluated` resolves once the change's records are there. It rejects only if the run is cancelled. */
  async plan(evaluated: Promise<unknown>): Promise<Planned> {
    const { host, workspace } = this.context;
    const paths = this.subjects.map(({ path }) => path);
    let known: Partial<Plan> = {};
    let ofChange: Partial<Planned> = {};
    try {
      const baseline = await usableBase(await host.baseline(workspace), workspace, this.evaluator.wrappers.tree);
      const base = "unavailable" in baseline ? undefined : baseline;
      const [oldLocks, locks] = [base?.root, workspace.root].map((root) => this.locksAt(root));
      const { policy, notes } = await this.chooseTextPolicy([oldLocks, locks]);
      const system = await currentSystem(this.evaluator.wrappers.tree.flake.nix);
      const circumstances = { system, prefix: workspace.prefix, quotes: policy.quotes };
      const saved = new SavedBases(host.cache?.records, this.evaluator.wrappers, this.context.settings, circumstances);
      known = base ? { base: base.commit, inputs: lockChanges(oldLocks, locks) } : {};

      const ofHead = evaluated.then(() => this.snapshotOfHead(policy, saved));
      const [head, before] = await Promise.allSettled([ofHead, base && this.snapshotOfBase(base, policy, saved)]);
      if (head.status === "rejected") throw head.reason;
      ofChange = { identityOf: (path) => identityOf(head.value.graph, path) };
      if (before.status === "rejected") throw before.reason;
      if ("unavailable" in baseline)
        return { ...planWithoutBase(paths, `there is no base: ${baseline.unavailable}`, this.isFile), ...ofChange };
      const changed = await ChangedFiles.between(baseline, workspace.root);
      return await this.compare(before.value as Snapshot, head.value, changed, { ...known, notes });
    } catch (error) {
      cancellation.throwIfAborted();
      if (error instanceof Error) debug(error.stack ?? "");
      const reason =
        error instanceof Unwrappable ? `the base does not evaluate: ${error.message}` : describeError(error);
      return { ...planWithoutBase(paths, reason.replace(/\.$/, ""), this.isFile, known), ...ofChange };
    }
  }

  private locksAt(root: string | undefined): Locks | undefined {
    return root === undefined || this.isFile
      ? undefined
      : readLocks(join(root, this.context.workspace.prefix, "flake.lock"));
  }

  private async chooseTextPolicy(
    locks: readonly (Locks | undefined)[],
  ): Promise<{ policy: TextPolicy; notes: string[] }> {
    const { settings, workspace, host } = this.context;
    const asks = settings.planText === "auto" && host.repository?.isPublic;
    const { tree, metadata } = this.evaluator.wrappers;
    const { accessTokens } = await tree.settings();
    const reason = asks
      ? await whyTextIsPrivate(settings, workspace, [...locks, metadata?.locks], accessTokens)
      : undefined;
    const note = `No generated text is quoted, as the repository is public and ${reason}. To quote it anyway, set "plan-text: true".`;
    const quotes = settings.planText !== "false" && !reason;
    return { policy: { quotes, redact: redactor(settings) }, notes: reason ? [note] : [] };
  }

  private async snapshotOfHead(policy: TextPolicy, saved: SavedBases): Promise<Snapshot & OutputNames> {
    const { subjects, evaluator, context } = this;
    const { wrappers } = evaluator;
    const { paths, unlisted } = await listOutputs(wrappers, context.settings, this.selection.catalogue);
    const snapshot = await takeSnapshot({ evaluator, units: subjects, paths, revision: wrappers.revision }, policy);
    if (context.host.repository?.isBranch && wrappers.watchesStamps && unlisted.length === 0) saved.save(snapshot);
    return { ...snapshot, unlisted };
  }

  private async snapshotOfBase(base: BaseTree, policy: TextPolicy, saved: SavedBases): Promise<Snapshot> {
    const { subjects, pool } = this;
    const { tree: head, stamps, revision, watchesStamps } = this.evaluator.wrappers;
    const known = watchesStamps ? await saved.load(base.commit, subjects) : undefined;
    return (
      known ??
      withinTimeLimit(base, this.evaluating, () =>
        evaluateBase(base, { head, stamps, revision, subjects, choice: this.context.settings, pool, policy }),
      )
    );
  }

  private async compare(
    base: Snapshot,
    head: Snapshot & OutputNames,
    changed: ChangedFiles,
    known: Partial<Plan>,
  ): Promise<Planned> {
    const { subjects, isFile } = this;
    const names = new Set([...head.paths.map(attributePath), ...head.outputs.keys()]);
    const gone = isFirst(this.context.settings.shard)
      ? base.paths.filter((path) => !names.has(attributePath(path)))
      : [];
    const comparison = new Comparison(narrowedTo(base, head), head, changed, isFile);
    const { base: commit = null, inputs = [], notes = [] } = known;
    const staleDownloads = await findStaleDownloads(
      comparison,
      isFile || changed.names.some((file) => basename(file) === "flake.lock"),
    );
    const repointed = new Set(staleDownloads.flatMap(({ derivation, isRepointed }) => (isRepointed ? derivation : [])));
    const mayBeThere = (path: OutputPath): boolean =>
      head.unlisted.some((set) => set.every((name, at) => path[at] === name));
    const outputs = [
      ...subjects.flatMap(({ path }) => comparison.of(path, repointed) ?? []),
      ...gone.map((path) => ({
        ...{ name: attributePath(path), kind: kindOf(path, isFile) },
        ...(mayBeThere(path)
          ? { change: "unknown" as const, note: "does not evaluate" }
          : { change: "removed" as const }),
      })),
    ].sort((a, b) => (a.name < b.name ? -1 : 1));

    const rootsOf = (state: OutputState | undefined): readonly string[] =>
      state?.state === "evaluated" ? state.derivations : [];
    const altered = outputs
      .filter(({ change }) => change === "changed")
      .flatMap(({ name }) => rootsOf(head.outputs.get(name)));
    const cause = findCause(head.graph, comparison.replacementsIn(altered), changed);
    const plan: Plan = {
      ...{ base: commit, notes, inputs, outputs },
      ...(head.stampsRead.length > 0 && { ignoresStamps: true }),
      ...(cause && cause.dependents >= largeRebuild && { cause }),
    };
    return {
      plan,
      unchanged: outputs.flatMap(({ name, change }) => (change === "unchanged" ? name : [])),
      identityOf: (path) => identityOf(head.graph, path),
      onBase: comparison,
      staleDownloads,
      baseWarnings: base.warnings,
      causeAmong: async (derivations) =>
        findCause(head.graph, new Set([...derivations].filter((path) => comparison.fresh.has(path))), changed),
    };
  }
}
