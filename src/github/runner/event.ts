import { readFileSync } from "node:fs";

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly base: string;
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
  /** The commit that a push or a merge group builds on. */
  readonly before?: string;
  readonly forced: boolean;
}

interface Payload {
  readonly pull_request?: { number?: number; head?: { sha?: string }; base?: { sha?: string } };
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

function pullRequestOf({ pull_request: pull, number = pull?.number }: Payload): PullRequest | undefined {
  const head = commitName(pull?.head?.sha);
  return number && head ? { number, head, base: commitName(pull?.base?.sha) ?? "" } : undefined;
}

export function readEvent(): WorkflowEvent {
  const { env } = process;
  const payload = readPayload();
  const name = env.GITHUB_EVENT_NAME ?? "";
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
    before: commitName(name === "push" ? payload.before : payload.merge_group?.base_sha),
    forced: payload.forced === true,
  };
}
