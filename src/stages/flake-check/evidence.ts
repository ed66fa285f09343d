import type { FlakeSources, Place } from "../../nix/log/sources.js";
import type { Exit } from "../../system/process.js";
import type { OutputPath } from "./outputs.js";
import type { Problem } from "./problems.js";

/** All that the findings are made from. */
export interface Evidence {
  readonly sources: FlakeSources;
  readonly problems: readonly Problem[];
  /** Each Nix that ended badly without an error to show for it, and what it was evaluating. */
  readonly breakdowns: readonly { readonly exit: Exit; readonly output?: OutputPath }[];
  /** Anything that Nix said besides errors. */
  readonly warnings: readonly { readonly text: string; readonly output?: OutputPath }[];
  /** The output whose build ended last. */
  readonly lastBuilt?: { readonly name: string; readonly path: OutputPath };
  /** Where each output is defined, by its name. */
  definitionsOf(paths: readonly OutputPath[]): Promise<Map<string, Place>>;
}
