import { setTimeout as sleep } from "node:timers/promises";
import { request } from "@octokit/request";
import { RequestError } from "@octokit/request-error";
import { describeError, GateError } from "../../system/errors.js";
import { proxiedFetch } from "../../system/network/proxy.js";
import { once } from "../../system/once.js";
import { cancellation } from "../../system/processes/cancel.js";
import { version } from "../../system/version.js";
import type { WorkflowEvent } from "../runner/event.js";
import { Refusal } from "./refusal.js";

const mostAttempts = 4;
/** What GitHub's documentation asks for, when a rate limit names no time. */
const rateLimitMs = 60_000;

interface Limits {
  readonly attemptMs: number;
  /** The time that one run may lose to failed requests and to waiting. */
  readonly patienceMs: number;
  /** The time that one run may spend on requests in all. */
  readonly budgetMs: number;
}

type Fields = Readonly<Record<string, unknown>>;

interface Answer<Data> {
  readonly data: Data;
  readonly link?: string;
}

/** GitHub's REST API, for the workflow's repository. Routes are relative to it, such as `GET /pulls/{pull_number}`. */
export class Api {
  private lostMs = 0;
  private spentMs = 0;
  private lastFailure = "GitHub took too long";

  constructor(
    private readonly event: WorkflowEvent,
    private readonly token: string,
    private readonly limits: Limits = { attemptMs: 10_000, patienceMs: 20_000, budgetMs: 120_000 },
  ) {}

  async read<Data>(route: string, parameters: Fields): Promise<Data> {
    return (await this.retrying<Data>(route, parameters)).data;
  }

  /** Every entry of a listing. Some have them in a `field` of the answer. */
  async list<Entry>(route: string, parameters: Fields, field?: string, attempts?: number): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (let page = 1; ; page++) {
      const { data, link } = await this.retrying<Fields>(route, { ...parameters, per_page: 100, page }, attempts);
      const more: unknown = field ? data[field] : data;
      if (!Array.isArray(more)) throw new GateError("the API answered, but not with a list");
      entries.push(...more);
      if (more.length === 0 || !link?.includes('rel="next"')) return entries;
    }
  }

  /**
   * A request that ended in a server error or in silence may still have been carried out. Before it is repeated,
   * `findResult` looks for what it would have made.
   */
  async write<Data>(route: string, parameters: Fields, findResult: () => Promise<Data | undefined>): Promise<Data> {
    return (await this.retrying(route, parameters, mostAttempts, findResult)).data;
  }

  private async retrying<Data>(
    route: string,
    parameters: Fields,
    attempts = mostAttempts,
    findResult?: () => Promise<Data | undefined>,
  ): Promise<Answer<Data>> {
    for (let attempt = 1; ; attempt++) {
      if (this.timeLeft() <= 0) throw new GateError(this.lastFailure);
      try {
        return await this.send(route, parameters);
      } catch (error) {
        cancellation.throwIfAborted();
        const [failure, waitMs] = [describeFailure(error), waitAfter(error, attempt)];
        if (waitMs === undefined) throw new Refusal(failure + advice(route, statusOf(error)), statusOf(error));
        this.lastFailure = failure;
        // A wait that is too long counts as well, so that no other request goes out while GitHub asks for none.
        this.lostMs += waitMs;
        if (attempt === attempts || this.timeLeft() <= 0) throw new GateError(failure);
        await sleep(waitMs, undefined, { signal: cancellation });
        const data = statusOf(error) >= 500 ? await findResult?.().catch(() => undefined) : undefined;
        if (data !== undefined) return { data };
      }
    }
  }

  private readonly fetcher = once(() => proxiedFetch(new URL(this.event.apiUrl)));

  private timeLeft(): number {
    return Math.min(this.limits.patienceMs - this.lostMs, this.limits.budgetMs - this.spentMs);
  }

  private async send<Data>(route: string, parameters: Fields): Promise<Answer<Data>> {
    const started = performance.now();
    const timeout = AbortSignal.timeout(Math.ceil(Math.min(this.limits.attemptMs, this.timeLeft())));
    try {
      const { data, headers, status } = await request(route.replace(" ", ` /repos/${this.event.repository}`), {
        ...parameters,
        baseUrl: this.event.apiUrl,
        headers: { authorization: `Bearer ${this.token}`, "user-agent": `nixgate/${version}` },
        request: {
          fetch: await this.fetcher(),
          signal: AbortSignal.any([cancellation, timeout]),
          log: { warn: () => {} },
        },
      });
      timeout.throwIfAborted();
      if (typeof data !== "object" || data === null) throw new GateError(`the API answered ${status}, but not in JSON`);
      return { data, link: headers.link };
    } catch (error) {
      this.lostMs += performance.now() - started;
      throw timeout.aborted ? new GateError("GitHub did not answer in time") : error;
    } finally {
      this.spentMs += performance.now() - started;
    }
  }
}

/** No answer at all counts as a server error. */
function statusOf(error: unknown): number {
  return error instanceof RequestError ? error.status : 500;
}

/** How long to wait before the next attempt, or undefined when another would fail too. */
function waitAfter(error: unknown, attempt: number): number | undefined {
  const headers = (error instanceof RequestError && error.response?.headers) || {};
  const asked = String(headers["retry-after"] ?? "");
  const askedMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  if (!Number.isNaN(askedMs)) return Math.max(askedMs, 0);
  if (headers["x-ratelimit-remaining"] === "0") {
    return Math.max(Number(headers["x-ratelimit-reset"]) * 1000 - Date.now() || 0, 1000);
  }
  const status = statusOf(error);
  if (status === 429 || (status === 403 && /rate limit/i.test(describeError(error)))) return rateLimitMs;
  return status >= 500 ? 250 * 2 ** (attempt - 1) : undefined;
}

function describeFailure(error: unknown): string {
  if (!(error instanceof RequestError)) return describeError(error);
  if (!error.response) return `GitHub could not be reached (${error.message})`;
  const said = error.message
    .replace(/ - https?:\S+$/, "")
    .replace(/\s+/g, " ")
    .slice(0, 200);
  return `GitHub answered ${error.status}${said && ` (${said})`}`;
}

/** A token that lacks a permission gets 403. It gets 404 only where it may not see the repository at all. */
function advice(route: string, status: number): string {
  const isPulls = !route.includes("/check-runs");
  if (status === 403) {
    return `. That needs the permission "${isPulls ? "pull-requests" : "checks"}: write", which a fork's token never has`;
  }
  if (status !== 404) return "";
  const hidden = '"github-token" has no access to the repository';
  return isPulls
    ? `. The pull request is gone, or ${hidden}`
    : `. The server has no Checks API, as on Gitea and Forgejo (set "check-run: false" there), or ${hidden}`;
}
