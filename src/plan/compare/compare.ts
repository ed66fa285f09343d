import type { OutputPath } from "../../evaluator/outputs.js";
import { attributePath } from "../../nix/flake.js";
import type { ChangeDetails, InnerChange, OutputChange, OutputKind } from "../../report/plan.js";
import { reachable } from "../../system/collections.js";
import { once } from "../../system/once.js";
import { effectsOf } from "../effects/effects.js";
import { type MachineChange, machineChanges } from "../facts/differ.js";
import type { Machine } from "../facts/entries.js";
import { machineKey } from "../facts/machines.js";
import { identityOf, resultOf } from "../graph/graph.js";
import type { OnBase } from "../planned.js";
import type { Evaluated, OutputState, Snapshot } from "../sides/snapshot.js";
import type { TextComparison } from "../text/text-changes.js";
import { compareContents, rootOf, type Subject, withoutShared } from "./details.js";
import type { ChangedFiles } from "./own-files.js";

/**
 * Each output's details take a walk over all that it needs, which for many outputs on one large graph would grow with
 * the square. So a plan has this much work to spend. A step costs 1, and each thing that is told costs more.
 */
const [mostWork, workPerDetail] = [3_000_000, 30];
const absent: OutputState = { state: "absent" };

/** Compares two evaluated trees. */
export class Comparison implements OnBase {
  /** The change's derivations that give what none of the base's gives. */
  readonly fresh = new Set<string>();
  /** By the output's name: how the machine differs, and then those inside it. */
  readonly machines = new Map<string, readonly MachineChange[]>();
  /** How many changed outputs have no details, for want of work to spend. */
  undetailed = 0;
  /** The downloads with a stale hash. */
  repointed: ReadonlySet<string> = new Set();
  private work = 0;
  private readonly oldSources: ReadonlySet<string>;
  private readonly oldIdentities = once(
    () => new Set([...this.base.graph.keys()].map((path) => identityOf(this.base.graph, path))),
  );
  private readonly hostRoots: readonly [ReadonlyMap<string, string>, ReadonlyMap<string, string>];

  constructor(
    readonly base: Snapshot,
    readonly head: Snapshot,
    readonly changed: ChangedFiles,
    private readonly texts: TextComparison,
  ) {
    const known = new Set([...base.graph.keys()].map((path) => resultOf(base.graph, path)));
    for (const path of head.graph.keys()) if (!known.has(resultOf(head.graph, path))) this.fresh.add(path);
    this.oldSources = new Set([...base.graph.values()].flatMap(({ sources }) => sources));
    this.hostRoots = [hostsByRoot(base), hostsByRoot(head)];
  }

  has(derivation: string): boolean {
    return this.oldIdentities().has(identityOf(this.head.graph, derivation));
  }

  evaluates(output: OutputPath): boolean {
    return this.base.outputs.get(attributePath(output))?.state === "evaluated";
  }

  failsAlike(output: OutputPath): boolean {
    const [was, is] = [this.base, this.head].map(({ outputs }) => outputs.get(attributePath(output)));
    return was?.state === "unknown" && is?.state === "unknown" && is.fault !== undefined && was.fault === is.fault;
  }

  /** Undefined for an output that neither side has for its system. `oldName` is its name on the base, if that was another. */
  of(name: string, kind: OutputKind, oldName?: string): OutputChange | undefined {
    const [was, is] = [this.base.outputs.get(oldName ?? name) ?? absent, this.head.outputs.get(name) ?? absent];
    const [baseDerivation, derivation] = [was, is].map((side) =>
      side.state === "evaluated" ? side.derivations[0] : undefined,
    );
    const known = { name, kind, derivation, baseDerivation };
    if (is.state === "unknown")
      return { ...known, change: "unknown", note: [is.reason, is.error].filter(Boolean).join(": ") };
    if (was.state === "unknown")
      return { ...known, change: "unknown", note: [`${was.reason} on the base`, was.error].filter(Boolean).join(": ") };
    if (is.state === "absent") return was.state === "absent" ? undefined : { ...known, change: "removed" };
    if (was.state === "absent") return { ...known, change: "added", ...this.describeNew(name, is) };
    const identities = ({ graph }: Snapshot, side: Evaluated): string =>
      side.derivations
        .map((each) => identityOf(graph, each))
        .sort()
        .join();
    const differs = identities(this.base, was) !== identities(this.head, is);
    if (oldName)
      return { ...known, change: "added", renamedFrom: oldName, ...(differs && this.details(name, was, is)) };
    if (differs) return { ...known, change: "changed", ...this.details(name, was, is) };
    // A risk need not alter the derivation, as when a package is newly marked insecure.
    this.noteMachines(name, was.machines, is.machines);
    const isStamped = is.derivations.some((each) => this.head.graph.get(each)?.unstamped);
    return { ...known, change: "unchanged", note: isStamped ? "only the commit's revision in it differs" : undefined };
  }

