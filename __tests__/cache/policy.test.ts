import { expect, test } from "vitest";
import { keyPrefixes } from "../../src/cache/key.js";
import { cacheAccess } from "../../src/cache/policy.js";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";

const runner = { ACTIONS_RUNTIME_TOKEN: "t", ACTIONS_RESULTS_URL: "u", ACTIONS_CACHE_SERVICE_V2: "true" };

test.each([
  ["auto", { GITHUB_EVENT_NAME: "pull_request" }, "read write"],
  [
    "auto",
    { ACTIONS_CACHE_SERVICE_V2: undefined, ACTIONS_RUNTIME_TOKEN: undefined, ACTIONS_CACHE_URL: "u" },
    "read write",
  ],
  ["true", { ACTIONS_RUNTIME_TOKEN: undefined }, ""],
  ["false", {}, ""],
  ["read-only", {}, "read"],
  ["auto", { GITHUB_EVENT_NAME: "pull_request_target" }, ""],
  ["auto", { GITHUB_EVENT_NAME: "workflow_run" }, ""],
  ["auto", { GITHUB_EVENT_NAME: "release" }, ""],
  ["auto", { GITHUB_REF: "refs/tags/v1" }, ""],
  ["true", { GITHUB_REF: "refs/tags/v1" }, "read write"],
  ["read-only", { GITHUB_EVENT_NAME: "pull_request_target" }, "read"],
  ["auto", { GITHUB_EVENT_NAME: "issue_comment" }, "read"],
  ["auto", { GITHUB_EVENT_NAME: "merge_group" }, "read"],
  ["true", { GITHUB_EVENT_NAME: "merge_group" }, "read write"],
  ["true", { ACTIONS_CACHE_MODE: "none" }, ""],
  ["true", { ACTIONS_CACHE_MODE: "read" }, "read"],
  ["auto", { ACTIONS_CACHE_MODE: "write-only" }, "write"],
  ["read-only", { ACTIONS_CACHE_MODE: "write-only" }, ""],
] as const)("cache: %s with %j may %j", (mode, variables, expected) => {
  const { reads, writes, reason } = cacheAccess(mode, { ...runner, ...variables });
  expect([reads && "read", writes && "write"].filter(Boolean).join(" ")).toBe(expected);
  expect(reason === undefined).toBe(reads && writes);
});

test("no scope's keys match another's, and each is a key that the service takes", () => {
  const scopes = [
    "test",
    "test-slow",
    "test slow",
    'test {\n "os": "a,b"\n}',
    'test {\n "os": "a b"\n}',
    "é".repeat(900),
  ];
  const prefixes = [
    ...scopes.map((cacheScope) => keyPrefixes({ cacheScope, shard: undefined }).current),
    ...[1, 2].map((index) => keyPrefixes({ cacheScope: "test", shard: { index, total: 2 } }).current),
  ];
  for (const prefix of prefixes) {
    expect(prefix).toMatch(/^[\w.-]{1,400}$/);
    expect(prefixes.filter((other) => other.startsWith(prefix))).toHaveLength(1);
  }
});

test("without a cache service the job says why, and warns only if the cache was asked for", async () => {
  const job = new Job(new Machine().commit({ README: "" }));
  const auto = await job.action(only());
  expect([auto.report.cache, auto.annotations]).toEqual([
    { status: "off", note: "this runner offers no cache service" },
    [],
  ]);
  const asked = await job.action({ ...only(), cache: "true" });
  expect([asked.code, asked.annotations.map(({ level }) => level)]).toEqual([0, ["warning"]]);
});
