import type { ChangePart } from "./parts.js";

/** How the output fares with only some parts of the change. With `other`, another error hides the answer. */
export type TrialResult = "same" | "gone" | "other";
/** Gives undefined once no evaluation is left. */
export type Trial = (parts: readonly ChangePart[]) => Promise<TrialResult | undefined>;

export type Blame =
  | { readonly kind: "cause"; readonly part: ChangePart }
  /** The cause is likely among these. */
  | { readonly kind: "unsure"; readonly parts: readonly ChangePart[] }
  /** It fails in the same way without the change. */
  | { readonly kind: "old" };

/**
 * Finds the part of a change that brings a failure, as `git bisect` finds a commit: it adds the parts to the base in
 * order, and looks for the one with which the failure first shows.
 *
 * That may only be the part that lets the mistake show, such as the declaration of an option or an import. It is then
 * kept in every trial, and the search goes on among the parts before it.
 *
 * A `suspect` is tried first: if the failure goes with it alone, one evaluation has settled it.
 */
export async function bisect(all: readonly ChangePart[], trial: Trial, suspect?: ChangePart): Promise<Blame> {
  const isGoneWithout = async (part: ChangePart): Promise<boolean> =>
    (await trial(all.filter((other) => !withParents(other).includes(part)))) === "gone";
  if (suspect && !suspect.isSwitch && (await isGoneWithout(suspect))) return { kind: "cause", part: suspect };

  const needed: ChangePart[] = [];
  let candidates = inTurn(all);
  let bestSoFar: Blame | undefined;
  for (;;) {
    const kept = needed.flatMap(withParents);
    const tryFirst = (length: number): ReturnType<Trial> => trial([...kept, ...candidates.slice(0, length)]);
    if ((await tryFirst(0)) === "same") {
      const [part, another] = needed;
      if (!part) return { kind: "old" };
      return bestSoFar ?? (another ? { kind: "unsure", parts: needed } : { kind: "cause", part });
    }
    let [low, high] = [0, candidates.length];
    while (high - low > 1) {
      const middle = cutBetween(low, high, candidates);
      const result = await tryFirst(middle);
      if (!result) return bestSoFar ?? { kind: "unsure", parts: candidates.slice(low, high) };
      if (result === "same") high = middle;
      else low = middle;
    }
    const part = candidates[low];
    // The copy may not fail as the checkout did, even with all of the change.
    if (!part || (await tryFirst(high)) !== "same") return bestSoFar ?? { kind: "unsure", parts: needed };

    if ((await tryFirst(low)) === "gone" || (await isGoneWithout(part))) {
      if (!part.isSwitch) return { kind: "cause", part };
      bestSoFar ??= { kind: "cause", part };
    }
    needed.push(part);
    candidates = candidates.slice(0, low).filter((other) => !withParents(part).includes(other));
  }
}

function withParents(part: ChangePart): ChangePart[] {
  return part.parent ? [...withParents(part.parent), part] : [part];
}

/** A part inside another shares its turn, unless it has its own. It never comes before the one that holds it. */
function inTurn(parts: readonly ChangePart[]): ChangePart[] {
  const rank = ({ turn, parent }: ChangePart): number => {
    const own = turn === "first" ? 0 : turn === "last" ? 2 : 1;
    return parent ? Math.max(turn || isFile(parent) ? own : 0, rank(parent)) : own;
  };
  return parts.toSorted((a, b) => rank(a) - rank(b));
}

function isFile({ undo }: ChangePart): boolean {
  return undo.some((step) => !("text" in step));
}

/** Half a set often fails for what it lacks, so the cut goes between whole parts while there are several. */
function cutBetween(low: number, high: number, parts: readonly ChangePart[]): number {
  const cuts = parts.slice(low + 1, high).map((part, index) => ({
    at: low + 1 + index,
    depth: withParents(part).filter((outer) => outer !== part && !isFile(outer)).length,
  }));
  const offCentre = (at: number): number => Math.abs(at - (low + high) / 2);
  return cuts.sort((a, b) => a.depth - b.depth || offCentre(a.at) - offCentre(b.at))[0]?.at ?? high;
}
