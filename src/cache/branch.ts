import { readFileSync } from "node:fs";

/** The branch or pull request that a job runs for. */
export interface Branch {
  readonly ref: string;
  /** The other refs whose entries it may read, nearest first. */
  readonly bases: readonly string[];
  /** Where a pull request's base branch stands. */
  readonly baseCommit?: string;
}

interface Payload {
  readonly repository?: { readonly default_branch?: string };
  readonly pull_request?: { readonly base?: { readonly sha?: string } };
}

export function currentBranch(): Branch {
  const { GITHUB_REF: ref = "", GITHUB_BASE_REF: base } = process.env;
  const { repository, pull_request: pull } = readPayload();
  const refs = [base, repository?.default_branch].flatMap((name) => (name ? [`refs/heads/${name}`] : []));
  return { ref, bases: [...new Set(refs)].filter((other) => other !== ref), baseCommit: pull?.base?.sha };
}

function readPayload(): Payload {
  try {
    return JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH ?? "", "utf8")) ?? {};
  } catch {
    return {};
  }
}
