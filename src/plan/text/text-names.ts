import { dirname } from "node:path";
import { addTo } from "../../system/collections.js";
import type { Side } from "../compare/packages.js";
import { type Machine, tableOf } from "../facts/entries.js";
import { withoutHashes, withoutRelease } from "../graph/attributes.js";
import type { StepText } from "../graph/graph.js";

export interface TextSide extends Side {
  readonly roots: readonly string[];
  readonly machine?: Machine | undefined;
}

/** One side's generated texts, by the name that a person knows each by. `isLastResort` asks for those of that rank. */
export function namedTexts(side: TextSide, isLastResort: boolean): Map<string, StepText[]> {
  const { graph, paths, roots, machine } = side;
  const nameOf = namer(side);
  const texts = new Map<string, StepText[]>();
  for (const path of paths) {
    const step = graph.get(path);
    const isRoot = roots.includes(path);
    if (!step?.texts || (step.version !== undefined && !isRoot)) continue;
    const name = nameOf(path);
    for (const text of step.texts.filter((each) => (each.rank === "last resort") === isLastResort)) {
      // Without the root's own name, hosts that change alike have the same change.
      const attribute = text.attribute === "buildCommand" && !isRoot ? undefined : text.attribute;
      const ofAttribute = isRoot ? attribute : attribute && `${name} (${attribute})`;
      addTo(texts, text.file ?? ofAttribute ?? name, text);
    }
  }
  const names = new Map(
    [...paths].flatMap((path) => graph.get(path)?.outputs.map((out) => [out, graph.get(path)?.name] as const) ?? []),
  );
  const line = (text: string, rank?: StepText["rank"]): StepText[] => [
    { digest: text, size: 0, rank, quote: () => ({ lines: [text] }) },
  ];
  for (const [place, { source, access }] of isLastResort ? [] : Object.entries(tableOf(machine, "files"))) {
    // A file that is copied or is part of a package has no text here, so it is told by where it comes from.
    const origin = `from ${withoutHashes(source, dirname(roots[0] ?? ""), [], (path) => names.get(path))}`;
    const isGenerated = texts.has(place) || texts.has(unitAt(place));
    if (!isGenerated) texts.set(place, line(origin));
    texts.set(`${place} (access)`, line(access, "aside"));
  }
  return texts;
}

/** home-manager's units are files in the home, and are known by their own names. */
function unitAt(place: string): string {
  return /\/systemd\/user\/(?:[^/]+\/)?([^/]+)$/.exec(place)?.[1] ?? place;
}

/** A generated file is named by its place on the machine, and a part that is only made into one file by that file's. */
function namer({ graph, paths, machine }: TextSide): (path: string) => string {
  const files = Object.entries(tableOf(machine, "files"));
  const bySource = Map.groupBy(files, ([, { source }]) => /^.*?\/\w{32}-[^/]+/.exec(source)?.[0]);
  const units = new Map(
    Object.entries(tableOf(machine, "units")).map(([name, { derivation }]) => [
      derivation,
      name.replace(/^user\//, ""),
    ]),
  );
  const users = new Map<string, string[]>();
  for (const path of paths) for (const part of graph.get(path)?.parts ?? []) addTo(users, part, path);

  const placeOf = (path: string): string | undefined => {
    const places = new Set(bySource.get(graph.get(path)?.outputs[0] ?? "")?.map(([place]) => unitAt(place)));
    return units.get(path) ?? (places.size === 1 ? [...places][0] : undefined);
  };
  return (path) => {
    const own = withoutRelease(graph.get(path)?.name ?? "");
    const [user, other] = users.get(path) ?? [];
    const inherited = user && !other ? placeOf(user) : undefined;
    if (!user || !inherited) return placeOf(path) ?? own;
    if (units.has(user)) return placeOf(path) ?? (own.startsWith("unit-script-") ? `${inherited} (script)` : own);
    const { texts = [], parts = [] } = graph.get(user) ?? {};
    const isOnlySource =
      parts.filter((part) => graph.get(part)?.parts).length === 1 && texts.every(({ attribute }) => attribute);
    return placeOf(path) ?? (isOnlySource ? inherited : own);
  };
}
