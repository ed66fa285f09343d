import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folders = new Set<string>();

/** The runner empties its own temporary folder after every job. */
export function temporaryRoot(): string {
  return process.env.RUNNER_TEMP || tmpdir();
}

/** A new folder that only this user can read. It is removed when the process exits, at the latest. */
export function temporaryFolder(purpose: string, parent: string = temporaryRoot()): string {
  const folder = realpathSync(mkdtempSync(join(parent, `nixgate-${purpose}-`)));
  if (!process.listeners("exit").includes(removeAll)) process.on("exit", removeAll);
  folders.add(folder);
  return folder;
}

/** A TMPDIR for the user's commands. It is short, as they make sockets in it, whose paths may have 104 bytes. */
export function commandTemporaryFolder(): string {
  let folder: string;
  try {
    folder = temporaryFolder("t", tmpdir());
  } catch {
    folder = temporaryFolder("t");
  }
  // If root's Nix builds in it, its build users must be able to pass through.
  if (process.getuid?.() === 0) chmodSync(folder, 0o711);
  return folder;
}

/** Removes a tree, also one with read-only folders such as a copy from the Nix store. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    makeWritable(path);
    rmSync(path, { recursive: true, force: true });
  }
  folders.delete(path);
}

function makeWritable(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) makeWritable(join(folder, entry.name));
  }
}

function removeAll(): void {
  for (const folder of folders) {
    try {
      removeTree(folder);
    } catch {
      // One stubborn folder must not keep the others, which may hold secrets.
    }
  }
}
