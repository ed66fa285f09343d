import { attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import type { OutputPath } from "../outputs.js";
import type { Listing } from "../wrapper/listing.js";
import { isLiteral, matches, type Pattern } from "./patterns.js";

/** Where to look for derivations: below `path`, along `globs`. */
export interface Search {
  readonly path: OutputPath;
  readonly globs: readonly string[];
  /** Who asked. Several searches may serve one pattern, and it is refused if none finds anything. */
  readonly pattern?: Pattern;
}

interface Step extends Search {
  /** A set that was named in full is entered. Any other must ask for that, with `recurseForDerivations`. */
  readonly isNamed: boolean;
}

/** nix-build passes over attributes with other names. */
const buildableName = /^(?:[A-Za-z_][\w+-]*)$/;
const deepest = 24;

/**
 * The derivations that the searches lead to, found as nix-build finds them. One that does not evaluate counts, so
 * that checking it reports why. What `leavesOut` gives true for is not even evaluated.
 */
export async function findAttributes(
  listing: Listing,
  searches: readonly Search[],
  leavesOut: (path: OutputPath) => boolean,
  source: "flake" | "file",
): Promise<OutputPath[]> {
  const found = new Map<string, OutputPath>();
  const served = new Set<Pattern | undefined>();
  const refusals = new Map<Pattern | undefined, GateError>();
  const owner = (path: OutputPath): string => (path.length > 0 ? attributePath(path) : `The ${source}`);

  const advance = ({ path, globs, pattern, isNamed }: Step): Step[] => {
    const { type, names, depth = path.length, recurses } = listing.at(path);
    const [glob, ...rest] = globs;
    const below = (chosen: readonly string[]): Step[] =>
      chosen.map((name) => ({ path: [...path, name], globs: rest, pattern, isNamed: false }));
    if (type === "error" || (type === "derivation" && glob === undefined)) {
      found.set(attributePath(path), path);
      served.add(pattern);
      return [];
    }
    const missing = type === "missing" ? path[depth] : glob;
    if (pattern && !refusals.has(pattern) && (missing === undefined || !names.some((name) => matches(missing, name)))) {
      const holdsNone = `matches no derivation: ${owner(path)} is ${type === "set" ? "a set with none" : `of type ${type}`}.`;
      const beside = owner(path.slice(0, depth));
      refusals.set(
        pattern,
        missing === undefined ? pattern.refusal(holdsNone) : pattern.mismatch(missing, names, beside),
      );
    }
    if (type === "missing") return [];
    if (glob !== undefined) return below(names.filter((name) => matches(glob, name)));
    const isInList = listing.at(path.slice(0, -1)).type === "list";
    if (!(isNamed || recurses || isInList || (source === "flake" && path[0] === "hydraJobs"))) return [];
    if (path.length > deepest) throw new GateError(`The sets in ${owner(path.slice(0, 3))} nest without end.`);
    return below(source === "file" && type === "set" ? names.filter((name) => buildableName.test(name)) : names);
  };

  for (let steps = searches.map((search): Step => ({ ...search, isNamed: true })); steps.length > 0;) {
    const open = steps.map(pastLiterals).filter(({ path, pattern }) => {
      if (!leavesOut(path)) return true;
      served.add(pattern);
      return false;
    });
    await listing.look(open.map(({ path }) => path));
    steps = open.flatMap(advance);
  }
  for (const { pattern } of searches) {
    if (pattern && !served.has(pattern)) throw refusals.get(pattern) ?? pattern.refusal("matches no derivation.");
  }
  return [...found.values()];
}

/** Each look costs an evaluation, so one goes as far as it can. */
function pastLiterals(step: Step): Step {
  const wild = step.globs.findIndex((glob) => !isLiteral(glob));
  const literals = wild < 0 ? step.globs : step.globs.slice(0, wild);
  const isNamed = step.isNamed || literals.length > 0;
  return { ...step, path: [...step.path, ...literals], globs: step.globs.slice(literals.length), isNamed };
}
