import { createHash } from "node:crypto";
import { relative } from "node:path";
import type { StageName } from "../../report/report.js";
import type { Settings } from "../../settings/settings.js";

const scopeLength = 150;

/** `cache-scope` is by default the job's id and then its matrix values as JSON. */
function jobWords(scope: string): string[] {
  const [, job = "", matrix = ""] = /^(\S*)\s*(null|\{.*\})$/s.exec(scope) ?? [];
  const leaves = (value: unknown): string[] =>
    typeof value === "object" ? Object.values(value ?? {}).flatMap(leaves) : [String(value)];
  try {
    return [job, ...leaves(JSON.parse(matrix))];
  } catch {
    return [scope];
  }
}

/**
 * Such as `nixgate / lint (gate, ubuntu-latest)`. GitHub heeds only the latest check run of a name, so were two jobs
 * to share one, a green job could hide a red one.
 */
export function checkName({ cacheScope, workingDirectory, shard }: Settings, stage?: StageName): string {
  const words = [
    ...jobWords(cacheScope ?? process.env.GITHUB_JOB ?? ""),
    relative(process.env.GITHUB_WORKSPACE || process.cwd(), workingDirectory),
    shard ? `${shard.index}/${shard.total}` : "",
  ];
  const whole = words.filter(Boolean).join(", ").replace(/\s+/g, " ");
  const digest = createHash("sha256").update(whole).digest("hex").slice(0, 8);
  const scope = whole.length > scopeLength ? `${[...whole].slice(0, scopeLength / 2).join("")}… ${digest}` : whole;
  return `nixgate${stage ? ` / ${stage}` : ""}${scope && ` (${scope})`}`;
}
