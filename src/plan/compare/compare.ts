import type { OutputPath } from "../../evaluator/outputs.js";
import { attributePath } from "../../nix/flake.js";
import type { ChangeDetails, OutputChange, OutputKind } from "../../report/plan.js";
import { reachable } from "../../system/collections.js";
import { closureOf, identityOf, resultOf } from "../graph/graph.js";
import { hostEffects } from "../host-effects.js";
import { kindOf } from "../planned.js";
import type { OutputState, Snapshot } from "../sides/snapshot.js";
import { textChanges } from "../text/text-changes.js";
import type { ChangedFiles } from "./own-files.js";
import { namedBy, packageChanges } from "./packages.js";

type Evaluated = Extract<OutputState, { state: "evaluated" }>;

function unreadFacts(kind: OutputKind, was: Evaluated, is: Evaluated): string | undefined {
  return kind === "host" && !(was.facts && is.facts) ? "its ports, users and units could not be read" : undefined;
}

/** Compares two evaluated trees. */
export class Comparison {
  /** The change's derivations that give what none of the base's gives. */
  readonly fresh = new Set<string>();
  private readonly oldSources: ReadonlySet<string>;

  constructor(
    readonly base: Snapshot,
    readonly head: Snapshot,
    readonly changed: ChangedFiles,
    private readonly isFile: boolean,
  ) {
    const known = new Set([...base.graph.keys()].map((path) => resultOf(base.graph, path)));
    for (const path of head.graph.keys()) if (!known.has(resultOf(head.graph, path))) this.fresh.add(path);
    this.oldSources = new Set([...base.graph.values()].flatMap(({ sources }) => sources));
  }

  has(derivation: string): boolean {
    const identity = identityOf(this.head.graph, derivation);
    return [...this.base.graph.keys()].some((path) => identityOf(this.base.graph, path) === identity);
  }

  failsAlike(output: OutputPath): boolean {
    const [was, is] = [this.base, this.head].map(({ outputs }) => outputs.get(attributePath(output)));
    return was?.state === "unknown" && is?.state === "unknown" && is.fault !== undefined && was.fault === is.fault;
  }

  /** Undefined for an output that neither side has for its system. `repointed` has the downloads with a stale hash. */
  of(path: OutputPath, repointed: ReadonlySet<string>): OutputChange | undefined {
    const name = attributePath(path);
    const absent: OutputState = { state: "absent" };
    const [was, is] = [this.base.outputs.get(name) ?? absent, this.head.outputs.get(name) ?? absent];
    const [baseDerivation, derivation] = [was, is].map((side) =>
      side.state === "evaluated" ? side.derivations[0] : undefined,
    );
    const known = { name, kind: kindOf(path, this.isFile), derivation, baseDerivation };
    if (is.state === "unknown")
      return { ...known, change: "unknown", note: [is.reason, is.error].filter(Boolean).join(": ") };
    if (was.state === "unknown")
      return { ...known, change: "unknown", note: [`${was.reason} on the base`, was.error].filter(Boolean).join(": ") };
    if (is.state === "absent") return was.state === "absent" ? undefined : { ...known, change: "removed" };
    if (was.state === "absent") return { ...known, change: "added", rebuilds: this.freshIn(is).length };
    const identities = ({ graph }: Snapshot, side: Evaluated): string =>
      side.derivations
        .map((each) => identityOf(graph, each))
        .sort()
        .join();
    if (identities(this.base, was) !== identities(this.head, is))
      return {
        ...known,
        change: "changed",
        note: unreadFacts(known.kind, was, is),
        ...this.details(was, is, repointed),
      };
    const isStamped = is.derivations.some((each) => this.head.graph.get(each)?.unstamped);
    return { ...known, change: "unchanged", note: isStamped ? "only the commit's revision in it differs" : undefined };
  }

  /** What a download that is there already needs is never built, so the search stops at all that is not fresh. */
  private freshIn({ derivations }: Pick<Evaluated, "derivations">): string[] {
    const freshOf = (paths: readonly string[] = []): string[] => paths.filter((path) => this.fresh.has(path));
    return [...reachable(freshOf(derivations), (path) => freshOf(this.head.graph.get(path)?.inputs))];
  }

  /** The fresh derivations that take the place of one of the base's. The others come with a new dependency. */
  replacementsIn(derivations: readonly string[]): Set<string> {
    const kept = new Set([...this.head.graph.keys()].map((path) => resultOf(this.head.graph, path)));
    const gone = [...this.base.graph].filter(([path]) => !kept.has(resultOf(this.base.graph, path)));
    const names = new Set(gone.map(([, { name }]) => name));
    return new Set(this.freshIn({ derivations }).filter((path) => names.has(this.head.graph.get(path)?.name ?? "")));
  }

  private details(was: Evaluated, is: Evaluated, repointed: ReadonlySet<string>): ChangeDetails | undefined {
    const [before, after] = [this.base.graph, this.head.graph];
    // A store that is elsewhere has no files here to read.
    if (!before.has(was.derivations[0] ?? "") || !after.has(is.derivations[0] ?? "")) return undefined;
    const [oldParts, parts] = [namedBy(before, was.derivations), namedBy(after, is.derivations)];
    const packages = packageChanges(oldParts, parts);
    const all = { graph: after, paths: closureOf(after, is.derivations) };
    const deep = packageChanges({ graph: before, paths: closureOf(before, was.derivations) }, all);
    const sources = new Set([...all.paths].flatMap((path) => after.get(path)?.sources ?? []));
    const own = [...sources].filter(
      (source) =>
        !this.oldSources.has(source) &&
        (this.changed.within(source).length > 0 || this.changed.isWholeRepository(source)),
    );
    const ownName = after.get(is.derivations[0] ?? "")?.name;
    const isSame = (old: string | null, now: string | null): boolean =>
      resultOf(before, old ?? "") === resultOf(after, now ?? "");
    // A fact that only one side could read would show all its files as added or removed.
    const facts = (side: Evaluated): Evaluated["facts"] =>
      was.facts?.files && is.facts?.files ? side.facts : undefined;
    const sides = [
      { ...oldParts, roots: was.derivations, facts: facts(was) },
      { ...parts, roots: is.derivations, facts: facts(is) },
    ] as const;
    const effects = was.facts && is.facts ? hostEffects(was.facts, is.facts, isSame) : [];
    const texts = textChanges(...sides);
    const isUntold = [effects, packages, deep, texts, own].every((told) => told.length === 0);
    return {
      rebuilds: this.freshIn(is).length,
      effects,
      // Where its own files are the cause, they say more.
      packages: packages.filter(({ name, change }) => !(change === "altered" && own.length > 0 && name === ownName)),
      dependencies: deep.filter(({ name }) => !packages.some((named) => named.name === name)),
      texts: isUntold ? textChanges(...sides, true) : texts,
      downloads: [...repointed].flatMap((path) => (all.paths.has(path) ? (after.get(path)?.name ?? []) : [])),
      files: [...new Set(own.flatMap((source) => this.changed.within(source)))].sort(),
      readsWholeRepository: own.some((source) => this.changed.isWholeRepository(source)),
    };
  }
}
