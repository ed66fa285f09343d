import type { ChangeDetails, HostEffect, InnerChange, TextChange } from "../../report/plan.js";
import { effectsOf } from "../effects/effects.js";
import type { MachineChange } from "../facts/differ.js";
import { type Machine, onlyEntry } from "../facts/entries.js";
import { factKinds, kindNames } from "../facts/kinds.js";
import { closureOf, type Graph } from "../graph/graph.js";
import type { TextComparison } from "../text/text-changes.js";
import { machinePackages, reordering } from "./machine-packages.js";
import { namedBy, packageChanges, type Side } from "./packages.js";

/** One side of an output, or of a machine inside one. */
export interface Subject {
  readonly graph: Graph;
  readonly roots: readonly string[];
  /** The derivations of other machines, whose changes are their own. */
  readonly stops: ReadonlySet<string>;
}

export interface Contents extends Pick<ChangeDetails, "effects" | "packages" | "dependencies" | "texts"> {
  /** The change's steps. */
  readonly all: Side;
  /** How many steps were looked at. */
  readonly work: number;
  /** The texts that only say how it is made. */
  lastResort(): TextChange[];
}

/** The packages and texts in which two sides differ, and for a machine the effects. */
export function compareContents(was: Subject, is: Subject, texts: TextComparison, change?: MachineChange): Contents {
  const sideOf = ({ graph, roots, stops }: Subject): { parts: Side; all: Side } => ({
    parts: namedBy(graph, roots, stops),
    all: { graph, paths: closureOf(graph, roots, stops) },
  });
  const [before, after] = [sideOf(was), sideOf(is)];
  const packages = change ? machinePackages(change, before, after) : packageChanges(before.parts, after.parts);
  const named = new Set(packages.map(({ name }) => name));
  // A fact that only one side could read would show all its files as added or removed.
  const hasNames = change?.isKnown("files") && change.isKnown("units");
  const sides = [
    { ...before.parts, roots: was.roots, machine: hasNames ? change?.before : undefined },
    { ...after.parts, roots: is.roots, machine: hasNames ? change?.after : undefined },
  ] as const;
  const effects = change ? [...effectsOf(change), ...reordering(change)] : [];
  return {
    effects,
    packages,
    dependencies: packageChanges(before.all, after.all).filter(({ name }) => !named.has(name)),
    texts: change ? markTold(texts.changes(...sides), change, effects) : texts.changes(...sides),
    all: after.all,
    work: before.all.paths.size + after.all.paths.size,
    lastResort: () => texts.changes(...sides, true),
  };
}

function markTold(texts: readonly TextChange[], change: MachineChange, effects: readonly HostEffect[]): TextChange[] {
  // The firewall's script also holds the rules that no list of ports explains.
  const isWhole = (kind: string): boolean => kind !== "firewall" || change.of("rules").length === 0;
  const restated = kindNames.flatMap(
    (kind) => (change.of(kind).length > 0 && isWhole(kind) && factKinds[kind].restatedIn) || [],
  );
  const units = new Set(effects.map(({ subject }) => subject));
  return texts.map((text) => {
    if (restated.some((pattern) => pattern.test(text.name))) return { ...text, ownLines: undefined, isTold: true };
    // A launchd job's file has its label for a name, which ends in the job's.
    const unit = text.name.replace(" (script)", "").replace(/^org\.[\w-]+\.(?:home\.)?(?=.+\.plist$)/, "");
    const isTrigger = /^X-Re(?:start|load)-Triggers-/.test(text.name);
    return isTrigger || (text.change !== "changed" && units.has(unit)) ? { ...text, isTold: true } : text;
  });
}

export function rootOf(machine: Machine | undefined): string[] {
  const derivation = onlyEntry(machine, "identity")?.derivation;
  return derivation ? [derivation] : [];
}

/** What a specialisation shares with its host is told of the host. */
export function withoutShared(
  inner: InnerChange,
  outer: Pick<InnerChange, "effects" | "packages" | "texts">,
): InnerChange {
  const only = <Detail>(these: readonly Detail[], others: readonly Detail[]): Detail[] => {
    const told = new Set(others.map((other) => JSON.stringify(other)));
    return these.filter((each) => !told.has(JSON.stringify(each)));
  };
  const packages = inner.packages.filter(({ name }) => !outer.packages.some((other) => other.name === name));
  return { ...inner, effects: only(inner.effects, outer.effects), packages, texts: only(inner.texts, outer.texts) };
}
