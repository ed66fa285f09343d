import { createHash, randomUUID } from "node:crypto";
import type { WorkflowEvent } from "../runner/event.js";
import type { Api } from "./api.js";

/** A check run as the API gives it. */
export interface Posted {
  readonly id: number;
  readonly name: string;
  readonly conclusion?: string;
  readonly external_id?: string;
  readonly output?: { readonly annotations_count?: number };
}

function workflowKey({ workflow }: WorkflowEvent): string {
  return createHash("sha256").update(workflow).digest("hex").slice(0, 12);
}

/** A check run's `external_id`. It says who posted the run, which its name does not. */
export function newRunId(event: WorkflowEvent): string {
  return [workflowKey(event), event.pullRequest ? "pull" : "commit", randomUUID()].join(":");
}

/** Who posted it, if that was not this job or an earlier run of it. A push does not check what a merge brings. */
export function otherPoster({ external_id: id }: Posted, event: WorkflowEvent): "workflow" | "pull" | undefined {
  const [, workflow, kind] = /^(\w+):(\w+):/.exec(id ?? "") ?? [];
  if (workflow && workflow !== workflowKey(event)) return "workflow";
  return kind === "pull" && !event.pullRequest ? "pull" : undefined;
}

/** The commit's latest check run of each name, which is the one that GitHub heeds. */
export async function latestRuns(
  names: readonly string[],
  commit: string,
  api: Api,
  attempts?: number,
): Promise<Map<string, Posted>> {
  const parameters = { ref: commit, ...(names.length === 1 && { check_name: names[0] }) };
  const runs = await api.list<Posted>("GET /commits/{ref}/check-runs", parameters, "check_runs", attempts);
  return new Map(runs.toSorted((a, b) => a.id - b.id).map((run) => [run.name, run]));
}
