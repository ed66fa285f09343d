import type { Range } from "../../../system/text/source-text.js";
import type { SuggestedEdit } from "../place/suggestion.js";
import type { Place } from "../sources.js";

/** A failure in the user's terms. `file` is relative to the flake's root. */
export interface Explained extends Partial<Place & Range> {
  readonly rule: string;
  readonly message: string;
  readonly suggestion?: readonly SuggestedEdit[] | undefined;
}

/** Whether no file is to blame. */
export function isMachines({ rule }: Pick<Explained, "rule">): boolean {
  return rule === "machine" || rule === "disk-full";
}
