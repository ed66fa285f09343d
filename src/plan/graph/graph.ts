import { createHash } from "node:crypto";
import { reachable } from "../../system/collections.js";

/** What the plan needs of one derivation. It holds no secret, so it can be cached. */
export interface Step {
  readonly name: string;
  /** Set for a package. Any other step is a download, or a file that Nix code generates. */
  readonly version?: string;
  /** The paths of its outputs, as far as they are known before it is built. */
  readonly outputs: readonly string[];
  /** The paths of the derivations that it needs. */
  readonly inputs: readonly string[];
  /** Of the inputs that have several outputs, the outputs that it takes. */
  readonly takes?: readonly string[] | undefined;
  /** Nix builds it even where a cache has it, as it does most generated files. */
  readonly isNeverFetched?: true | undefined;
  /** Set if building it is more than putting files together. A `large` one asks for a machine with many cores. */
  readonly build?: "package" | "large" | undefined;
  /** Those of its inputs that end up in it, and do not only build it. Absent for a package that is no output itself. */
  readonly parts?: readonly string[];
  /** The files that it takes from the repository or from a flake input. */
  readonly sources: readonly string[];
  /** The one of them that is its `src`. */
  readonly src?: string | undefined;
  /** A hash of its own attributes, which does not move with what it depends on. */
  readonly recipe: string;
  /** Set if it holds the commit's revision, or needs what does: a hash of all of it but that revision. */
  readonly unstamped?: string;
  readonly download?: { readonly identity: string; readonly hash: string; readonly system: string };
  readonly texts?: readonly StepText[];
}

export interface StepText {
  /** The attribute, unless it is the derivation's one text. */
  readonly attribute?: string;
  /** The name of a file that `builtins.toFile` made for the derivation. */
  readonly file?: string;
  /**
   * Set for text that says how a file is made. An `aside` is told if it changes, but not if it comes or goes with its
   * derivation. A `last resort` is told only of an output about which nothing else is.
   */
  readonly rank?: "aside" | "last resort";
  readonly digest: string;
  /** In characters. */
  readonly size: number;
  /** Undefined if it may not be quoted. */
  quote(): Quote | undefined;
}

export interface Quote {
  readonly lines: readonly string[];
  /** One hash of all its withheld lines. It tells no more of them than the path of the derivation does. */
  readonly withheld?: string | undefined;
}

/** By the path of the .drv file. A step comes after its inputs. */
export type Graph = ReadonlyMap<string, Step>;

export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 22);
}

/** Tells a derivation from every other, stamps aside. */
export function identityOf(graph: Graph, path: string): string {
  return graph.get(path)?.unstamped ?? path;
}

/** Tells what a derivation gives from what any other gives. Two derivations that download the same give the same. */
export function resultOf(graph: Graph, path: string): string {
  const step = graph.get(path);
  return step?.unstamped ?? step?.outputs[0] ?? path;
}

/** The steps that `roots` need, with those themselves. The search passes over `stops`, unless it starts there. */
export function closureOf(graph: Graph, roots: Iterable<string>, stops?: ReadonlySet<string>): Set<string> {
  const inputsOf = (path: string): readonly string[] => graph.get(path)?.inputs ?? [];
  return reachable(roots, stops?.size ? (path) => inputsOf(path).filter((input) => !stops.has(input)) : inputsOf);
}
