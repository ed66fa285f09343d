import type { Baseline } from "../gate/baseline.js";
import type { Settings } from "../gate/settings.js";
import type { Workspace } from "../gate/workspace.js";

export async function eventBaseline(_workspace: Workspace, _settings: Settings): Promise<Baseline> {
  return { unavailable: "not built yet" };
}
