import type { Settings } from "../settings/settings.js";
import type { Environment } from "../system/processes/environment.js";

export interface Access {
  readonly reads: boolean;
  readonly writes: boolean;
  /** Why it may not do both. */
  readonly reason?: string;
}

const off = (reason: string): Access => ({ reads: false, writes: false, reason });
const readOnly = (reason: string): Access => ({ reads: true, writes: false, reason });

/** What this run may do with GitHub's cache. */
export function cacheAccess(mode: Settings["cache"], environment: Partial<Environment>): Access {
  const { ACTIONS_RUNTIME_TOKEN, ACTIONS_CACHE_URL, ACTIONS_RESULTS_URL, ACTIONS_CACHE_SERVICE_V2 } = environment;
  if (mode === "false") return off('input "cache" is false');
  // The older service, as nektos/act offers it, takes no token.
  const hasService = ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL && ACTIONS_RUNTIME_TOKEN : ACTIONS_CACHE_URL;
  if (!hasService) return off("this runner offers no cache service");
  const danger = mode === "auto" ? dangerOf(environment) : undefined;
  if (danger) return off(`${danger} (set "cache" to true or read-only to use it anyway)`);

  const granted = environment.ACTIONS_CACHE_MODE?.trim().toLowerCase();
  const limit = `the job's cache-mode is ${granted}`;
  if (granted === "none" || (granted === "write-only" && mode === "read-only")) return off(limit);
  if (granted === "write-only") return { reads: false, writes: true, reason: limit };
  if (granted === "read") return readOnly(limit);
  if (mode === "read-only") return readOnly('input "cache" is read-only');
  if (mode === "auto" && environment.GITHUB_EVENT_NAME === "issue_comment") {
    return readOnly("anyone can start an issue_comment run");
  }
  if (mode === "auto" && environment.GITHUB_EVENT_NAME === "merge_group") {
    return readOnly("no other run can read what a merge_group run saves");
  }
  return { reads: true, writes: true };
}

function dangerOf({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref }: Partial<Environment>): string | undefined {
  if (event === "pull_request_target" || event === "workflow_run") {
    return `a ${event} run shares the default branch's cache, and may build a stranger's code`;
  }
  if (event === "release" || ref?.startsWith("refs/tags/")) {
    return "what is built for a release or a tag should not come from an unsigned cache";
  }
  return undefined;
}
