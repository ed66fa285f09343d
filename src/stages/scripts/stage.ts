import type { StageContext, StageResult } from "../../gate/stage.js";

export async function runScripts(_context: StageContext): Promise<StageResult> {
  return { notApplicable: "this stage is not built yet" };
}
