import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readNarInfo } from "../narinfo.js";
import { readTable, type Used } from "../table.js";
import { type Index, indexOf, loosePath } from "./index-file.js";

/** Reads an entry of format 1: a `file://` binary cache, and a table of when each path was last used. */
export function readFormat1(folder: string, usedSince: number): { readonly index: Index; readonly damaged: number } {
  const uses = readTable<Used & { readonly local: boolean }>(join(folder, "paths.json"));
  const records = readdirSync(folder).filter((name) => name.endsWith(".narinfo"));
  const paths = records.flatMap((record) => {
    const info = readNarInfo(folder, record);
    const use = info && uses.get(info.name);
    return info ? [loosePath(info, Math.max(use?.usedAt ?? 0, usedSince), use?.local)] : [];
  });
  return { index: indexOf(paths, new Map()), damaged: records.length - paths.length };
}
