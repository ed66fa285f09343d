// Sorts the outputs' details into sections, so that each is told once.
import { effectTopics, isMachine, type OutputChange } from "../../report/plan.js";

const fields = [
  "effects",
  "compiles",
  "packages",
  "dependencies",
  "texts",
  "files",
  "downloads",
  "machines",
  "takesIn",
  "unknownFacts",
  "startsAt",
] as const;
type Field = (typeof fields)[number];
export type Details = { readonly [Name in Field]: NonNullable<OutputChange[Name]> };

export interface Part extends Details {
  /** Those of the section's outputs that do not have it. */
  readonly except: readonly OutputChange[];
}

export interface Section {
  readonly outputs: readonly OutputChange[];
  /** Those of them that no earlier section has. What is said of an output itself stands here. */
  readonly firsts: readonly OutputChange[];
  /** Some of them are in no later section. */
  readonly isLastOfSome: boolean;
  readonly parts: readonly Part[];
}

/** One detail, and the outputs that have it. */
interface Shared {
  readonly field: Field;
  readonly detail: unknown;
  readonly outputs: readonly OutputChange[];
}

type Draft = Pick<Section, "outputs" | "parts">;

const keyOf = (outputs: readonly OutputChange[]): string => outputs.map(({ name }) => name).join("\n");

export function sectionsOf(outputs: readonly OutputChange[]): Section[] {
  const changed = outputs.filter(
    ({ change, renamedFrom, effects }) => change === "changed" || (renamedFrom && effects),
  );
  const added = outputs.filter(
    ({ change, renamedFrom, effects, compiles }) =>
      change === "added" && !renamedFrom && (effects?.length || compiles?.length),
  );
  const drafts = [
    ...ofMachines(changed.filter(isMachine)),
    ...added.map((output) => ({ outputs: [output], parts: [partOf(sharedBy([output]))] })),
    ...ofOthers(changed.filter((output) => !isMachine(output))),
  ];
  const lasts = new Map(drafts.flatMap((draft) => draft.outputs.map((output) => [output, draft] as const)));
  const met = new Set<OutputChange>();
  return drafts.map((draft) => {
    const firsts = draft.outputs.filter((output) => !met.has(output));
    for (const output of firsts) met.add(output);
    return { ...draft, firsts, isLastOfSome: draft.outputs.some((output) => lasts.get(output) === draft) };
  });
}

function sharedBy(outputs: readonly OutputChange[]): Shared[] {
  return fields.flatMap((field) => {
    const entries = outputs.flatMap((output) => (output[field] ?? []).map((detail) => ({ output, detail })));
    return [...Map.groupBy(entries, ({ detail }) => JSON.stringify(detail)).values()].map((same) => {
      return { field, detail: same[0]?.detail, outputs: [...new Set(same.map(({ output }) => output))] };
    });
  });
}

function partOf(details: readonly Shared[], except: readonly OutputChange[] = []): Part {
  const byField = Map.groupBy(details, ({ field }) => field);
  const lists = fields.map((field) => [field, byField.get(field)?.map(({ detail }) => detail) ?? []]);
  return { ...(Object.fromEntries(lists) as Details), except };
}

/** What all or most share comes first. Then each host has the rest of its story in one place. */
function ofMachines(machines: readonly OutputChange[]): Draft[] {
  const isCommon = ({ outputs }: Shared): boolean => outputs.length > 1 && outputs.length >= (machines.length * 2) / 3;
  const { common = [], own = [] } = Object.groupBy(sharedBy(machines), (each) => (isCommon(each) ? "common" : "own"));
  const sharing = machines.filter((machine) => common.some(({ outputs }) => outputs.includes(machine)));
  const parts = [...Map.groupBy(common, ({ outputs }) => keyOf(outputs)).values()]
    .map((same) =>
      partOf(
        same,
        sharing.filter((machine) => !same[0]?.outputs.includes(machine)),
      ),
    )
    .sort((a, b) => a.except.length - b.except.length);
  const rests = Map.groupBy(
    own.flatMap((shared, at) => shared.outputs.map((output) => ({ output, shared, at }))),
    ({ output }) => output,
  );
  const left = machines.filter((machine) => rests.has(machine) || !sharing.includes(machine));
  const alike = Map.groupBy(left, (machine) =>
    rests
      .get(machine)
      ?.map(({ at }) => at)
      .join(),
  );
  const drafts = [...alike.values()].map((outputs) => {
    const details = outputs.slice(0, 1).flatMap((first) => rests.get(first) ?? []);
    return { outputs, parts: [partOf(details.map(({ shared }) => shared))] };
  });
  return [...(parts.length > 0 ? [{ outputs: sharing, parts }] : []), ...byWeight(drafts)];
}

/** Each detail stands under all the outputs that have it. */
function ofOthers(others: readonly OutputChange[]): Draft[] {
  const groups = [...Map.groupBy(sharedBy(others), ({ outputs }) => keyOf(outputs)).values()];
  const drafts = groups.map((same) => ({ outputs: same[0]?.outputs ?? [], parts: [partOf(same)] }));
  const told = new Set(drafts.flatMap(({ outputs }) => outputs));
  const untold = others.filter((output) => !told.has(output));
  return byWeight([...drafts, ...(untold.length > 0 ? [{ outputs: untold, parts: [partOf([])] }] : [])]);
}

function byWeight(drafts: readonly Draft[]): Draft[] {
  const rankOf = ({ effects, packages, texts }: Part): number =>
    Math.min(
      ...effects.map(({ topic }) => effectTopics.indexOf(topic)),
      effectTopics.length + (packages.length > 0 ? 0 : texts.length > 0 ? 1 : 2),
    );
  const rank = ({ parts }: Draft): number => Math.min(...parts.map(rankOf));
  return drafts.toSorted((a, b) => rank(a) - rank(b) || b.outputs.length - a.outputs.length);
}
