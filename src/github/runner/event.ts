import { readFileSync } from "node:fs";

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly base: string;
  readonly isMerged: boolean;
  /** Once it is merged: the merge commit, the squashed one, or the last that was rebased. */
  readonly mergeCommit?: string;
}

export interface Push {
  /** The default branch, when this is a push to another branch. */
  readonly leaves?: string;
  readonly isProtected: boolean;
  readonly isForced: boolean;
}

/** What started the workflow, and where. */
export interface WorkflowEvent {
  readonly name: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  /** The repository's page. */
  readonly repositoryUrl: string;
  /** The workflow run's page. */
  readonly runUrl: string;
  /** `GITHUB_SHA`. For a pull request it is the merge commit. */
  readonly commit: string;
  readonly pullRequest?: PullRequest;
  readonly push?: Push;
  /** The commit that a push or a merge group builds on. A first push and a force-push have none. */
  readonly before?: string;
  /** The workflow's file and name, which tell it from others. */
  readonly workflow: string;
  readonly isRerun: boolean;
  /** Whether no earlier event can have been about its commit. */
  readonly bringsCommit: boolean;
}

interface Payload {
  readonly action?: string;
  readonly pull_request?: {
    number?: number;
    head?: { sha?: string };
    base?: { sha?: string };
    merged?: boolean;
    merge_commit_sha?: string;
  };
  readonly repository?: { default_branch?: string };
  readonly ref?: string;
  readonly number?: number;
  readonly merge_group?: { base_sha?: string };
  readonly before?: string;
  readonly forced?: boolean;
}

function readPayload(): Payload {
  try {
    return JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH ?? "", "utf8")) ?? {};
  } catch {
    // The run is then like one started by hand: it has no base and no pull request.
    return {};
  }
}

/** Commit names go to git as arguments. A new branch's `before` is all zeros. */
function commitName(value: string | undefined): string | undefined {
  return value && /^(?!0+$)[0-9a-f]{40,64}$/.test(value) ? value : undefined;
}

function pullRequestOf({ pull_request: pull, number = pull?.number, action }: Payload): PullRequest | undefined {
  const head = commitName(pull?.head?.sha);
  if (!number || !head) return undefined;
  const isMerged = pull?.merged ?? action === "closed";
  return { number, head, base: commitName(pull?.base?.sha) ?? "", isMerged, mergeCommit: pull?.merge_commit_sha };
}

function pushOf({ ref = process.env.GITHUB_REF, repository, forced }: Payload): Push {
  const main = repository?.default_branch;
  const isOtherBranch = ref?.startsWith("refs/heads/") && ref !== `refs/heads/${main}`;
  const isProtected = process.env.GITHUB_REF_PROTECTED === "true";
  return { leaves: isOtherBranch ? main : undefined, isProtected, isForced: forced === true };
}

function bringsCommit(name: string, { pull_request: pull, action = "opened" }: Payload): boolean {
  return pull ? ["opened", "synchronize"].includes(action) : ["push", "merge_group"].includes(name);
}

export function readEvent(): WorkflowEvent {
  const { env } = process;
  const payload = readPayload();
  const name = env.GITHUB_EVENT_NAME ?? "";
  const push = name === "push" ? pushOf(payload) : undefined;
  const repository = env.GITHUB_REPOSITORY ?? "";
  const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
  return {
    name,
    repository,
    serverUrl,
    apiUrl: (env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, ""),
    repositoryUrl: `${serverUrl}/${repository}`,
    runUrl: `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    commit: env.GITHUB_SHA ?? "",
    pullRequest: pullRequestOf(payload),
    push,
    before: push?.isForced ? undefined : commitName(push ? payload.before : payload.merge_group?.base_sha),
    workflow: `${env.GITHUB_WORKFLOW_REF?.split("@")[0] ?? ""} ${env.GITHUB_WORKFLOW ?? ""}`,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    bringsCommit: bringsCommit(name, payload),
  };
}
