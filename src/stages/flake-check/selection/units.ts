import { attributePath } from "../../../nix/flake.js";
import { isKind, kinds, listedKinds, type OutputPath, type Target } from "../outputs.js";

/** The least that one Nix process is given: one member, such as a check or a host, or a top-level output. */
export interface Unit {
  readonly path: OutputPath;
  /** Tells it from every other unit. */
  readonly key: string;
  /** Only for a top-level output: its members that are skipped, or are units of their own. */
  readonly without?: readonly string[];
  /** Where its value is, if that is not `path`. */
  readonly attribute?: OutputPath;
  /** Set if its derivations are needed. */
  readonly target?: Target;
  /** Whether they are to be built. */
  readonly wanted?: boolean;
  /** Nobody asked for it by name, so it is passed over if it is not for this machine. */
  readonly optional?: boolean;
  /** It is for another system, and has no row unless Nix's log names it. */
  readonly foreign?: boolean;
  /** It needs a process to itself. */
  readonly alone?: boolean;
}

export function memberUnit(path: OutputPath, details: Omit<Unit, "path" | "key"> = {}): Unit {
  return { ...details, path, key: attributePath(path) };
}

export function wholeKey(kind: string): string {
  return `all of ${kind}`;
}

/** Whether `nix flake check` looks at it on its own, and it may take long. */
export function isMember(path: OutputPath): boolean {
  const [kind] = path;
  return isKind(kind) && listedKinds.includes(kind) && path.length === (kinds[kind].perSystem ? 3 : 2);
}
