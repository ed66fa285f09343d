import { attributePath } from "../../../nix/flake.js";
import { runLogged } from "../../../nix/log/run.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { attributePath as pathOfBinding, stringValue } from "../../../nix/syntax/query.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import { evalArgs, nixList } from "../evaluate.js";
import { groupBy } from "../groups.js";
import type { OutputPath } from "../outputs.js";
import type { Session } from "../session.js";

/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;

interface AttributePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Where each output is defined, by its name. */
export async function findDefinitions(session: Session, paths: readonly OutputPath[]): Promise<Map<string, Place>> {
  const { sources } = session;
  const places = new Map<string, Place>();
  for (const members of groupBy(paths, (path) => attributePath(path.slice(0, -1))).values()) {
    const set = members[0]?.slice(0, -1) ?? [];
    const names = members.map((path) => path.at(-1) ?? "");
    // A Nix that was killed for memory would be killed again.
    const told = set.length > 0 && session.breakdowns.length === 0 ? await askNix(session, set, names) : [];
    let mentions: Map<string, Place> | undefined;
    for (const [index, name] of names.entries()) {
      let place = told[index];
      // For a name that a function made, Nix points into that function.
      if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
        const kind = set[0] ?? name;
        mentions ??= await findMentions(sources, kind, new Set([...names, kind]));
        place = mentions.get(name) ?? place ?? mentions.get(kind);
      }
      places.set(attributePath([...set, name]), place ?? { file: sources.flakeFile, line: 1, column: 1 });
    }
  }
  return places;
}

/** This evaluates the set, and none of its members. */
async function askNix(session: Session, set: OutputPath, names: readonly string[]): Promise<(Place | undefined)[]> {
  const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${nixList(names.slice(0, mostAskedOfNix))}`;
  const { code, stdout } = await runLogged(session.flake, evalArgs(session, set, apply));
  const positions = code === 0 ? (JSON.parse(stdout) as (AttributePosition | null)[]) : [];
  return Promise.all(positions.map((at) => (at ? session.sources.placeOf({ ...at, path: at.file }) : undefined)));
}

/** For each name, the likeliest place that spells it as an attribute or as a string. */
async function findMentions(
  sources: FlakeSources,
  kind: string,
  names: ReadonlySet<string>,
): Promise<Map<string, Place>> {
  const best = new Map<string, { score: number; place: Place }>();
  const files = await sources.parsed((text) => [...names].some((name) => text.includes(name)));
  for (const { file, source, root } of files) {
    const fileScore = Number(file === sources.flakeFile || file.includes(kind));
    walk(root, (node) => {
      const name = node.kind === "key" && node.parent?.kind === "binding" ? node.name : spelledBy(node);
      if (name === undefined || !names.has(name)) return;
      const score = 4 * Number(isBelow(kind, node)) + 2 * Number(node.kind !== "string") + fileScore;
      if (score > (best.get(name)?.score ?? 0))
        best.set(name, { score, place: { file, ...source.position(node.start) } });
    });
  }
  return new Map([...best].map(([name, { place }]) => [name, place]));
}

function spelledBy(node: Node): string | undefined {
  return node.kind === "variable" && node.parent?.kind === "inherit" ? node.name : stringValue(node);
}

function isBelow(kind: string, node: Node): boolean {
  let binding: Node | undefined = node;
  while (binding && binding.kind !== "binding") binding = binding.parent;
  return binding !== undefined && pathOfBinding(binding).includes(kind);
}
