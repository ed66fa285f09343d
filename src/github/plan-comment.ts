import { createHash } from "node:crypto";
import { relative } from "node:path";
import type { Plan } from "../report/plan.js";
import type { Settings } from "../settings/settings.js";
import { shortName } from "../workspace/history.js";
import { Refusal } from "./api/refusal.js";
import type { Target } from "./api/target.js";
import { print } from "./runner/log-text.js";
import { link } from "./summary/markdown.js";

interface IssueComment {
  readonly id: number;
  readonly body?: string;
  readonly user?: { readonly login: string; readonly type?: string } | null;
}

/** Keeps one comment on the pull request for this job. It is found by a hidden mark at its start. */
export async function postPlan(plan: Plan, markdown: string, target: Target, settings: Settings): Promise<void> {
  const { pullRequest, workflow, runUrl } = target.event;
  if (!pullRequest) return;
  const folder = relative(process.env.GITHUB_WORKSPACE ?? "", settings.workingDirectory);
  const job = JSON.stringify([workflow, settings.cacheScope, folder, settings.nixFile, settings.shard]);
  const mark = `<!-- nixgate plan ${createHash("sha256").update(job).digest("hex").slice(0, 16)} -->`;
  const { shard } = settings;
  const about = [
    shortName(pullRequest.head),
    plan.base && `against ${shortName(plan.base)}`,
    shard && `in shard ${shard.index}/${shard.total}`,
  ];
  const body = `${mark}\n${markdown}\n<sub>${link("nixgate", runUrl)}, for ${about.filter(Boolean).join(" ")}</sub>\n`;

  const api = await target.api();
  const issue = { issue_number: pullRequest.number };
  const findMarked = async (): Promise<IssueComment[]> => {
    const comments = await api.list<IssueComment>("GET /issues/{issue_number}/comments", issue);
    return comments.filter((comment) => comment.body?.startsWith(mark));
  };
  // Anyone can copy the mark, and could then edit what looks like our plan. A job's own token posts as a bot.
  const isJobToken = target.token?.startsWith("ghs_");
  const ours = (await findMarked()).find(({ user }) => !isJobToken || user?.type === "Bot");
  if (ours?.body === body) return;
  // Runs are numbered as they start, and a re-run keeps its number.
  if (runNumberIn(ours?.body) > runNumberIn(body))
    return print("The comment has a newer run's plan, and stays as it is.");
  const edit = (comment_id: number): Promise<unknown> =>
    api.write("PATCH /issues/comments/{comment_id}", { comment_id, body }, async () => undefined);
  const create = (): Promise<unknown> =>
    api.write("POST /issues/{issue_number}/comments", { ...issue, body }, async () =>
      (await findMarked()).find((comment) => comment.body === body),
    );
  // It may have been deleted since it was listed.
  const isGone = (error: unknown): boolean => error instanceof Refusal && error.status === 404;
  await (ours ? edit(ours.id).catch((error: unknown) => (isGone(error) ? create() : Promise.reject(error))) : create());
}

/** From the link in the comment's last line. */
function runNumberIn(body = ""): number {
  return Number(/\/actions\/runs\/(\d+)/.exec(body.trimEnd().split("\n").at(-1) ?? "")?.[1]);
}
