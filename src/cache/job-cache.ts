import type { GateCache } from "../gate/cache.js";
import type { Settings } from "../gate/settings.js";
import type { Job } from "../gate/stage.js";

/** Starts the restore at once. */
export function openJobCache(_settings: Settings, _job: Job): GateCache {
  return {
    findings: { get: async () => undefined, set: () => {} },
    attach: async () => ({ settings: [] }),
    finish: async () => ({ status: "off" }),
  };
}
