import { lstatSync, readFileSync, readlinkSync, type Stats } from "node:fs";
import { errorCode } from "../errors.js";

/** All that git knows of a file. */
export interface FileState {
  /** For a symbolic link, its target. */
  readonly content: Buffer;
  /** As git writes it. */
  readonly mode: "100644" | "100755" | "120000";
}

/** Like `lstat`, but undefined for every way in which there can be nothing at `path`. */
export function statEntry(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** Undefined unless there is a regular file or a link at `path`. */
export function readFileState(path: string): FileState | undefined {
  const stats = statEntry(path);
  if (stats?.isSymbolicLink()) return { content: readlinkSync(path, "buffer"), mode: "120000" };
  return stats?.isFile() ? { content: readFileSync(path), mode: stats.mode & 0o100 ? "100755" : "100644" } : undefined;
}

export function isSameState(a: FileState | undefined, b: FileState | undefined): boolean {
  return a && b ? a.mode === b.mode && a.content.equals(b.content) : a === b;
}
