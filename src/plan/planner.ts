import { basename, join } from "node:path";
import { allEnded } from "../evaluator/evaluator.js";
import type { OutputPath } from "../evaluator/outputs.js";
import { isFirst } from "../evaluator/selection/selection.js";
import { type Locks, readLocks } from "../evaluator/wrapper/locks.js";
import { Unwrappable } from "../evaluator/wrapper/wrappers.js";
import { attributePath, currentSystem } from "../nix/flake.js";
import { largeRebuild, type OutputChange, type Plan } from "../report/plan.js";
import { debug } from "../system/debug.js";
import { describeError } from "../system/errors.js";
import { cancellation } from "../system/processes/cancel.js";
import { count, withCommas } from "../system/text/wording.js";
import type { BaseTree } from "../workspace/baseline.js";
import { findCause } from "./compare/cause.js";
import { findChangedLines } from "./compare/changed-lines.js";
import { Comparison } from "./compare/compare.js";
import { lockChanges } from "./compare/lock-changes.js";
import { compareOutputs } from "./compare/outputs.js";
import { ChangedFiles } from "./compare/own-files.js";
import { withAliasesFolded } from "./compare/same-machine.js";
import { findStaleDownloads } from "./compare/stale-downloads.js";
import { forecastBuilds } from "./compile/forecast.js";
import { identityOf } from "./graph/graph.js";
import { type Evaluating, type PlanContext, type Planned, planWithoutBase } from "./planned.js";
import { Placer } from "./risks/place/placer.js";
import { findRisks } from "./risks/risks.js";
import { evaluateBase } from "./sides/base.js";
import { usableBase, withinTimeLimit } from "./sides/base-limits.js";
import { evaluateNested, uncomparedOutputs } from "./sides/machines.js";
import { SavedBases } from "./sides/saved-base.js";
import { narrowedTo, type Snapshot, takeSnapshot } from "./sides/snapshot.js";
import { listOutputs, type OutputNames } from "./sides/subjects.js";
import { Authorship } from "./text/authorship.js";
import { chooseQuoter } from "./text/privacy.js";
import type { Quoter } from "./text/quoter.js";
import { mostCompared, TextComparison } from "./text/text-changes.js";

export { subjectsOf } from "./sides/subjects.js";

type Head = Snapshot & Pick<OutputNames, "unlisted">;

/** Compares the change with its base, which is evaluated on the same pool. It rejects only if the run is cancelled. */
export async function makePlan(context: PlanContext, evaluating: Evaluating): Promise<Planned> {
  const { settings, host, workspace } = context;
  const { wrappers } = evaluating.evaluator;
  const isFile = wrappers.tree.flake.entry !== undefined;
  let known: Partial<Plan> = {};
  let head: Head | undefined;
  const withoutBase = (reason: string): Planned => {
    const paths = evaluating.subjects.flatMap(({ path, topic }) =>
      topic || head?.outputs.get(attributePath(path))?.state === "absent" ? [] : [path],
    );
    const { graph = new Map() } = head ?? {};
    return {
      ...planWithoutBase(paths, reason.replace(/\.$/, ""), isFile, known),
      identityOf: (path) => identityOf(graph, path),
    };
  };
  try {
    const baseline = await usableBase(await host.baseline(workspace), workspace, wrappers.tree);
    const base = "unavailable" in baseline ? undefined : baseline;
    const locksAt = (root: string | undefined): Locks | undefined =>
      root === undefined || isFile ? undefined : readLocks(join(root, workspace.prefix, "flake.lock"));
    const [oldLocks, locks] = [locksAt(base?.root), locksAt(workspace.root)];
    const { quoter, notes } = await chooseQuoter(context, wrappers, [oldLocks, locks]);
    const circumstances = {
      system: await currentSystem(wrappers.tree.flake.nix),
      prefix: workspace.prefix,
      quotes: quoter.quotes,
    };
    const saved = new SavedBases(host.cache?.records, wrappers, settings, circumstances);
    known = base ? { base: base.commit, inputs: lockChanges(oldLocks, locks) } : {};

    const ofHead = snapshotOfHead(context, evaluating, quoter, saved).then((snapshot) => (head = snapshot));
    const ofBase = base && snapshotOfBase(context, evaluating, base, quoter, saved);
    await allEnded([ofHead, ofBase]);
    if (!base || !ofBase) return withoutBase(`there is no base: ${"unavailable" in baseline && baseline.unavailable}`);
    return await compare(context, evaluating, base, [await ofBase, await ofHead], { ...known, notes }, quoter);
  } catch (error) {
    cancellation.throwIfAborted();
    if (error instanceof Error) debug(error.stack ?? "");
    return withoutBase(
      error instanceof Unwrappable ? `the base does not evaluate: ${error.message}` : describeError(error),
    );
  }
}

