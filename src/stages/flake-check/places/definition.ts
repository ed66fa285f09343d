import { attributePath } from "../../../nix/flake.js";
import type { NixPosition } from "../../../nix/log/errors.js";
import { nameOfDerivation } from "../../../nix/log/failed-build.js";
import { keysAround } from "../../../nix/log/place/bindings.js";
import { namings } from "../../../nix/log/place/derivations.js";
import { wholeBinding } from "../../../nix/log/place/options.js";
import { calleeName, only, placeOfSite, siteAt } from "../../../nix/log/place/sites.js";
import { runLogged } from "../../../nix/log/run.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { stringValue } from "../../../nix/syntax/query.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import { groupBy } from "../../../system/collections.js";
import { once } from "../../../system/once.js";
import { evalArgs, nixList } from "../evaluate.js";
import type { OutputPath } from "../outputs.js";
import type { Session } from "../session.js";

/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;
/** Asking for a derivation's position evaluates it again. */
const mostEvaluated = 10;

interface AttributePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Mention {
  readonly place: Place;
  readonly score: number;
  /** It stands in the set of its kind, such as `checks`. */
  readonly isBelow: boolean;
}

/** Where each output is defined, by its name. */
export async function findDefinitions(session: Session, paths: readonly OutputPath[]): Promise<Map<string, Place>> {
  const { sources } = session;
  const places = new Map<string, Place>();
  const outputs = new Map(session.outputs.all().map((output) => [output.name, output]));
  let asked = 0;
  for (const members of groupBy(paths, (path) => attributePath(path.slice(0, -1))).values()) {
    const set = members[0]?.slice(0, -1) ?? [];
    const names = members.map((path) => path.at(-1) ?? "");
    // A Nix that was killed for memory would be killed again.
    const mayAskSet = set.length > 0 && session.breakdowns.length === 0;
    const known = members.map((path) => outputs.get(attributePath(path))?.position);
    const positions = known.every(Boolean) || !mayAskSet ? known : await askNix(session, set, names);
    const told = await Promise.all(positions.map((position) => position && sources.placeOf(position)));
    const kind = set[0] ?? names[0] ?? "";
    const mentioned = once(() => findMentions(sources, kind, new Set([...names, kind])));
    for (const [index, name] of names.entries()) {
      const path = [...set, name];
      const [derivation] = outputs.get(attributePath(path))?.derivations?.map(nameOfDerivation) ?? [];
      let place = told[index];
      // For a name that a function made, Nix points into that function.
      if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
        const mentions = await mentioned();
        const mention = mentions.get(name);
        const mayAsk = derivation !== undefined && !mention?.isBelow && session.breakdowns.length === 0;
        const position = mayAsk && asked++ < mostEvaluated ? await askPosition(session, path) : undefined;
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

/** The `name` or `pname` of the one package of the repository that has this name. */
export async function packageNamed(name: string, sources: FlakeSources): Promise<Place | undefined> {
  const naming = only(await namings(name, sources));
  return naming?.node.kind === "binding" ? placeOfSite(naming) : undefined;
}

/** A function that makes many derivations is the `meta.position` of them all, and its caller gives the name. */
async function findDerivation(
  name: string,
  position: Place | undefined,
  sources: FlakeSources,
): Promise<Place | undefined> {
  const naming = only(await namings(name, sources));
  return naming && naming.file !== position?.file ? placeOfSite(naming) : position;
}

async function askPosition(session: Session, path: OutputPath): Promise<Place | undefined> {
  const { code, stdout } = await runLogged(session.flake, evalArgs(session, path, 'it: it.meta.position or ""'));
  const [, file, line] = /^(.+):(\d+)$/s.exec(code === 0 ? String(JSON.parse(stdout)) : "") ?? [];
  return file === undefined ? undefined : session.sources.placeOf({ path: file, line: Number(line), column: 1 });
}

/** blueprint, snowfall and their kin make `checks/unit.nix` the check `unit`. */
async function fileNamed(sources: FlakeSources, kind: string, name: string): Promise<Place | undefined> {
  const endings = [`/${kind}/${name}.nix`, `/${kind}/${name}/default.nix`];
  const file = only((await sources.files()).filter((each) => endings.some((ending) => `/${each}`.endsWith(ending))));
  return file === undefined ? undefined : { file, line: 1, column: 1 };
}

/** This evaluates the set, and none of its members. */
async function askNix(
  session: Session,
  set: OutputPath,
  names: readonly string[],
): Promise<(NixPosition | undefined)[]> {
  const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${nixList(names.slice(0, mostAskedOfNix))}`;
  const { code, stdout } = await runLogged(session.flake, evalArgs(session, set, apply));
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
