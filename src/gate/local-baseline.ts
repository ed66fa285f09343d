import type { Baseline } from "./baseline.js";
import type { Workspace } from "./workspace.js";

/** The base for the command, which has no event to tell it. */
export async function localBaseline(_workspace: Workspace): Promise<Baseline> {
  return { unavailable: "not built yet" };
}
