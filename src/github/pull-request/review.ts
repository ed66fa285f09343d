import { createHash } from "node:crypto";
import type { Redactor } from "../../report/redact.js";
import type { Outcome } from "../../report/report.js";
import { GateError } from "../../system/errors.js";
import { count } from "../../system/wording.js";
import type { Target } from "../api/target.js";
import { code, fenced, link, text } from "../summary/markdown.js";
import type { Placement } from "./placement.js";
import { pullRequestFiles } from "./pull-files.js";
import { type Suggestion, suggestionsFor } from "./suggestions.js";

const mostSuggestions = 30;
/** GitHub refuses a comment of more than 65,536 characters, and with it the whole review. */
const longestText = 20_000;

interface Comment {
  /** Hidden in the body. It does not depend on line numbers, so a later push does not bring the comment back. */
  readonly marker: string;
  readonly suggestion: Suggestion;
}

function chooseComments(suggestions: Iterable<Suggestion>, redact: Redactor): Comment[] {
  const comments: Comment[] = [];
  for (const suggestion of suggestions) {
    const { file, before, after } = suggestion;
    if (after.length > longestText || redact(before + after) !== before + after) continue;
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

/** Posts the fixes as one review, without those that an earlier run posted. */
export async function postSuggestions(
  outcome: Outcome,
  { fromHead }: Placement,
  target: Target,
  redact: Redactor,
): Promise<void> {
  const { pullRequest, runUrl } = target.event;
  if (!pullRequest || !outcome.report.findings.some(({ fix }) => fix)) return;
  if (!fromHead) throw new GateError("the lines of the pull request's head are not known");
  // The limit comes before the look at earlier comments, or each re-run would post another batch.
  const comments = chooseComments(suggestionsFor(outcome, fromHead, await pullRequestFiles(target)), redact);
  if (comments.length === 0) return;

  const api = await target.api();
  const pull = { pull_number: pullRequest.number };
  const unposted = async (): Promise<Comment[]> => {
    const posted = await api.list<{ body?: string }>("GET /pulls/{pull_number}/comments", pull);
    return comments.filter(({ marker }) => !posted.some(({ body }) => body?.includes(marker)));
  };
  const fresh = await unposted();
  if (fresh.length === 0) return;
  const body = `nixgate suggests ${count(fresh.length, "fix", "fixes")}. ${link("The job's summary", runUrl)} has every finding, and the command that applies all fixes at once.`;
  const review = { ...pull, commit_id: pullRequest.head, event: "COMMENT", body, comments: fresh.map(reviewComment) };
  await api.write(
    "POST /pulls/{pull_number}/reviews",
    review,
    async () => (await unposted()).length === 0 || undefined,
  );
}
