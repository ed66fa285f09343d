import type { NixPosition } from "../nix/log/errors.js";
import type { Exit } from "../system/processes/process.js";
import type { OutputPath } from "./outputs.js";
import type { Problem } from "./problems.js";

type EvaluationStatus =
  /** Its result came back, or Nix went through it and ended with no error that could be its own. */
  | "evaluated"
  | "failed"
  /** It was passed over, for the reason in `note`. */
  | "skipped"
  /** Only for a question: the tree has no such output. */
  | "missing"
  /** Nix ran out of memory there, and it waits for its second try. */
  | "killed";

/** What came of one output. An output that Nix never finished has no record. */
export interface Evaluation {
  /** Empty for what Nix said of no output in particular. */
  readonly path: OutputPath;
  status: EvaluationStatus;
  /** What building it takes. Only an app can have none, or several. */
  derivations?: readonly string[];
  /** Of a host: where its derivation's result will be, and the system that it is for. */
  product?: { readonly path: string; readonly system: string | null };
  problems: Problem[];
  /** How Nix ended, if it did so badly and with no error to show for it. */
  breakdown?: Exit;
  /** Anything that Nix said besides errors. */
  readonly warnings: string[];
  seconds?: number;
  /** Where its attribute is defined, if Nix has told. */
  position?: NixPosition;
  note?: string;
  /** What the unit's question gave. */
  answer?: unknown;
  /** It stands for the flake or a top-level output, whose members have records of their own. */
  readonly isSet?: boolean;
  /** It has no say in the verdict. */
  readonly isQuestion?: boolean;
}

/** By the key of the unit, or by the name of an output that was checked as part of one. */
export type Evaluations = Map<string, Evaluation>;

/** The key of the record whose path is empty. */
export const flakeKey = "the flake";
