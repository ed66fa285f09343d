import { readFileSync } from "node:fs";
import type { Repository } from "../host/host.js";

export function describeRepository(): Repository {
  const { GITHUB_EVENT_PATH = "", GITHUB_EVENT_NAME = "" } = process.env;
  const isBranch = !GITHUB_EVENT_NAME.startsWith("pull_request") && GITHUB_EVENT_NAME !== "merge_group";
  try {
    return { isPublic: JSON.parse(readFileSync(GITHUB_EVENT_PATH, "utf8")).repository.private !== true, isBranch };
  } catch {
    return { isPublic: true, isBranch };
  }
}
