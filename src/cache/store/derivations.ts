import { readFileSync } from "node:fs";
import { basename } from "node:path";

export interface Derivation {
  /** Base names, where the paths are known before the build. */
  readonly outputs: readonly string[];
  /** The paths of the derivations that it needs. */
  readonly inputs: readonly string[];
  /** It is content-addressed or needs one that is, so only a realisation tells its outputs. */
  readonly isFloating: boolean;
}

/** A .drv file starts with three lists, of outputs, derivations and sources, in which no text is the user's. */
export function parseDerivation(text: string): Derivation {
  const head = text.slice(0, Math.max(text.indexOf('],"'), 0));
  const outputs = [...head.matchAll(/\("[^"]*","([^"]*)","[^"]*","([^"]*)"\)/g)];
  return {
    outputs: outputs.flatMap(([, path]) => (path ? [basename(path)] : [])),
    inputs: [...head.matchAll(/\("([^"]+\.drv)",[[(]/g)].map(([, path = ""]) => path),
    isFloating: outputs.some(([, path, hash]) => !path && hash !== "impure"),
  };
}

/** Nix's own commands for this give up on all at the first that is content-addressed or gone, or print megabytes. */
export function readDerivation(path: string): Derivation {
  try {
    return parseDerivation(readFileSync(path, "latin1"));
  } catch {
    // It was never evaluated here, or the store is elsewhere.
    return parseDerivation("");
  }
}

/** The derivations with all that building them takes, by path. */
export function readClosure(roots: Iterable<string>): Map<string, Derivation> {
  const closure = new Map<string, Derivation>();
  const reached = new Set(roots);
  for (const path of reached) {
    const derivation = readDerivation(path);
    closure.set(path, derivation);
    for (const input of derivation.inputs) reached.add(input);
  }
  return closure;
}
