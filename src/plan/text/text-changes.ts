import { dirname } from "node:path";
import { differences } from "../../report/differences.js";
import type { TextChange } from "../../report/plan.js";
import { addTo } from "../../system/collections.js";
import type { Side } from "../compare/packages.js";
import { withoutHashes, withoutRelease } from "../graph/attributes.js";
import type { StepText } from "../graph/graph.js";
import type { HostFacts } from "../host-facts.js";
import { withheldLine } from "./generated-text.js";

export interface TextSide extends Side {
  readonly roots: readonly string[];
  readonly facts?: HostFacts | undefined;
}

/** Such as `server {` and `"users": [`. */
const opensBlock = /\w.*[{[(:]$/;

/** The generated texts that differ, by name. `isLastResort` asks for those that are only worth telling if no other is. */
export function textChanges(before: TextSide, after: TextSide, isLastResort = false): TextChange[] {
  const [was, is] = [textsOf(before, isLastResort), textsOf(after, isLastResort)];
  return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name) => {
    const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
    // Several texts may have one name. Those that are on both sides cancel out, and the rest are paired in order.
    const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
    return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) =>
      compare(name, gone[at], come[at]),
    ).flat();
  });
}

function onlyIn(these: readonly StepText[], others: readonly StepText[]): StepText[] {
  const distinct = new Map(these.map((text) => [text.digest, text]));
  for (const { digest } of others) distinct.delete(digest);
  return [...distinct.values()];
}

function textsOf({ graph, paths, roots, facts }: TextSide, isLastResort: boolean): Map<string, StepText[]> {
  const places = new Map(Object.entries(facts?.files ?? {}).map(([place, { source }]) => [source, place]));
  const units = new Map(Object.entries(facts?.units ?? {}).map(([name, { derivation }]) => [derivation, name]));
  const texts = new Map<string, StepText[]>();
  for (const path of paths) {
    const step = graph.get(path);
    const isRoot = roots.includes(path);
    if (!step?.texts || (step.version !== undefined && !isRoot)) continue;
    const place = places.get(step.outputs[0] ?? "");
    const name = units.get(path) ?? place ?? withoutRelease(step.name);
    for (const text of step.texts.filter(({ rank }) => (rank === "last resort") === isLastResort)) {
      // Without the root's own name, hosts that change alike have the same change.
      const attribute = text.attribute === "buildCommand" && !isRoot ? undefined : text.attribute;
      const ofAttribute = isRoot ? attribute : attribute && `${name} (${attribute})`;
      addTo(texts, text.file ?? ofAttribute ?? name, text);
    }
  }
  const names = new Map(
    [...paths].flatMap((path) => graph.get(path)?.outputs.map((out) => [out, graph.get(path)?.name] as const) ?? []),
  );
  for (const [place, { source, access }] of isLastResort ? [] : Object.entries(facts?.files ?? {})) {
    // A file that is copied or is part of a package has no text here, so it is told by where it comes from.
    const origin = `from ${withoutHashes(source, dirname(roots[0] ?? ""), [], (path) => names.get(path))}`;
    if (!texts.has(place)) texts.set(place, [{ digest: origin, lines: [origin] }]);
    texts.set(`${place} (access)`, [{ digest: access, lines: [access], rank: "aside" }]);
  }
  return texts;
}

function compare(name: string, was: StepText | undefined, is: StepText | undefined): TextChange[] {
  if ((!was || !is) && (was ?? is)?.rank) return [];
  if (!was) return [{ name, change: "added", lines: is?.lines?.map((line) => `+${line}`) }];
  if (!is) return [{ name, change: "removed", lines: was.lines?.map((line) => `-${line}`) }];
  if (!was.lines || !is.lines) return [{ name, change: "changed" }];
  const lines = changedLines(was.lines, is.lines);
  const isUntold = was.withheld !== is.withheld && !lines.some((line) => line.slice(1) === withheldLine);
  if (isUntold) lines.push(`-${withheldLine}`, `+${withheldLine}`);
  // Else only blank lines differ.
  return lines.length > 0 ? [{ name, change: "changed", lines }] : [];
}

/** Each block of changes comes after the line that it is indented under, such as nginx's `server {`. */
function changedLines(before: readonly string[], after: readonly string[]): string[] {
  const depthOf = (line: string): number => line.search(/\S/);
  let lastHeading = -1;
  return differences(before, after).flatMap(({ from, to, newFrom, newTo }) => {
    const [gone, come] = [before.slice(from, to), after.slice(newFrom, newTo)];
    const depth = depthOf(come[0] ?? gone[0] ?? "");
    const heading = after.findLastIndex(
      (line, at) => at < newFrom && at > lastHeading && depthOf(line) < depth && opensBlock.test(line),
    );
    const context = heading < 0 ? [] : [` ${after[heading]}`];
    lastHeading = Math.max(newTo - 1, lastHeading);
    return [...context, ...gone.map((line) => `-${line}`), ...come.map((line) => `+${line}`)];
  });
}
