import { evalArgs } from "../../../evaluator/ask.js";
import type { Evaluations } from "../../../evaluator/evaluation.js";
import type { OutputPath } from "../../../evaluator/outputs.js";
import type { NixTree } from "../../../evaluator/tree.js";
import { attributePath } from "../../../nix/flake.js";
import type { NixPosition } from "../../../nix/log/errors.js";
import { nameOfDerivation } from "../../../nix/log/failed-build.js";
import { keysAround } from "../../../nix/log/place/bindings.js";
import { derivationNamed } from "../../../nix/log/place/derivations.js";
import { wholeBinding } from "../../../nix/log/place/options.js";
import { only, placeOfSite, siteAt } from "../../../nix/log/place/sites.js";
import { runLogged } from "../../../nix/log/run.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { nixList } from "../../../nix/quote.js";
import { calleeName, stringValue } from "../../../nix/syntax/query.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import { once } from "../../../system/once.js";

/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;
/** Asking for a derivation's position evaluates it again. */
const mostEvaluated = 10;

interface AttributePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Clues {
  readonly tree: NixTree;
  readonly sources: FlakeSources;
  readonly records: Evaluations;
  /** Whether Nix may be started to find out more. */
  readonly mayAsk: boolean;
}

interface Mention {
  readonly place: Place;
  readonly score: number;
  /** It stands in the set of its kind, such as `checks`. */
  readonly isBelow: boolean;
}

/** Where each output is defined, by its name. */
export async function findDefinitions(clues: Clues, paths: readonly OutputPath[]): Promise<Map<string, Place>> {
  const { tree, sources, records } = clues;
  const places = new Map<string, Place>();
  let asked = 0;
  for (const members of Map.groupBy(paths, (path) => attributePath(path.slice(0, -1))).values()) {
    const set = members[0]?.slice(0, -1) ?? [];
    const names = members.map((path) => path.at(-1) ?? "");
    const mayAskSet = set.length > 0 && clues.mayAsk;
    const known = members.map((path) => records.get(attributePath(path))?.position);
    const positions = known.every(Boolean) || !mayAskSet ? known : await askNix(tree, set, names);
    const told = await Promise.all(positions.map((position) => position && sources.placeOf(position)));
    const kind = set[0] ?? names[0] ?? "";
    const mentioned = once(() => findMentions(sources, kind, new Set([...names, kind])));
    for (const [index, name] of names.entries()) {
      const path = [...set, name];
      const [derivation] = records.get(attributePath(path))?.derivations?.map(nameOfDerivation) ?? [];
      let place = told[index];
      // For a name that a function made, Nix points into that function.
      if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
        const mentions = await mentioned();
        const mention = mentions.get(name);
        const mayAsk = derivation !== undefined && !mention?.isBelow && clues.mayAsk;
        const position = mayAsk && asked++ < mostEvaluated ? await askPosition(clues, path) : undefined;
        const made = derivation && !mention?.isBelow ? await findDerivation(derivation, position, sources) : undefined;
        place = made ?? mention?.place ?? (await fileNamed(sources, kind, name)) ?? place ?? mentions.get(kind)?.place;
      }
      if (place && derivation && isHandedOn(place, sources)) {
        place = (await findDerivation(derivation, undefined, sources)) ?? place;
      }
      places.set(attributePath(path), place ?? { file: sources.flakeFile, line: 1, column: 1 });
    }
  }
  return places;
}

/** Whether a binding only passes on what is written elsewhere, so that there is nothing to edit in it. */
function isHandedOn(place: Place, sources: FlakeSources): boolean {
  const site = siteAt(place, sources);
  const node = site && wholeBinding(site).node;
  const value = node?.kind === "binding" ? node.value : node;
  if (value?.kind === "call") return /^(?:callPackage|import)$/.test(calleeName(value));
  return value?.kind === "select" || value?.kind === "variable" || value?.kind === "inherit";
}

/** A function that makes many derivations is the `meta.position` of them all, and its caller gives the name. */
async function findDerivation(
  name: string,
  position: Place | undefined,
  sources: FlakeSources,
): Promise<Place | undefined> {
  const naming = await derivationNamed(name, sources);
  return naming && naming.file !== position?.file ? placeOfSite(naming) : position;
}

async function askPosition({ tree, sources }: Clues, path: OutputPath): Promise<Place | undefined> {
  const { code, stdout } = await runLogged(tree.flake, evalArgs(tree, path, 'it: it.meta.position or ""'));
  const [, file, line] = /^(.+):(\d+)$/s.exec(code === 0 ? String(JSON.parse(stdout)) : "") ?? [];
  return file === undefined ? undefined : sources.placeOf({ path: file, line: Number(line), column: 1 });
}

/** blueprint, snowfall and their kin make `checks/unit.nix` the check `unit`. */
async function fileNamed(sources: FlakeSources, kind: string, name: string): Promise<Place | undefined> {
  const endings = [`/${kind}/${name}.nix`, `/${kind}/${name}/default.nix`];
  const file = only((await sources.files()).filter((each) => endings.some((ending) => `/${each}`.endsWith(ending))));
  return file === undefined ? undefined : { file, line: 1, column: 1 };
}

/** This evaluates the set, and none of its members. */
async function askNix(tree: NixTree, set: OutputPath, names: readonly string[]): Promise<(NixPosition | undefined)[]> {
  const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${nixList(names.slice(0, mostAskedOfNix))}`;
  const { code, stdout } = await runLogged(tree.flake, evalArgs(tree, set, apply));
  const positions = code === 0 ? (JSON.parse(stdout) as (AttributePosition | null)[]) : [];
  return positions.map((at) => (at ? { ...at, path: at.file } : undefined));
}

/** For each name, the likeliest place that spells it as an attribute or as a string. */
async function findMentions(
  sources: FlakeSources,
  kind: string,
  names: ReadonlySet<string>,
): Promise<Map<string, Mention>> {
  const best = new Map<string, Mention>();
  const files = await sources.parsed((text) => [...names].some((name) => text.includes(name)));
  for (const { file, source, root } of files) {
    const fileScore = Number(file === sources.flakeFile || file.includes(kind));
    walk(root, (node) => {
      const name = node.kind === "key" && node.parent?.kind === "binding" ? node.name : spelledBy(node);
      if (name === undefined || !names.has(name)) return;
      const isBelow = keysAround(node).includes(kind) || (node.kind === "key" && name === kind);
      const score = 4 * Number(isBelow) + 2 * Number(node.kind !== "string") + fileScore;
      if (score > (best.get(name)?.score ?? 0))
        best.set(name, { score, isBelow, place: { file, ...source.position(node.start) } });
    });
  }
  return best;
}

function spelledBy(node: Node): string | undefined {
  return node.kind === "variable" && node.parent?.kind === "inherit" ? node.name : stringValue(node);
}