  /** The fresh derivations that take the place of one of the base's. The others come with a new dependency. */
  replacementsIn(derivations: readonly string[]): Set<string> {
    const kept = new Set([...this.head.graph.keys()].map((path) => resultOf(this.head.graph, path)));
    const gone = [...this.base.graph].filter(([path]) => !kept.has(resultOf(this.base.graph, path)));
    const names = new Set(gone.map(([, { name }]) => name));
    return new Set(this.freshIn(derivations).filter((path) => names.has(this.head.graph.get(path)?.name ?? "")));
  }

  /** What a download that is there already needs is never built, so the search stops at all that is not fresh. */
  private freshIn(derivations: readonly string[]): string[] {
    const freshOf = (paths: readonly string[] = []): string[] => paths.filter((path) => this.fresh.has(path));
    const reached = [...reachable(freshOf(derivations), (path) => freshOf(this.head.graph.get(path)?.inputs))];
    this.work += reached.length;
    return reached;
  }

  private readonly isSame = (old: string | null, now: string | null): boolean =>
    resultOf(this.base.graph, old ?? "") === resultOf(this.head.graph, now ?? "");

  private noteMachines(
    name: string,
    before: readonly Machine[] | undefined,
    after: readonly Machine[] = [],
  ): MachineChange[] {
    const changes = machineChanges(before, after, this.isSame);
    if (changes.length > 0) this.machines.set(name, changes);
    return changes;
  }

  private describeNew(name: string, is: Evaluated): Partial<ChangeDetails> {
    const [own] = this.noteMachines(name, undefined, is.machines);
    const rebuilds = this.work < mostWork ? this.freshIn(is.derivations).length : undefined;
    return { rebuilds, ...(own && { effects: effectsOf(own), unknownFacts: unknownFactsOf([own]) }) };
  }

