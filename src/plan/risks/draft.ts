import type { RiskKind } from "../../settings/kinds.js";
import { isWithheld } from "../facts/machines.js";

/** A risk of one machine, with the clues by which its line is found. */
export interface Draft {
  readonly kind: RiskKind;
  /** One sentence on the consequence. */
  readonly message: string;
  /** The options that may cause it, the likeliest first. `*` stands for any name. */
  readonly options: readonly (readonly string[])[];
  /** Names and values that its line may have. */
  readonly words: readonly string[];
  /** Where the cause is a package: what that takes from the store, and the changed files among that. */
  readonly sources?: readonly string[];
  readonly files?: readonly string[];
}

/** Gives one draft if `holds`. `options` are dotted paths with spaces between them. */
export type Drafter = (
  holds: unknown,
  message: string,
  options: string,
  ...words: (string | null | undefined)[]
) => Draft[];

export function drafter(kind: RiskKind): Drafter {
  return (holds, message, options, ...words) => {
    if (!holds) return [];
    const paths = options.split(" ").map((option) => option.split("."));
    return [{ kind, message, options: paths, words: words.flatMap((word) => (word && !isWithheld(word) ? word : [])) }];
  };
}
