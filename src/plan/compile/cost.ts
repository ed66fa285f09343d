import { addTo } from "../../system/collections.js";
import { type Graph, identityOf, type Step } from "../graph/graph.js";
import type { Needs } from "./needs.js";

/** What a change costs a machine that has the base. */
export interface Cost {
  /** The heaviest first. */
  readonly builds: readonly Build[];
  readonly downloadBytes: number;
}

export interface Build {
  readonly derivation: string;
  readonly step: Step;
  /** The base got a package of this name from a cache, and built fewer of that name. */
  readonly wasFetched: boolean;
}

export interface SideNeeds extends Needs {
  readonly graph: Graph;
}

/** python3.12-requests and python3.13-requests are one package. */
const familyOf = ({ name }: Step): string => name.replace(/\d+(?:\.\d+)+/g, "");

function packagesBuilt({ graph, built }: SideNeeds): Omit<Build, "wasFetched">[] {
  return [...built].flatMap((derivation) => {
    const step = graph.get(derivation);
    return step?.build ? { derivation, step } : [];
  });
}

/** `makers` gives the base's step for each of its store paths. */
export function costOf(base: SideNeeds, head: SideNeeds, makers: ReadonlyMap<string, Step>): Cost {
  const had = new Set([
    ...base.fetched.keys(),
    ...[...base.built].flatMap((path) => base.graph.get(path)?.outputs ?? []),
  ]);
  const wasBuilt = new Set([...base.built].map((path) => identityOf(base.graph, path)));
  const isNew = ({ derivation, step }: Omit<Build, "wasFetched">): boolean =>
    !wasBuilt.has(identityOf(head.graph, derivation)) && !step.outputs.every((path) => had.has(path));

  const oldSizes = new Map<string, number[]>();
  for (const [path, { unpackedBytes }] of base.fetched) {
    const step = makers.get(path);
    if (step?.build) addTo(oldSizes, familyOf(step), unpackedBytes);
  }
  const packages = packagesBuilt(head);
  const [before, after] = [packagesBuilt(base), packages].map((all) => Map.groupBy(all, ({ step }) => familyOf(step)));
  const builds = packages.filter(isNew).map((each) => {
    const family = familyOf(each.step);
    const isOneMore = (after?.get(family)?.length ?? 0) > (before?.get(family)?.length ?? 0);
    return { ...each, wasFetched: oldSizes.has(family) && isOneMore };
  });
  // Nothing tells how long a build takes. Its size on the base, and else the number of its inputs, hint at it.
  const sizeOf = ({ step }: Build): number => Math.max(0, ...(oldSizes.get(familyOf(step)) ?? []));
  const byWeight = (a: Build, b: Build): number =>
    Number(b.step.build === "large") - Number(a.step.build === "large") ||
    sizeOf(b) - sizeOf(a) ||
    b.step.inputs.length - a.step.inputs.length ||
    (a.step.name < b.step.name ? -1 : 1);
  const downloadBytes = [...head.fetched].reduce(
    (sum, [path, found]) => sum + (had.has(path) ? 0 : found.downloadBytes),
    0,
  );
  return { builds: builds.sort(byWeight), downloadBytes };
}
