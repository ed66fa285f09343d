import { debug } from "../../system/debug.js";
import { describeError } from "../../system/errors.js";
import { digestOf } from "../graph/graph.js";
import type { Fact, FactKind, Machine, Platform } from "./entries.js";
import { type Answer, type FactRow, factKinds, kindNames } from "./kinds.js";

/** What collectors/driver.nix gives for one machine. Only an inner one has a `type` and a `name`. */
export interface Reply extends Partial<NonNullable<Machine["within"]>> {
  readonly platform?: Platform;
  readonly answer?: unknown;
  readonly hasFailed?: boolean;
}

/** By kind: the replies for a host and the machines in it, or why Nix gave none. */
export type Replies = Partial<Record<FactKind, readonly Reply[] | string>>;

/** What becomes of a fact's texts. */
export interface Sealer {
  /** Takes out the job's secrets. */
  open(text: string): string;
  /** Gives it as it may be shown, or withholds it. */
  quote(text: string): string;
  /** Gives a text that is the same exactly if this one is, stamps aside. */
  identify(text: string): string;
}

const withheldMark = "withheld:";

export function withheld(text: string): string {
  return text && withheldMark + digestOf(text);
}

export function isWithheld(text: string): boolean {
  return text.startsWith(withheldMark);
}

/** A fact's text, for a sentence. */
export function shown(text: string | null | undefined, otherwise = "(withheld)"): string {
  return text && isWithheld(text) ? otherwise : (text ?? "");
}

export function machineKey({ type, name }: Pick<Reply, "type" | "name"> = {}): string {
  return type ? `${type} ${name}` : "";
}

/** The host comes first. None for a value that has no configuration to read. */
export function readMachines(replies: Replies, sealer: Sealer): Machine[] {
  const all = Object.values(replies).flatMap((each) => (typeof each === "string" ? [] : each));
  return [...Map.groupBy(all, machineKey)].map(([key, own]): Machine => {
    const { type, name = "" } = own[0] ?? {};
    const platform = own.find((reply) => reply.platform)?.platform ?? "other";
    const factOf = (kind: FactKind): Fact<FactKind> => {
      const { from } = factKinds[kind];
      const given = replies[kind] ?? "Nix stopped before it came to it";
      if (!from[platform] && !from.any) return { state: "absent" };
      if (typeof given === "string") return { state: "unknown", reason: given };
      return readFact(kind, given.find((reply) => machineKey(reply) === key) ?? {}, platform, sealer);
    };
    const facts = Object.fromEntries(kindNames.map((kind) => [kind, factOf(kind)]));
    return { within: type && { type, name }, platform, facts };
  });
}

function readFact(kind: FactKind, { answer, hasFailed }: Reply, platform: Platform, sealer: Sealer): Fact<FactKind> {
  if (hasFailed) return { state: "unknown", reason: "an option throws" };
  if (answer === null || answer === undefined) return { state: "absent" };
  const row = factKinds[kind] as FactRow<Record<string, unknown>>;
  try {
    const entries = row.read?.(answer as never, platform) ?? (answer as Answer<Record<string, unknown>>);
    return { state: "known", entries: seal(entries, row, sealer) } as Fact<FactKind>;
  } catch (error) {
    debug(`The fact "${kind}" cannot be read: ${describeError(error)}`);
    return { state: "unknown", reason: "an option's value has an unusual shape" };
  }
}

function seal(entries: Answer<Record<string, unknown>>, row: FactRow<Record<string, unknown>>, sealer: Sealer): object {
  const sealField = (field: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((each) => sealField(field, each));
    if (value === null || typeof value === "boolean" || typeof value === "number") return value;
    const text = typeof value === "string" ? value : JSON.stringify(value);
    if (row.open?.includes(field)) return sealer.open(text);
    return row.quoted?.includes(field) ? sealer.quote(text) : withheld(sealer.identify(text));
  };
  const keyOf = (name: string, entry: object): string => {
    if (Array.isArray(entries)) return digestOf(entry);
    return row.quoted?.includes("key") ? sealer.quote(name) : sealer.open(name);
  };
  const sealed = Object.entries(entries).map(([name, fields]) => {
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    const entry = Object.fromEntries(given.map(([field, value]) => [field, sealField(field, value)]));
    return [keyOf(name, entry), entry];
  });
  return Object.fromEntries(sealed);
}
