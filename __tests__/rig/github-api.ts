import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { serve } from "./loopback.js";
import { violations } from "./openapi.js";
import { jobToken } from "./runner.js";

export interface PullFile {
  filename: string;
  patch?: string;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** In place of the true reply. With `carriedOut`, the request has its effect all the same. */
export type Fault = (Reply & { carriedOut?: true }) | "silence";

interface Call {
  /** As in the OpenAPI description, below /repos/{owner}/{repo}. */
  route: string;
  id: string;
  query: URLSearchParams;
  body: any;
}

const prefix = "/api/v3/repos/octo/repo";
const refusal = (status: number, message: string): Reply => ({ status, body: { message } });

/** The part of GitHub's REST API that nixgate uses. A request that breaks the description or a limit fails the test. */
export class GitHubApi {
  url = "";
  readonly calls: Call[] = [];
  readonly checkRuns: any[] = [];
  readonly reviews: any[] = [];
  readonly comments: any[] = [];
  /** Those of the conversation, which are on no line. */
  readonly issueComments: any[] = [];
  /** The pull request, number 1. */
  pull: { head: string; files: () => PullFile[] } | undefined;
  /** As the token of a fork's pull request is. */
  readOnly = false;
  /** Gitea and Forgejo have no Checks API, and list a pull request's files without their diffs. */
  isGitea = false;
  hasCommit: (commit: string) => boolean = () => true;
  fault: (call: Call) => Fault | undefined = () => undefined;
  /** The reasons for every 422. A test that provokes one takes it out. */
  readonly refused: string[] = [];

  static async start(): Promise<GitHubApi> {
    const api = new GitHubApi();
    api.url = `${await serve((request, response) => void api.answer(request, response))}/api/v3`;
    onTestFinished(() => expect(api.refused).toEqual([]));
    return api;
  }

  get annotations(): any[] {
    return this.checkRuns.flatMap((run) => run.annotations);
  }

  /** The commit's latest check run of each name, which is what GitHub shows and what a ruleset heeds. */
  standing(commit: string): any[] {
    return [...new Map(this.checkRuns.filter((run) => run.head_sha === commit).map((run) => [run.name, run])).values()];
  }

