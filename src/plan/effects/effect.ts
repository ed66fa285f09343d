import type { HostEffect } from "../../report/plan.js";

export type Effect = Omit<HostEffect, "topic">;

/** The same effect on each of some subjects. */
export function effects(id: string, action: string, subjects: readonly string[], more: Partial<Effect> = {}): Effect[] {
  return subjects.map((subject) => ({ id, action, subject, ...more }));
}

/** One effect, if `holds`. */
export function effectIf(holds: unknown, id: string, action: string, subject: string, detail?: string): Effect[] {
  return holds ? [{ id, action, subject, ...(detail && { detail }) }] : [];
}
