import type { Level, StageFinding } from "../../report/report.js";

/** Findings that fail nothing and blame no file, one for each message that is there. */
export function advice(
  rule: string,
  messages: readonly (string | undefined)[],
  level: Level = "warning",
): StageFinding[] {
  return messages.flatMap((message) => (message ? [{ rule, level, message, advisory: true }] : []));
}
