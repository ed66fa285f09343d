import { afterEach, expect, test, vi } from "vitest";
import { Api } from "../../../src/github/api/api.js";
import { checkName } from "../../../src/github/api/check-names.js";
import { planCheckRuns, postCheckRuns } from "../../../src/github/api/check-runs.js";
import { readEvent } from "../../../src/github/runner/event.js";
import type { Finding, Report } from "../../../src/report/report.js";
import { refusal } from "../../../src/report/report.js";
import { readSettings } from "../../../src/settings/settings.js";
import { type Fault, GitHubApi } from "../../rig/github-api.js";
import { serve } from "../../rig/loopback.js";
import { jobToken } from "../../rig/runner.js";

const settings = (values = {}) => readSettings(values, process.env.GITHUB_WORKSPACE || process.cwd(), {});
const findings = Array.from(
  { length: 120 },
  (_, n): Finding => ({ stage: "lint", rule: "r", level: "error", message: "m", file: "a", line: n + 1 }),
);
const report: Report = { version: 1, result: "failed", stages: [], findings };

function post(apiUrl: string, limits?: ConstructorParameters<typeof Api>[2]): Promise<void> {
  const event = { ...readEvent(), repository: "octo/repo", apiUrl, runUrl: "https://github.example/run" };
  return postCheckRuns(
    planCheckRuns(report, findings, settings()),
    "a".repeat(40),
    event,
    new Api(event, jobToken, limits),
  );
}

/** Each fault meets one write, in order. */
async function faulty(...faults: (Fault | undefined)[]): Promise<GitHubApi> {
  const api = await GitHubApi.start();
  api.fault = ({ route }) => (route.startsWith("GET") ? undefined : faults.shift());
  return api;
}

afterEach(() => vi.unstubAllEnvs());

test("every annotation arrives once, whether or not a failed request was carried out", async () => {
  const [lost, done] = [{ status: 503 }, { status: 502, carriedOut: true as const }];
  const api = await faulty(lost, done, done, lost);
  await post(api.url);
  expect(api.checkRuns).toHaveLength(1);
  expect(api.annotations.map(({ start_line }) => start_line)).toEqual(findings.map(({ line }) => line));
});

test("a rate limit is waited out", async () => {
  const api = await GitHubApi.start();
  let opensAt: number | undefined;
  api.fault = () => {
    opensAt ??= Date.now() + 990;
    return Date.now() < opensAt ? { status: 429, headers: { "retry-after": "1" } } : undefined;
  };
  await post(api.url);
  expect([api.calls.length, api.annotations.length]).toEqual([4, 120]);
});

test.each<[string, Fault, string, number]>([
  ["an hour's Retry-After", { status: 429, headers: { "retry-after": "3600" } }, "answered 429", 1],
  [
    "a spent quota",
    { status: 403, headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "9999999999" } },
    "answered 403",
    1,
  ],
  ["a rate limit that names no time", { status: 429 }, "answered 429", 1],
  [
    "a secondary rate limit",
    { status: 403, body: { message: "You have exceeded a secondary rate limit" } },
    "limit)",
    1,
  ],
  ["a lasting server error", { status: 500, body: "<html>\nOops" }, "answered 500 (<html> Oops)", 4],
])("%s ends the attempt", async (_, fault, said, writes) => {
  const api = await faulty(...Array(9).fill(fault));
  await expect(post(api.url)).rejects.toThrow(said);
  expect(api.calls.filter(({ route }) => route.startsWith("POST"))).toHaveLength(writes);
});

test("a server that never answers, or never finishes, is given up on", async () => {
  const limits = { attemptMs: 100, patienceMs: 500, budgetMs: 5000 };
  const api = await GitHubApi.start();
  api.fault = () => "silence";
  await expect(post(api.url, limits)).rejects.toThrow("did not answer in time");
  const stalling = await serve((_, response) =>
    response.writeHead(201, { "content-type": "application/json" }).write("{"),
  );
  await expect(post(stalling, limits)).rejects.toThrow("did not answer in time");
});

test("the stand-in refuses what GitHub would", async () => {
  const api = await GitHubApi.start();
  api.pull = { head: "abc", files: () => [{ filename: "a", patch: "@@ -1,2 +1,3 @@" }] };
  const client = new Api({ ...readEvent(), repository: "octo/repo", apiUrl: api.url }, jobToken);
  const annotation = { path: "a", start_line: 1, end_line: 1, annotation_level: "notice", message: "m" };
  const run = (annotations: object[]) => ({
    name: "n",
    head_sha: "abc",
    status: "completed",
    conclusion: "success",
    output: { title: "t", summary: "s", annotations },
  });
  const requests = [
    ["POST /check-runs", run(Array(51).fill(annotation))],
    ["POST /check-runs", run([{ ...annotation, annotation_level: "error" }])],
    ["POST /check-runs", run([{ ...annotation, col: 1 }])],
    ["POST /pulls/1/reviews", { commit_id: "abc", body: "b", comments: [{ path: "a", line: 4, body: "b" }] }],
  ] as const;
  for (const [route, body] of requests)
    await expect(client.write(route, body, async () => undefined)).rejects.toThrow("422");
  expect(api.refused.splice(0)).toHaveLength(4);
});

test("jobs that check different things never share a check's name", () => {
  const name = (values: object) => checkName(settings(values), "lint");
  expect(name({ "cache-scope": "gate null" })).toBe("nixgate / lint (gate)");
  expect(
    name({ "cache-scope": 'gate {\n "os": "macos", "n": { "a": 1 }\n}', "working-directory": "sub", shard: "1/2" }),
  ).toBe("nixgate / lint (gate, macos, 1, sub, 1/2)");
  const scopes = ["x".repeat(300), `${"x".repeat(300)}y`, 'gate {"a":1,"b":1,"c":2}', 'gate {"a":1,"b":2,"c":2}'];
  expect(new Set(scopes.map((scope) => name({ "cache-scope": scope }))).size).toBe(4);
});

test("a stage that a failed set-up kept from running is no pass for a required check", () => {
  const runs = planCheckRuns(refusal("no").report, [], settings({ "check-run": "true", lint: "false" }));
  expect(runs.map(({ conclusion }) => conclusion)).toEqual([
    "failure",
    "failure",
    "failure",
    "failure",
    "skipped",
    "skipped",
  ]);
});

test("the stage `commands` has a check run like any other", () => {
  const stage = (name: string, status: string) => ({ name, status, seconds: 0, note: "", items: [] });
  const conclusions = (...stages: any[]) =>
    planCheckRuns({ ...report, stages }, [], settings({ "check-run": "true", "cache-scope": "gate null" })).map(
      ({ name, conclusion }) => `${name} ${conclusion}`,
    );
  expect(conclusions(stage("commands", "passed"))).toEqual(["nixgate / commands (gate) success"]);
  expect(conclusions(stage("install", "failed"), stage("commands", "skipped"))[1]).toMatch(/commands .* failure/);
});