async function snapshotOfHead(
  { settings, host }: PlanContext,
  evaluating: Evaluating,
  quoter: Quoter,
  saved: SavedBases,
): Promise<Head> {
  const { evaluator, subjects, selection, evaluated } = evaluating;
  const { wrappers } = evaluator;
  await evaluated;
  const units = [...subjects, ...(await evaluateNested(evaluator, subjects, settings))];
  const { paths, unlisted } = await listOutputs(wrappers, settings, selection.catalogue);
  const snapshot = await takeSnapshot({ evaluator, units, paths, revision: wrappers.revision }, quoter);
  if (host.repository?.isBranch && wrappers.watchesStamps && unlisted.length === 0) saved.save(snapshot);
  return { ...snapshot, unlisted };
}

async function snapshotOfBase(
  { settings: choice }: PlanContext,
  evaluating: Evaluating,
  base: BaseTree,
  quoter: Quoter,
  saved: SavedBases,
): Promise<Snapshot> {
  const { subjects, pool, selection, evaluator } = evaluating;
  const { tree: head, stamps, revision, watchesStamps } = evaluator.wrappers;
  const kept = new Set([...(selection.catalogue?.leaves ?? []), ...selection.hosts].map(attributePath));
  const isKept = (path: OutputPath): boolean => kept.has(attributePath(path));
  const request = { head, stamps, revision, subjects, choice, pool, isKept, quoter };
  const known = watchesStamps ? await saved.load(base.commit, subjects) : undefined;
  return known ?? withinTimeLimit(base, evaluating, () => evaluateBase(base, request));
}

async function compare(
  context: PlanContext,
  evaluating: Evaluating,
  base: BaseTree,
  [before, head]: readonly [Snapshot, Head],
  { inputs = [], notes = [] }: Partial<Plan>,
  quoter: Quoter,
): Promise<Planned> {
  const { settings, workspace } = context;
  const { catalogue, skipped } = evaluating.selection;
  const isFile = evaluating.evaluator.wrappers.tree.flake.entry !== undefined;
  const [changed, lines] = await Promise.all([
    ChangedFiles.between(base, workspace.root),
    findChangedLines(base, workspace.root),
  ]);
  const texts = new TextComparison(new Authorship(lines));
  const comparison = new Comparison(narrowedTo(before, head), head, changed, texts);
  const staleDownloads = await findStaleDownloads(
    comparison,
    isFile || changed.names.some((file) => basename(file) === "flake.lock"),
  );
  comparison.repointed = new Set(
    staleDownloads.flatMap(({ derivation, isRepointed }) => (isRepointed ? derivation : [])),
  );
  const tellsRemovals = isFirst(settings.shard) && settings.targets.length === 0;
  const every = await compareOutputs(comparison, { isFile, tellsRemovals, unlisted: head.unlisted });
  const outputs = withAliasesFolded(every, comparison.base, head);
  const named = (...changes: OutputChange["change"][]): string[] =>
    every.flatMap(({ name, change }) => (changes.includes(change) ? name : []));

  const altered = named("changed").flatMap((name) => {
    const state = head.outputs.get(name);
    return state?.state === "evaluated" ? state.derivations : [];
  });
  const cause = findCause(head.graph, comparison.replacementsIn(altered), changed);
  const uncompared =
    catalogue && tellsRemovals
      ? uncomparedOutputs(
          catalogue,
          every.map(({ name }) => name),
          settings,
        )
      : [];
  const limits = [
    texts.isCut && `Past ${withCommas(mostCompared)} characters of changed text, files are named and not compared.`,
    comparison.undetailed > 0 &&
      `The change is too large to tell in full: ${count(comparison.undetailed, "output is", "outputs are")} only named.`,
  ];
  const facts: Omit<Plan, "risks"> = {
    ...{ base: base.commit, notes: [...notes, ...limits.filter((note) => note !== false)], inputs, outputs },
    ...(skipped.length > 0 && { skipped: skipped.map(attributePath) }),
    ...(uncompared.length > 0 && { uncompared }),
    ...(head.stampsRead.length > 0 && { ignoresStamps: true }),
    ...(cause && cause.dependents >= largeRebuild && { cause }),
  };
  const withRisks = async (): Promise<Plan> => {
    const placer = new Placer({ base, lines, evaluating, workspace }, inputs);
    const movesInputs = inputs.length > 0;
    const builds = await forecastBuilds(outputs, { ...context, evaluating, comparison, placer, quoter, movesInputs });
    const risks = await findRisks(facts, comparison.machines, placer, builds.risks);
    return { ...facts, outputs: builds.outputs, notes: [...facts.notes, ...builds.notes], risks };
  };
  return {
    // `only-changed` alone shows no plan, so it has no use for risks.
    plan: settings.plan === "false" ? { ...facts, risks: [] } : await withRisks(),
    changed: named("changed", "added", "unknown"),
    unchanged: named("unchanged"),
    identityOf: (path) => identityOf(head.graph, path),
    onBase: comparison,
    staleDownloads,
    baseWarnings: before.warnings,
    causeAmong: async (derivations) =>
      findCause(head.graph, new Set(derivations).intersection(comparison.fresh), changed),
  };
}
