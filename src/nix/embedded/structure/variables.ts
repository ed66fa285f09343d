import type { Node } from "../../syntax/tree.js";
import type { Profile, Script } from "../script.js";
import { attribute, below, entriesOf, literal, literals, type SetEntry } from "../sets.js";

export type Variables = Pick<Script, "given" | "inputs" | "knowsItsVariables" | "neighbours">;

/** A set such as `runtimeEnv`. A value that is computed is taken for a plain word, as an interpolation is. */
export function environmentVariables({ given = [] }: Profile, entries: readonly SetEntry[]): Variables {
  const isPlain = ({ value }: SetEntry): boolean => !/[\s*?[]/.test(literal(value) ?? "");
  return {
    given: [...given, ...namesOf(entries.filter(isPlain))],
    inputs: namesOf(entries.filter((entry) => !isPlain(entry))),
    knowsItsVariables: entries.every(({ path }) => path[0] !== undefined),
  };
}

export function derivationVariables({ given = [] }: Profile, attributes: readonly SetEntry[]): Variables {
  const entries = [...attributes, ...below(attributes, ["env"])];
  // Nix turns a list into its words, so one string does as well.
  const listed = (name: string): string[] =>
    literals(attribute(attributes, name)) ?? literal(attribute(attributes, name))?.match(/\S+/g) ?? [];
  return {
    given: [...given, ...namesOf(entries), ...listed("outputs"), ...listed("passAsFile").map((name) => `${name}Path`)],
    knowsItsVariables: entries.every(({ path }) => path[0] !== undefined),
    neighbours: attributes.flatMap(({ value }) => value ?? []),
  };
}

/** The entries of every set called `name` that lies next to `node`, or next to a set around it. */
export function entriesAround(node: Node, name: string): SetEntry[] {
  const found: (readonly SetEntry[])[] = [];
  for (let member: Node | undefined = node; member; member = member.parent) {
    if (member.parent?.kind !== "set") continue;
    const path = member.kind === "binding" ? member.path.map((key) => key.name) : [undefined];
    const entries = entriesOf(member.parent);
    found.push(...path.map((_, depth) => below(entries, [...path.slice(0, depth), name])));
  }
  return found.flat();
}

function namesOf(entries: readonly SetEntry[]): string[] {
  return entries.flatMap(({ path }) => path[0] ?? []);
}
