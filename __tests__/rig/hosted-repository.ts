import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { createGunzip } from "node:zlib";
import { GitHubApi, type PullFile } from "./github-api.js";
import { serve } from "./loopback.js";
import { type Files, type Machine, systemBin } from "./machine.js";
import { Job, type JobOptions, jobToken } from "./runner.js";

/** Null deletes a file. */
export type Changes = Record<string, Files[string] | null>;

export interface CheckoutOptions extends Pick<JobOptions, "env" | "matrix"> {
  /** actions/checkout's `ref`. The default is the event's commit. */
  ref?: string;
  /** Its `filter`, with a `sparse-checkout` of the root's own files. */
  partial?: boolean;
}

/** The private repository octo/repo: real git over HTTP, for the job's token only, and the API beside it. */
export class HostedRepository {
  serverUrl = "";
  fetches = 0;
  /** Git's side only. */
  isDown = false;
  private readonly folder: string;
  private commits = 0;

  private constructor(
    private readonly machine: Machine,
    readonly api: GitHubApi,
  ) {
    this.folder = join(machine.folder, "hosted");
    mkdirSync(this.folder);
    this.git("init", "--initial-branch=main");
    this.git("config", "uploadpack.allowFilter", "true");
    this.git("config", "uploadpack.allowAnySHA1InWant", "true");
    api.hasCommit = (commit) => this.git("rev-list", "--ignore-missing", "--max-count=1", commit) !== "";
  }

  static async start(machine: Machine): Promise<HostedRepository> {
    const repository = new HostedRepository(machine, await GitHubApi.start());
    repository.serverUrl = await serve((request, response) => repository.uploadPack(request, response));
    return repository;
  }

  git(...args: string[]): string {
    return this.machine.git(args, this.folder);
  }

  /** Commits on the branch, which starts from main if it is new. Gives the commit. */
  commit(branch: string, changes: Changes): string {
    if (this.git("branch"))
      this.git("checkout", ...(this.git("branch", "--list", branch) ? [branch] : ["-b", branch, "main"]));
    for (const [name, content] of Object.entries(changes)) {
      if (content === null) rmSync(join(this.folder, name));
      else this.machine.write({ [name]: content }, this.folder);
    }
    this.git("add", "--all", "--force");
    this.git("commit", "--quiet", "--allow-empty", `--message=Change ${++this.commits}`);
    return this.git("rev-parse", "HEAD");
  }

  /** A job for pull request 1, from the branch into main. As on GitHub, the event's base may be out of date. */
  pullRequest(branch: string, options: CheckoutOptions & { name?: string } = {}): Job {
    const [head, base] = [this.git("rev-parse", branch), this.git("merge-base", "main", branch)];
    this.git("checkout", "--detach", "main");
    this.git("merge", "--quiet", "--no-ff", `--message=Merge ${head} into ${this.git("rev-parse", "main")}`, branch);
    const merge = this.git("rev-parse", "HEAD");
    this.git("update-ref", "refs/pull/1/merge", merge);
    let files: PullFile[] | undefined;
    this.api.pull = { head, files: () => (files ??= this.filesBetween(base, head)) };
    const { name = "pull_request", ref } = options;
    const named = ref ? this.git("rev-parse", "main") : base;
    const payload = { number: 1, pull_request: { number: 1, head: { sha: head }, base: { sha: named } } };
    return this.job({ name, payload }, name === "pull_request" ? merge : this.git("rev-parse", "main"), options);
  }

  /** A job for a push to the branch, which is its first unless `payload` has a `before`. */
  push(branch: string, payload: object = {}, options: CheckoutOptions = {}): Job {
    const [ref, after] = [`refs/heads/${branch}`, this.git("rev-parse", branch)];
    const whole = { ref, before: "0".repeat(40), after, repository: { default_branch: "main" }, ...payload };
    const env = { GITHUB_REF: whole.ref, GITHUB_REF_PROTECTED: "false", ...options.env };
    return this.job({ name: "push", payload: whole }, after, { ...options, env });
  }

