import { basename } from "node:path";
import { cached } from "../../system/collections.js";
import { once } from "../../system/once.js";
import type { Comparison } from "../compare/compare.js";
import { recipeOf } from "../compare/packages.js";
import { onlyEntry } from "../facts/entries.js";
import type { Step } from "../graph/graph.js";
import type { Draft } from "../risks/draft.js";
import type { Place, Placer } from "../risks/place/placer.js";
import type { Build } from "./cost.js";

/** Each takes a pass over the change's lines. Past these, a package gets the place that fits any. */
const mostOrigins = 50;

/** Finds the line of the change for which a package must be built. */
export class Causes {
  /** For each new derivation, the package at which it starts to differ: itself, or one that it needs. */
  private readonly origins = once(() => {
    const { base, head, fresh } = this.comparison;
    const oldRecipes = new Set([...base.graph.values()].map((step) => recipeOf(base.graph, step)));
    const origins = new Map<string, Step>();
    for (const [path, step] of head.graph) {
      if (!fresh.has(path)) continue;
      const below = step.inputs.flatMap((input) => origins.get(input) ?? []);
      const inherited = oldRecipes.has(recipeOf(head.graph, step)) && below.find(({ build }) => build);
      origins.set(path, inherited || step);
    }
    return origins;
  });

  constructor(
    private readonly comparison: Comparison,
    private readonly placer: Placer,
    private readonly movesInputs: boolean,
  ) {}

  /** A place for each of each output's builds. The module system is asked only where a risk's line is in doubt. */
  async placeAll(builds: ReadonlyMap<string, readonly (Build & { isRisk: boolean })[]>): Promise<Map<string, Place[]>> {
    const drafts = new Map([...builds].map(([output, own]) => [output, this.draftsFor(output, own)]));
    const distinct = (output: string): Draft[] => [...new Set(drafts.get(output))];
    const guesses = new Map(
      [...drafts.keys()].map((output) => [output, distinct(output).map((draft) => this.placer.guess(output, draft))]),
    );
    const placesOf = (output: string): Place[] => {
      const places = new Map(distinct(output).map((draft, at) => [draft, guesses.get(output)?.[at] ?? {}]));
      return (drafts.get(output) ?? []).map((draft) => places.get(draft) ?? {});
    };
    const doubtful = [...builds].filter(([output, own]) =>
      placesOf(output).some(({ isPlaceUnsure, input }, at) => isPlaceUnsure && !input && own[at]?.isRisk),
    );
    const asked = await this.placer.placeEach(new Map(doubtful.map(([output]) => [output, distinct(output)])));
    for (const [output, places] of asked) guesses.set(output, places);
    return new Map([...builds.keys()].map((output) => [output, placesOf(output)]));
  }

  private draftsFor(output: string, builds: readonly Build[]): Draft[] {
    const { head } = this.comparison;
    const state = head.outputs.get(output);
    const machines = (state?.state === "evaluated" && state.machines) || [];
    const kernels = machines.map((machine) => head.graph.get(onlyEntry(machine, "kernel")?.derivation ?? "")?.name);
    const known = new Map<Step | undefined, Draft>();
    return builds.map(({ derivation, step }) => {
      const origin = this.origins().get(derivation) ?? step;
      const chosen = known.has(origin) || known.size < mostOrigins ? origin : undefined;
      return cached(known, chosen, () => this.draftFor(chosen, kernels));
    });
  }

  private draftFor(origin: Step | undefined, kernels: readonly (string | undefined)[]): Draft {
    const { name = "", version, sources = [] } = origin ?? {};
    const files = sources.flatMap((source) => this.comparison.changed.within(source));
    const isKernel = kernels.some((kernel) => kernel && name.startsWith(kernel));
    const options = [
      ...(isKernel
        ? [
            ["boot", "kernelPatches"],
            ["boot", "kernelPackages"],
          ]
        : []),
      ...(name ? [["nixpkgs", "overlays", name], [name]] : []),
      // These could alter any package, and so could an input that moves.
      ...(this.movesInputs
        ? []
        : [
            ["nixpkgs", "config"],
            ["nixpkgs", "hostPlatform"],
          ]),
    ];
    const words = [name, version ?? "", ...files.map((file) => basename(file))].filter(Boolean);
    return { kind: "compile", message: "", options, words, sources, files };
  }
}
