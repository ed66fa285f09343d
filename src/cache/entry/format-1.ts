import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type NarInfo, readNarInfo } from "../narinfo.js";
import { readTable, type Used } from "../table.js";
import { type Index, indexOf, loosePath } from "./index-file.js";

/** Reads an entry of format 1: a `file://` binary cache, and a table of when each path was last used. */
export function readFormat1(folder: string, usedSince: number): { readonly index: Index; readonly damaged: number } {
  const uses = readTable<Used & { readonly local: boolean }>(join(folder, "paths.json"));
  const records = readdirSync(folder).filter((name) => name.endsWith(".narinfo"));
  const infos = records.flatMap((record) => readNarInfo(folder, record) ?? []);
  const usedAt = ({ name }: NarInfo): number => uses.get(name)?.usedAt ?? 0;
  // In this order, what was used together shares a pack.
  const paths = infos
    .sort((a, b) => usedAt(a) - usedAt(b))
    .map((info) => loosePath(info, Math.max(usedAt(info), usedSince), uses.get(info.name)?.local));
  return { index: indexOf(paths, new Map()), damaged: records.length - paths.length };
}
