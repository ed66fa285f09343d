import type { StageFinding } from "../../../gate/stage.js";
import type { FlakeSources } from "../../../nix/log/sources.js";
import type { Culprit } from "../verdict.js";

export async function findingsInLog(_culprit: Culprit, _sources: FlakeSources): Promise<StageFinding[]> {
  return [];
}