  private details(name: string, was: Evaluated, is: Evaluated): Partial<ChangeDetails> & Pick<OutputChange, "note"> {
    const changes = this.noteMachines(name, was.machines, is.machines);
    const [own, ...inner] = changes;
    const [before, after] = [this.base.graph, this.head.graph];
    const unknownFacts = unknownFactsOf(changes);
    const factsAlone = (): Partial<ChangeDetails> => (own ? { effects: effectsOf(own), unknownFacts } : {});
    // A store that is elsewhere has no files here to read.
    if (!before.has(was.derivations[0] ?? "") || !after.has(is.derivations[0] ?? "")) return factsAlone();
    if (this.work >= mostWork) {
      this.undetailed++;
      return factsAlone();
    }
    const subject = (side: 0 | 1, { derivations: roots, machines = [] }: Evaluated): Subject => ({
      graph: side === 0 ? before : after,
      roots: own ? roots : roots.filter((root) => !this.hostRoots[side].has(root)),
      stops: new Set([...this.hostRoots[side].keys(), ...machines.slice(1).flatMap(rootOf)]),
    });
    const { all, work, lastResort, ...contents } = compareContents(subject(0, was), subject(1, is), this.texts, own);
    const steps = [...all.paths].flatMap((path) => after.get(path) ?? []);
    const needed = [...(own ? [] : is.derivations), ...steps.flatMap(({ inputs }) => inputs)];
    const takesIn = [...new Set(needed.flatMap((path) => (this.fresh.has(path) && this.hostRoots[1].get(path)) || []))];
    const isOwnFile = (source: string): boolean =>
      !this.oldSources.has(source) &&
      (this.changed.within(source).length > 0 || this.changed.isWholeRepository(source));
    const sources = [...new Set(steps.flatMap((step) => step.sources))].filter(isOwnFile);
    const machines = [...inner.flatMap((change) => this.innerChange(change, contents)), ...removedInner(was, is)];
    const downloads = [...this.repointed].flatMap((path) => (all.paths.has(path) ? (after.get(path)?.name ?? []) : []));
    const told = [...Object.values(contents), sources, machines, takesIn].reduce((sum, list) => sum + list.length, 0);
    this.work += work + workPerDetail * told;
    const texts = told === 0 ? lastResort() : contents.texts;
    const ownName = after.get(is.derivations[0] ?? "")?.name;
    const fresh = this.freshIn(is.derivations);
    const isStart = (path: string): boolean => !after.get(path)?.inputs.some((input) => this.fresh.has(input));
    return {
      ...contents,
      ...(unknownFacts && { unknownFacts }),
      rebuilds: fresh.length,
      // Where its own files are the cause, they say more.
      packages: contents.packages.filter(
        (each) => !(each.change === "altered" && sources.length > 0 && each.name === ownName),
      ),
      texts,
      downloads,
      files: [...new Set(sources.flatMap((source) => this.changed.within(source)))].sort(),
      readsWholeRepository: sources.some((source) => this.changed.isWholeRepository(source)),
      ...(machines.length > 0 && { machines }),
      ...(takesIn.length > 0 && { takesIn: takesIn.sort() }),
      ...(told + texts.length === 0 && {
        startsAt: fresh
          .filter(isStart)
          .flatMap((path) => after.get(path)?.name ?? [])
          .sort(),
      }),
    };
  }

  private innerChange(
    change: MachineChange,
    outer: Pick<InnerChange, "effects" | "packages" | "texts">,
  ): InnerChange[] {
    const { within } = change.after;
    const [oldRoots, roots] = [rootOf(change.before), rootOf(change.after)];
    if (!within) return [];
    if (!change.before?.within)
      return [{ ...within, change: "added", effects: effectsOf(change), packages: [], texts: [] }];
    if (this.isSame(oldRoots[0] ?? null, roots[0] ?? null)) return [];
    const stops = new Set<string>();
    const { effects, packages, texts, work } = compareContents(
      { graph: this.base.graph, roots: oldRoots, stops },
      { graph: this.head.graph, roots, stops },
      this.texts,
      change,
    );
    this.work += work;
    const whole: InnerChange = { ...within, change: "changed", effects, packages, texts };
    return [within.type === "specialisation" ? withoutShared(whole, outer) : whole];
  }
}

/** By each host's derivation, its name. Of two outputs with one derivation, the last stays. */
function hostsByRoot({ outputs }: Snapshot): Map<string, string> {
  const hosts = [...outputs].flatMap(([name, output]) =>
    output.state === "evaluated" && output.machines?.length
      ? output.derivations.map((root) => [root, name] as const)
      : [],
  );
  return new Map(hosts.sort(([, a], [, b]) => (a < b ? -1 : 1)));
}

function removedInner(was: Evaluated, is: Evaluated): InnerChange[] {
  const kept = new Set(is.machines?.map(({ within }) => machineKey(within)));
  const gone = (was.machines ?? []).flatMap(({ within }) => (within && !kept.has(machineKey(within)) ? within : []));
  return gone.map((within) => ({ ...within, change: "removed", effects: [], packages: [], texts: [] }));
}

/** An inner machine repeats none of its host's. */
function unknownFactsOf(changes: readonly MachineChange[]): ChangeDetails["unknownFacts"] {
  const facts = changes.flatMap(({ unknown, after: { within }, outer }) =>
    unknown.flatMap(({ kind, about, reason }) =>
      outer && !outer.isKnown(kind)
        ? []
        : { about: within ? `${about} in the ${within.type} ${within.name}` : about, reason },
    ),
  );
  return facts.length > 0 ? facts : undefined;
}
