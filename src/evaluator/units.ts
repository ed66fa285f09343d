import { attributePath } from "../nix/flake.js";
import { type BuildTarget, isHost, type OutputPath } from "./outputs.js";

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
  readonly target?: BuildTarget;
  /** Whether they are to be built. */
  readonly wanted?: boolean;
  /** Nobody asked for it by name, so it is passed over if it is not for its system, or not for this machine. */
  readonly optional?: boolean;
  /** Only `systems: all` asks for its system, so it is passed over if nixpkgs has dropped that. */
  readonly mayBeDropped?: boolean;
  /** Old Nix checks it without naming it, so it is shown only if it fails. */
  readonly isUnnamed?: boolean;
  /** Set for a unit that is only asked about, and has no say in the verdict: a Nix function, to apply to its value. */
  readonly question?: string;
  /** Tells the question from others about the same output. */
  readonly topic?: string;
  /** The host in whose process it is evaluated, as it is that host or takes it in. A host needs none. */
  readonly beside?: OutputPath;
}

export function memberUnit(path: OutputPath, details: Omit<Unit, "path" | "key"> = {}): Unit {
  const name = attributePath(path);
  const about = details.topic ? `the ${details.topic} of ${name}` : name;
  return { ...details, path, key: details.question === undefined ? name : `question about ${about}` };
}

/** The name of the machine whose process the unit belongs in, if any. */
export function hostOf({ path, beside }: Unit): string | undefined {
  return beside || isHost(path) ? attributePath(beside ?? path) : undefined;
}

export function wholeUnit(kind: string, without: readonly string[] = []): Unit {
  return { path: [kind], key: `all of ${kind}`, without };
}
