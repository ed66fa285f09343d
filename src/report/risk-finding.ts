import { firstOf } from "../system/text/wording.js";
import { machineName, type Risk } from "./plan.js";
import type { Level, StageFinding } from "./report.js";

/** A risk in the form in which it is annotated. Only an error fails the job. */
export function riskFinding({ kind, message, outputs, file, line, isPlaceUnsure }: Risk, level: Level): StageFinding {
  const where =
    outputs.length > 0 && kind !== "source" ? `${firstOf([...new Set(outputs.map(machineName))], 4)}: ` : "";
  const doubt = isPlaceUnsure ? " This line is only the likeliest cause." : "";
  const finding = { rule: `risk-${kind}`, level, message: `${where}${message}.${doubt}`, file, line };
  return level === "error" ? finding : { ...finding, advisory: true };
}
