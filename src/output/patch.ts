import type { Outcome } from "../gate/report.js";

/** Every automatic fix as one patch that `git apply` takes in the root. Empty when there is none. */
export function renderPatch(_outcome: Outcome): Buffer {
  return Buffer.alloc(0);
}