  private readonly routes: Record<string, (call: Call) => Reply> = {
    "POST /check-runs": ({ body }) => {
      const run = { ...body, id: this.checkRuns.length + 1, annotations: [] };
      return this.update(run, body, () => this.checkRuns.push(run) && 201);
    },
    "PATCH /check-runs/{check_run_id}": ({ id, body }) => this.update(this.checkRuns[Number(id) - 1], body, () => 200),
    "GET /check-runs/{check_run_id}": ({ id }) => ({ status: 200, body: described(this.checkRuns[Number(id) - 1]) }),
    "GET /commits/{ref}/check-runs": (call) => {
      const name = call.query.get("check_name");
      const runs = this.standing(call.id).filter((run) => name === null || run.name === name);
      const { body, ...page } = this.page(call, runs.map(described));
      return { ...page, body: { total_count: runs.length, check_runs: body } };
    },
    "GET /pulls/{pull_number}/files": (call) => {
      const files = this.pull!.files().slice(0, 3000);
      return this.page(call, this.isGitea ? files.map(({ filename }) => ({ filename, status: "changed" })) : files);
    },
    "GET /pulls/{pull_number}/comments": (call) => this.page(call, this.comments),
    "GET /issues/{issue_number}/comments": (call) => this.page(call, this.issueComments),
    "POST /issues/{issue_number}/comments": ({ body: { body } }) => {
      if (body.length > 65_536) return this.invalid("a comment is too long");
      const comment = { id: this.calls.length, body, user: { login: "github-actions[bot]", type: "Bot" } };
      this.issueComments.push(comment);
      return { status: 201, body: comment };
    },
    "PATCH /issues/comments/{comment_id}": ({ id, body: { body } }) => {
      if (body.length > 65_536) return this.invalid("a comment is too long");
      const comment = this.issueComments.find((each) => each.id === Number(id));
      return comment ? { status: 200, body: Object.assign(comment, { body }) } : refusal(404, "Not Found");
    },
    "POST /pulls/{pull_number}/reviews": ({ body }) => {
      if (body.commit_id !== this.pull!.head) return this.invalid("the commit is not part of the pull request");
      if (!body.body) return this.invalid("a comment review needs a body");
      const problem = body.comments.map((comment: any) => this.commentProblem(comment)).find(Boolean);
      if (problem) return this.invalid(problem);
      this.comments.push(...body.comments);
      return { status: 200, body: { id: this.reviews.push(body) } };
    },
  };

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams: query } = new URL(request.url!, this.url);
    const sent = await text(request);
    const matches = Object.keys(this.routes).map((route) => {
      const pattern = route.replace(" ", ` ${prefix}`).replace(/\{\w+\}/, "(\\w+)");
      return { route, match: new RegExp(`^${pattern}$`).exec(`${request.method} ${pathname}`) };
    });
    const { route = "", match } = matches.find(({ match }) => match) ?? {};
    const call = { route, id: match?.[1] ?? "", query, body: sent && JSON.parse(sent) };
    this.calls.push(call);
    const fault = this.fault(call);
    if (fault === "silence") return;
    const reply = fault && !fault.carriedOut ? fault : this.carryOut(call, request);
    const { status, headers, body = { message: "A fault" } } = fault ?? reply;
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(typeof body === "string" ? body : JSON.stringify(body));
  }

  private carryOut(call: Call, { method, headers, url }: IncomingMessage): Reply {
    if (!call.route) return this.invalid(`there is no route ${method} ${url}`);
    if (headers.authorization?.replace(/^(Bearer|token) /, "") !== jobToken) return refusal(401, "Bad credentials");
    if (this.isGitea && call.route.includes("/check-runs")) return { status: 404, body: { message: "not found" } };
    const commit = call.route.includes("/commits/") ? call.id : call.body.head_sha;
    if (commit && !this.hasCommit(commit)) return refusal(422, `No commit found for SHA: ${commit}`);
    if (method !== "GET" && this.readOnly) return refusal(403, "Resource not accessible by integration");
    if (call.route.includes("/pulls/") && (call.id !== "1" || !this.pull)) return refusal(404, "Not Found");
    const problems = violations(call.route.replace(" ", " /repos/{owner}/{repo}"), call.query, call.body);
    return problems.length > 0 ? this.invalid(problems.join(", ")) : this.routes[call.route]!(call);
  }

  private invalid(reason: string): Reply {
    this.refused.push(reason);
    return refusal(422, `Validation Failed: ${reason}`);
  }

  private update(run: any, { output = {} }: any, accept: () => number): Reply {
    const { annotations = [], ...rest } = output;
    if (annotations.length > 50) return this.invalid("more than 50 annotations");
    for (const { start_line, end_line, start_column, end_column, title = "", message } of annotations) {
      if (start_line < 1 || end_line < start_line) return this.invalid("an annotation's lines are out of order");
      if (start_line !== end_line && (start_column || end_column)) return this.invalid("columns on several lines");
      if (title.length > 255 || Buffer.byteLength(message) > 65_536) return this.invalid("an annotation is too long");
    }
    run.annotations.push(...annotations);
    run.output = rest;
    return { status: accept(), body: described(run) };
  }

  private commentProblem({ path, line, start_line, body }: any): string | undefined {
    if (body.length > 65_536) return "a comment is too long";
    if (start_line >= line) return "start_line must precede line";
    const patch = this.pull!.files().find(({ filename }) => filename === path)?.patch ?? "";
    const inHunk = [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
      ([, start, length = "1"]) => Number(start) <= (start_line ?? line) && line < Number(start) + Number(length),
    );
    return inHunk ? undefined : `${path}:${line} is not part of the diff`;
  }

  private page({ query }: Call, entries: unknown[]): Reply {
    const size = Math.min(Number(query.get("per_page") ?? 30), 100);
    const page = Number(query.get("page") ?? 1);
    const link = `<${this.url}/repositories/1/listing?per_page=${size}&page=${page + 1}>; rel="next"`;
    const body = entries.slice((page - 1) * size, page * size);
    return { status: 200, body, headers: page * size < entries.length ? { link } : {} };
  }
}

function described({ annotations, ...run }: any) {
  return { ...run, output: { ...run.output, annotations_count: annotations.length } };
}
