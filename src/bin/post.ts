import { jobFolder } from "../github/job.js";
import { removeTree } from "../system/temporary.js";

export async function main(): Promise<void> {
  const folder = jobFolder();
  if (folder) removeTree(folder);
}
