import { restoreCache, saveCache } from "@actions/cache";
import { entryName, successMark } from "../cache/transfer.js";
import { exit } from "../system/cancel.js";

/** `restore PREFIX` or `save KEY`, started by cache/transfer.ts in the folder that holds the entry. */
export async function main(): Promise<void> {
  const [direction, key = ""] = process.argv.slice(2);
  const moved =
    direction === "restore"
      ? await restoreCache([entryName], key, [key])
      : (await saveCache([entryName], key)) !== -1 && key;
  if (moved) process.stdout.write(`\n${successMark}${moved}\n`);
  await exit(0);
}
