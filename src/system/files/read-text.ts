import { readFileSync } from "node:fs";

/** Empty if the file is absent or cannot be read. */
export function readTextOrEmpty(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