  /** Merges pull request 1 with one of GitHub's three buttons. Gives the payload of its `closed` event. */
  merge(branch: string, method: "merge" | "squash" | "rebase") {
    const [head, base] = [this.git("rev-parse", branch), this.git("merge-base", "main", branch)];
    this.git("checkout", "main");
    if (method === "merge") this.git("merge", "--no-ff", "--message=Merge pull request #1", branch);
    if (method === "rebase")
      this.git("cherry-pick", ...this.git("rev-list", "--reverse", "--no-merges", `main..${branch}`).split("\n"));
    if (method === "squash") {
      this.git("merge", "--squash", branch);
      this.git("commit", "--message=The change (#1)");
    }
    const merged = { merged: true, merge_commit_sha: this.git("rev-parse", "main") };
    return { action: "closed", pull_request: { number: 1, head: { sha: head }, base: { sha: base }, ...merged } };
  }

  /** Leaves the workspace as actions/checkout does at depth 1 with `persist-credentials: false`. */
  job(event: JobOptions["event"], commit: string, { ref = commit, partial, env, matrix }: CheckoutOptions = {}): Job {
    const { machine } = this;
    rmSync(machine.workspace, { recursive: true });
    mkdirSync(machine.workspace);
    machine.git(["init"]);
    machine.git(["remote", "add", "origin", `file://${this.folder}`]);
    machine.git([
      "fetch",
      "--depth=1",
      ...(partial ? ["--filter=blob:none"] : []),
      "origin",
      `+${ref}:refs/remotes/run`,
    ]);
    if (partial) machine.git(["sparse-checkout", "set", "--cone"]);
    machine.git(["checkout", "--quiet", "--detach", "refs/remotes/run"]);
    machine.git(["remote", "set-url", "origin", `${this.serverUrl}/octo/repo`]);
    const urls = { GITHUB_SERVER_URL: this.serverUrl, GITHUB_API_URL: this.api.url };
    return new Job(machine, { event, matrix, env: { ...urls, GITHUB_SHA: commit, ...env } });
  }

  private filesBetween(base: string, head: string): PullFile[] {
    const diff = (...args: string[]) =>
      execFileSync(join(systemBin, "git"), ["diff", ...args, base, head], {
        cwd: this.folder,
        env: this.machine.env,
        encoding: "utf8",
        maxBuffer: 1 << 28,
      });
    const patches = diff()
      .split(/^diff --git /m)
      .slice(1);
    const names = diff("--name-only", "-z").split("\0");
    return patches.map((patch, index) => ({ filename: names[index]!, patch: /^@@ .*/ms.exec(patch)?.[0] }));
  }

  /** Git's smart HTTP protocol, version 2. */
  private uploadPack(request: IncomingMessage, response: ServerResponse): void {
    const expected = `basic ${Buffer.from(`x-access-token:${jobToken}`).toString("base64")}`;
    if (request.headersDistinct.authorization?.join().replace(/^Basic/, "basic") !== expected) {
      response.writeHead(401, { "www-authenticate": 'Basic realm="GitHub"' }).end();
      return;
    }
    if (this.isDown) {
      response.writeHead(503).end();
      return;
    }
    const isGreeting = request.method === "GET";
    if (isGreeting) this.fetches++;
    const args = ["upload-pack", "--stateless-rpc", ...(isGreeting ? ["--advertise-refs"] : []), this.folder];
    const child = spawn(join(systemBin, "git"), args, {
      env: { ...this.machine.env, GIT_PROTOCOL: "version=2" },
      stdio: ["pipe", "pipe", "ignore"],
    });
    response.writeHead(200, {
      "content-type": `application/x-git-upload-pack-${isGreeting ? "advertisement" : "result"}`,
    });
    (request.headers["content-encoding"] === "gzip" ? request.pipe(createGunzip()) : request)
      .pipe(child.stdin)
      .on("error", () => {});
    child.stdout.pipe(response);
  }
}
