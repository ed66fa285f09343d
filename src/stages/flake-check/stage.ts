import type { StageContext, StageResult } from "../../gate/stage.js";

export async function checkFlake(_context: StageContext): Promise<StageResult> {
  return { notApplicable: "this stage is not built yet" };
}
