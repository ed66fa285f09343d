/** The tree that a change is compared with, or why there is none. */
export type Baseline = BaseTree | { readonly unavailable: string };

export interface BaseTree {
  /** A temporary folder that stands where the git root does. */
  readonly root: string;
  /** From a file's name in the base to its name now. */
  readonly renames: ReadonlyMap<string, string>;
}
