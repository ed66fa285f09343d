import { statSync } from "node:fs";

/** Whether it exists, and belongs to another user. */
export function isAnothers(path: string): boolean {
  try {
    return statSync(path).uid !== process.geteuid?.();
  } catch {
    return false;
  }
}
