import { type CompiledPackage, isMachine, type OutputChange, type Risk } from "../../report/plan.js";
import { cached } from "../../system/collections.js";
import { describeError, GateError } from "../../system/errors.js";
import { cancellation, stoppable } from "../../system/processes/cancel.js";
import { count, listed } from "../../system/text/wording.js";
import type { Comparison } from "../compare/compare.js";
import type { Evaluating, PlanContext } from "../planned.js";
import type { Placer } from "../risks/place/placer.js";
import type { Snapshot } from "../sides/snapshot.js";
import type { Quoter } from "../text/quoter.js";
import { Asker } from "./caches/asker.js";
import { Causes } from "./causes.js";
import { type Cost, costOf, type SideNeeds } from "./cost.js";
import { NeedsWalk } from "./needs.js";
import { OwnPackages } from "./own-packages.js";
import { Substituters } from "./substituters.js";

/** For all the questions of one plan together. */
const longestMs = 60_000;
/** Many outputs on one large graph would make the report grow with the square. */
const mostListed = 200_000;
const namedInRisk = 3;

export interface ForecastContext extends PlanContext {
  readonly evaluating: Evaluating;
  readonly comparison: Comparison;
  readonly placer: Placer;
  readonly quoter: Quoter;
  readonly movesInputs: boolean;
}

export interface Forecast {
  /** The same outputs, with what each compiles and downloads. */
  readonly outputs: readonly OutputChange[];
  readonly risks: readonly Risk[];
  readonly notes: readonly string[];
}

/** Asks the binary caches what each changed machine and package will have to build. */
export async function forecastBuilds(outputs: readonly OutputChange[], context: ForecastContext): Promise<Forecast> {
  const { settings, workspace, evaluating, comparison, quoter } = context;
  const { substituters } = await evaluating.evaluator.wrappers.tree.settings();
  const choice = new Substituters(substituters, settings.flakeCaches, evaluating, (text) => quoter.mayShow(text));
  const subjects = outputs.filter(
    (output) => (isMachine(output) || output.kind === "package") && ["changed", "added"].includes(output.change),
  );
  const { costs, unknown } = await askCaches(subjects, choice, context);
  if (costs.size === 0) return { outputs, risks: unknown, notes: [] };

  const offered = outputs.flatMap(({ kind, derivation }) => (kind === "package" && derivation) || []);
  const own = new OwnPackages(workspace.root, await workspace.entries(), new Set(offered));
  const isOwn = new Map<string, boolean>();
  const builds = new Map(
    [...costs].map(([output, cost]) => [
      output,
      cost.builds.map(({ derivation, step, wasFetched }) => {
        const isRisk = wasFetched && !cached(isOwn, derivation, () => own.has(derivation, step));
        return { derivation, step, wasFetched, isRisk };
      }),
    ]),
  );
  const places = await new Causes(comparison, context.placer, context.movesInputs).placeAll(builds);
  const told = outputs.map((output): OutputChange => {
    const all = builds.get(output.name)?.map(({ step: { name, version = "" }, isRisk }, at): CompiledPackage => {
      return { name, version, ...places.get(output.name)?.[at], ...(isRisk && { isRisk }) };
    });
    return all ? { ...output, compiles: eachOnce(all), downloadBytes: costs.get(output.name)?.downloadBytes } : output;
  });
  return { outputs: told, risks: [...told.flatMap(risksOf), ...unknown], notes: choice.notes() };
}

/** An output for which there is no cache to ask has neither a cost nor a risk. */
async function askCaches(
  subjects: readonly OutputChange[],
  choice: Substituters,
  { evaluating, comparison: { base, head } }: ForecastContext,
): Promise<{ costs: Map<string, Cost>; unknown: Risk[] }> {
  const end = new AbortController();
  const tooSlow = new GateError(`the caches did not answer within ${longestMs / 1000} s`);
  const deadline = setTimeout(() => end.abort(tooSlow), longestMs);
  const signal = AbortSignal.any([cancellation, end.signal]);
  const asker = new Asker(evaluating.evaluator.wrappers.tree, signal, choice.label);
  const walks = new Map<string, NeedsWalk>();
  const start = (side: Snapshot, name: string, urls: readonly string[]): (() => Promise<SideNeeds>) => {
    const [{ graph }, state] = [side, side.outputs.get(name)];
    const walk = cached(walks, `${side === head} ${urls}`, () => new NeedsWalk(graph, asker.lookUpIn(urls)));
    const finish = walk.start(state?.state === "evaluated" ? state.derivations : []);
    return async () => ({ ...(await finish()), graph });
  };

  const [costs, unknown] = [new Map<string, Cost>(), [] as Risk[]];
  const askAll = async (): Promise<void> => {
    const started = subjects.flatMap(({ name, renamedFrom = name }) => {
      const [oldUrls, urls] = choice.of(name, base.outputs, renamedFrom);
      return urls.length > 0 ? { name, before: start(base, renamedFrom, oldUrls), after: start(head, name, urls) } : [];
    });
    if (started.length === 0) return;
    evaluating.showWait("asking the binary caches");
    const makers = new Map(
      [...base.graph.values()].flatMap((step) => step.outputs.map((path) => [path, step] as const)),
    );
    let listedSoFar = 0;
    for (const { name, before, after } of started) {
      try {
        if (listedSoFar > mostListed) throw new GateError("the change is too large to tell in full");
        const cost = costOf(await before(), await after(), makers);
        costs.set(name, cost);
        listedSoFar += cost.builds.length;
      } catch (error) {
        cancellation.throwIfAborted();
        unknown.push({
          kind: "unknown",
          message: `what must be built is unknown, as ${describeError(error)}`,
          outputs: [name],
        });
      }
    }
  };
  await stoppable(signal, askAll).finally(() => {
    clearTimeout(deadline);
    end.abort();
    evaluating.showWait("");
  });
  return { costs, unknown };
}

/** A package may be built several times, as for each stage of the bootstrap. */
function eachOnce(all: readonly CompiledPackage[]): CompiledPackage[] {
  const alike = Map.groupBy(all, ({ name, version }) => `${name} ${version}`);
  return [...alike.values()].flatMap((same) => same.find(({ isRisk }) => isRisk) ?? same.slice(0, 1));
}

/** One risk for each line that causes any. */
function risksOf({ name: output, compiles = [] }: OutputChange): Risk[] {
  const byLine = Map.groupBy(
    compiles.filter(({ isRisk }) => isRisk),
    ({ file, line }) => `${file}:${line}`,
  );
  return [...byLine.values()].map((packages) => {
    const names = packages.map(({ name, version }) => `${name} ${version}`.trim());
    const more = names.splice(names.length > namedInRisk + 1 ? namedInRisk : names.length);
    const subject = listed(more.length > 0 ? [...names, count(more.length, "more package")] : names);
    const { file, line } = packages[0] ?? {};
    const doubt = packages.every(({ isPlaceUnsure }) => isPlaceUnsure) && { isPlaceUnsure: true as const };
    return {
      kind: "compile",
      message: `builds ${subject}, which no cache has`,
      outputs: [output],
      file,
      line,
      ...doubt,
    };
  });
}
