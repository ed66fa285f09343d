import type { OutputPath } from "../../evaluator/outputs.js";
import type { Problem } from "../../evaluator/problems.js";
import type { NixError } from "../../nix/log/errors.js";
import type { FlakeSources, Place } from "../../nix/log/sources.js";
import type { OnBase } from "../../plan/planned.js";
import type { Exit } from "../../system/processes/process.js";
import type { Baseline } from "../../workspace/baseline.js";

/** All that the findings are made from. */
export interface Evidence {
  readonly sources: FlakeSources;
  readonly problems: readonly Problem[];
  /** Each Nix that ended badly without an error to show for it, and what it was evaluating. */
  readonly breakdowns: readonly { readonly exit: Exit; readonly output?: OutputPath }[];
  /** Anything that Nix said besides errors. */
  readonly warnings: readonly { readonly text: string; readonly output?: OutputPath }[];
  /** Under `only-new-findings`, the same for the base, if it was evaluated anyway. */
  readonly baseWarnings?: readonly { readonly text: string }[] | undefined;
  /** Absent unless the base was evaluated. */
  readonly onBase?: OnBase | undefined;
  /** The output whose build ended last. */
  readonly lastBuilt?: { readonly name: string; readonly path: OutputPath };
  /** Where each output is defined, by its name. */
  definitionsOf(paths: readonly OutputPath[]): Promise<Map<string, Place>>;
  /** The tree that the change is compared with. It is fetched only when asked for. */
  baseline?(): Promise<Baseline>;
  /**
   * Evaluates one output as the run did, in a copy of the repository at `root`. With `apply`, a Nix function is
   * applied to the output instead, and `value` is its result.
   */
  evaluateIn?(root: string, output: OutputPath, apply?: string): Promise<{ error?: NixError; value?: unknown }>;
}
