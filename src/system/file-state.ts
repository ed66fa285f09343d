import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { errorCode } from "./errors.js";

/** All that git knows of a file. */
export interface FileState {
  /** For a symbolic link, its target. */
  readonly content: Buffer;
  /** As git writes it. */
  readonly mode: "100644" | "100755" | "120000";
}

/** Undefined unless there is a regular file or a link at `path`. */
export function readFileState(path: string): FileState | undefined {
  try {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return { content: readlinkSync(path, "buffer"), mode: "120000" };
    return stats.isFile() ? { content: readFileSync(path), mode: stats.mode & 0o100 ? "100755" : "100644" } : undefined;
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

export function isSameState(a: FileState | undefined, b: FileState | undefined): boolean {
  return a && b ? a.mode === b.mode && a.content.equals(b.content) : a === b;
}
