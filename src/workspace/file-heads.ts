import { closeSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { paced } from "../system/pace.js";
import type { Workspace } from "./workspace.js";

const headBytes = 4096;
const read = new WeakMap<Workspace, Promise<ReadonlyMap<string, string>>>();

/**
 * The first 4 KiB of each scanned file that starts with `#`, and so may name its language in a shebang or a comment.
 * They are read once for a workspace. A .nix file is left out: it is Nix whatever it says.
 */
export function fileHeads(workspace: Workspace): Promise<ReadonlyMap<string, string>> {
  const heads = read.get(workspace) ?? readHeads(workspace);
  read.set(workspace, heads);
  return heads;
}

async function readHeads(workspace: Workspace): Promise<Map<string, string>> {
  const heads = new Map<string, string>();
  const buffer = Buffer.alloc(headBytes);
  for await (const file of paced((await workspace.files()).filter((file) => !file.endsWith(".nix")))) {
    const descriptor = openSync(join(workspace.root, file), "r");
    try {
      const head = buffer.subarray(0, readSync(descriptor, buffer));
      if (/^\uFEFF?#/.test(head.toString("utf8", 0, 4))) heads.set(file, head.toString());
    } finally {
      closeSync(descriptor);
    }
  }
  return heads;
}
