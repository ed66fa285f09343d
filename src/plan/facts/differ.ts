import { isDeepStrictEqual } from "node:util";
import { type Entries, type FactKind, type Machine, tableOf } from "./entries.js";
import { factKinds, kindNames } from "./kinds.js";
import { machineKey } from "./machines.js";

/** One entry of a fact that is not the same on both sides. A side that lacks it is undefined. */
export interface Difference<Kind extends FactKind> {
  readonly kind: Kind;
  readonly key: string;
  readonly before: Entries[Kind] | undefined;
  readonly after: Entries[Kind] | undefined;
}

/** How one machine differs between the base and the change. Wording and risks are both made from it. */
export class MachineChange {
  /** The facts that either side could not read. They have no differences. */
  readonly unknown: readonly { readonly kind: FactKind; readonly about: string; readonly reason: string }[];
  private readonly known = new Map<FactKind, readonly Difference<FactKind>[]>();

  constructor(
    /** Undefined for a new machine. */
    readonly before: Machine | undefined,
    readonly after: Machine,
    /** Whether two .drv paths, of the base and of the change, give the same. */
    readonly isSame: (before: string | null, after: string | null) => boolean,
    /** The machine that this one is inside. */
    readonly outer?: MachineChange,
  ) {
    this.unknown = kindNames.flatMap((kind) => {
      const [was, is] = [before?.facts[kind], after.facts[kind]];
      const { about } = factKinds[kind];
      if (is?.state === "unknown") return { kind, about, reason: is.reason };
      return was?.state === "unknown" ? { kind, about, reason: `on the base, ${was.reason}` } : [];
    });
  }

  /** Sorted by key. */
  of<Kind extends FactKind>(kind: Kind): readonly Difference<Kind>[] {
    const differences = this.known.get(kind) ?? this.compare(kind);
    this.known.set(kind, differences);
    return differences as readonly Difference<Kind>[];
  }

  /** The entries that only the change has. */
  added<Kind extends FactKind>(kind: Kind): Entries[Kind][] {
    return this.of(kind).flatMap(({ before, after }) => (after && !before ? [after] : []));
  }

  removed<Kind extends FactKind>(kind: Kind): Entries[Kind][] {
    return this.of(kind).flatMap(({ before, after }) => (before && !after ? [before] : []));
  }

  /** The entries that both sides have, with other values. */
  altered<Kind extends FactKind>(kind: Kind): { key: string; before: Entries[Kind]; after: Entries[Kind] }[] {
    return this.of(kind).flatMap(({ key, before, after }) => (before && after ? [{ key, before, after }] : []));
  }

  isKnown(kind: FactKind): boolean {
    return !this.unknown.some((fact) => fact.kind === kind);
  }

  private compare(kind: FactKind): Difference<FactKind>[] {
    if (!this.isKnown(kind)) return [];
    const [was, is] = [this.before, this.after].map((side) => new Map(Object.entries(tableOf(side, kind))));
    return [...new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])].sort().flatMap((key) => {
      const [before, after] = [was?.get(key), is?.get(key)];
      return isDeepStrictEqual(before, after) ? [] : { kind, key, before, after };
    });
  }
}

/** The host's change comes first, and then those of the machines inside it. One that is gone has none. */
export function machineChanges(
  before: readonly Machine[] | undefined,
  [own, ...inner]: readonly Machine[],
  isSame: MachineChange["isSame"],
): MachineChange[] {
  if (!own || before?.length === 0) return [];
  const outer = new MachineChange(before?.[0], own, isSame);
  // A new specialisation is its host with some changes.
  const counterpart = ({ within }: Machine): Machine | undefined =>
    before?.find((old) => machineKey(old.within) === machineKey(within)) ??
    (within?.type === "specialisation" ? own : undefined);
  return [outer, ...inner.map((machine) => new MachineChange(counterpart(machine), machine, isSame, outer))];
}

/** Those of `these` that `others` lacks, each once. */
export function onlyIn(these: readonly string[] = [], others: readonly string[] = []): string[] {
  return [...new Set(these).difference(new Set(others))];
}
