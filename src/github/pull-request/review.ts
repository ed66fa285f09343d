import { createHash } from "node:crypto";
import type { Redactor } from "../../report/redact.js";
import type { Outcome } from "../../report/report.js";
import { count } from "../../system/text/wording.js";
import type { Api } from "../api/api.js";
import type { Target } from "../api/target.js";
import type { PullRequest } from "../runner/event.js";
import { code, fenced, link, text } from "../summary/markdown.js";
import type { Placement } from "./placement.js";
import { pullRequestFiles } from "./pull-files.js";
import { editsOf, type Suggestion, suggestionsFor } from "./suggestions.js";
import { mostSuggestions, type Unposted } from "./unposted.js";

/** GitHub refuses a comment of more than 65,536 characters, and with it the whole review. */
const longestText = 20_000;

interface Comment {
  /** Hidden in the body. It does not depend on line numbers, so a later push does not bring the comment back. */
  readonly marker: string;
  readonly suggestion: Suggestion;
}

function chooseComments(suggestions: Iterable<Suggestion>, redact: Redactor, unposted: Unposted): Comment[] {
  const comments: Comment[] = [];
  for (const suggestion of suggestions) {
    const { file, before, after, findings } = suggestion;
    if (after.length > longestText || redact(before + after) !== before + after) {
      unposted.mark(findings, after.length > longestText ? "too-long" : "secret");
      continue;
    }
    const hash = createHash("sha256").update([file, before, after].join("\0")).digest("hex").slice(0, 16);
    const twins = comments.filter(({ marker }) => marker.includes(hash)).length;
    if (comments.push({ marker: `<!-- nixgate:v1:${hash}:${twins} -->`, suggestion }) === mostSuggestions) break;
  }
  return comments;
}

function reviewComment({ marker, suggestion: { file, first, last, after, findings } }: Comment): object {
  const reasons = findings.map(
    ({ rule, url, message }) => `${link(code(rule), url)}: ${text(message.split("\n")[0] ?? "", 300)}`,
  );
  const body = [...[...new Set(reasons)].slice(0, 5), fenced(after, "suggestion"), marker].join("\n\n");
  return {
    path: file,
    line: last,
    side: "RIGHT",
    ...(first < last && { start_line: first, start_side: "RIGHT" }),
    body,
  };
}

/** Posts the fixes as one review. Those that it cannot offer are left in `unposted`, also when it rejects. */
export async function postSuggestions(
  outcome: Outcome,
  { subject, fromHead }: Placement,
  target: Target,
  redact: Redactor,
  unposted: Unposted,
): Promise<void> {
  const { pullRequest, runUrl } = target.event;
  const fixable = outcome.report.findings.filter((finding) => finding.file && editsOf(finding).length > 0);
  if (!pullRequest || fixable.length === 0) return;
  if (pullRequest.isMerged) return unposted.mark(fixable, "merged");
  if (subject !== pullRequest.head) return unposted.mark(fixable, "not-head");
  if (!fromHead) return unposted.mark(fixable, "head-unknown");

  unposted.mark(fixable, "failed");
  const shown = await pullRequestFiles(target);
  unposted.mark(fixable, "too-many");
  // The limit comes before the look at earlier comments, or each re-run would post another batch.
  const comments = chooseComments(suggestionsFor(outcome, fromHead, shown, unposted), redact, unposted);
  if (comments.length === 0) return;
  const chosen = comments.flatMap(({ suggestion }) => suggestion.findings);
  unposted.mark(chosen, "failed");
  await postReview(comments, pullRequest, runUrl, await target.api());
  unposted.markOffered(chosen);
}

/** Leaves out the comments that an earlier run posted. */
async function postReview(
  comments: readonly Comment[],
  pullRequest: PullRequest,
  runUrl: string,
  api: Api,
): Promise<void> {
  const pull = { pull_number: pullRequest.number };
  const missing = async (): Promise<Comment[]> => {
    const posted = await api.list<{ body?: string }>("GET /pulls/{pull_number}/comments", pull);
    return comments.filter(({ marker }) => !posted.some(({ body }) => body?.includes(marker)));
  };
  const fresh = await missing();
  if (fresh.length === 0) return;
  const body = `nixgate suggests ${count(fresh.length, "fix", "fixes")}. ${link("The job's summary", runUrl)} has every finding, and the command that applies the automatic fixes.`;
  const review = { ...pull, commit_id: pullRequest.head, event: "COMMENT", body, comments: fresh.map(reviewComment) };
  await api.write("POST /pulls/{pull_number}/reviews", review, async () => (await missing()).length === 0 || undefined);
}
