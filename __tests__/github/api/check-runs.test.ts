import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { clean, faulty, hosted, script, shellOnly, warnings } from "../scenes.js";

const everyStage = { ...shellOnly, "check-run": "true" };
/** With this, a run on the same commit is green, as it is once a flaky check passes. */
const passing = { "shellcheck-severity": "error" };
const secondAttempt = { env: { GITHUB_RUN_ATTEMPT: "2" } };

async function failing() {
  const { machine, repository } = await hosted();
  const main = repository.commit("main", { "a.sh": script(clean("a")) });
  const head = repository.commit("topic", { "b.sh": script(faulty("b", 11)), "c.sh": script("cd x") });
  const red = () => repository.api.standing(head).flatMap((run) => (run.conclusion === "failure" ? run.name : []));
  return { machine, repository, api: repository.api, main, head, red };
}

test("a later run on the commit replaces the check run of an earlier one, and posts none otherwise", async () => {
  const { repository, api, head, red } = await failing();
  const job = repository.pullRequest("topic");
  await job.action({ ...shellOnly, ...passing }, secondAttempt);
  expect(api.checkRuns).toEqual([]);
  await job.action(shellOnly);
  expect(red()).toEqual(["nixgate (gate)"]);

  await job.action({ ...shellOnly, "shellcheck-severity": "warning" }, secondAttempt);
  expect(api.standing(head)).toMatchObject([{ conclusion: "failure", annotations: [] }]);
  for (const _ of [1, 2]) await job.action({ ...shellOnly, ...passing }, secondAttempt);
  expect([api.checkRuns.length, api.standing(head)]).toMatchObject([3, [{ conclusion: "success" }]]);

  await repository.push("topic").action(shellOnly);
  expect(red()).toEqual(["nixgate (gate)"]);
  await repository.job({ name: "workflow_dispatch", payload: {} }, head).action({ ...shellOnly, ...passing });
  expect(red()).toEqual([]);

  let asked = 0;
  api.fault = () => ({ status: 502, body: { message: `Bad gateway ${++asked}` } });
  await repository.job({ name: "workflow_dispatch", payload: {} }, head).action({ ...shellOnly, ...passing });
  expect(asked).toBe(1);

  api.fault = () => ({ status: 403, body: { message: "Resource not accessible by integration" } });
  const unpermitted = await repository.push("topic").action({ ...shellOnly, ...passing }, secondAttempt);
  expect([unpermitted.code, unpermitted.log]).toEqual([0, expect.not.stringContaining("check run")]);
});

test("a green job does not hide the failure of another workflow's job with the same id", async () => {
  const { repository, api, red } = await failing();
  const job = repository.pullRequest("topic");
  const from = (file: string) => ({
    env: { ...secondAttempt.env, GITHUB_WORKFLOW_REF: `octo/repo/.github/workflows/${file}@refs/pull/1/merge` },
  });
  await job.action(shellOnly, from("a.yml"));
  await job.action(everyStage, from("a.yml"));
  // Other checks push ours to the second page.
  const other = (n: number) => ({ ...api.checkRuns[0], name: `other ${n}`, conclusion: "success" });
  api.checkRuns.unshift(...Array.from({ length: 100 }, (_, n) => other(n)));
  await job.action({ ...shellOnly, ...passing }, from("b.yml"));
  const held = await job.action({ ...everyStage, ...passing }, from("b.yml"));
  expect(red()).toEqual(["nixgate (gate)", "nixgate / shellcheck (gate)"]);
  expect([held.code, warnings(held)]).toEqual([0, [expect.stringMatching(/shellcheck \(gate\)".*"cache-scope"/)]]);

  const pushed = await repository.push("topic").action({ ...everyStage, ...passing }, from("a.yml"));
  expect(warnings(pushed)).toEqual([expect.stringContaining("the pull request's run")]);
  await repository.pullRequest("topic").action({ ...everyStage, ...passing }, from("a.yml"));
  expect(red()).toEqual(["nixgate (gate)"]);
});

test("check runs go on the commit that was checked, whatever the event names", async () => {
  const { machine, repository, api, main, head } = await failing();
  const marked = () => [...new Set(api.checkRuns.splice(0).map((run) => run.head_sha))];
  const dispatch = { name: "workflow_dispatch", payload: {} };
  await repository.job(dispatch, main, { ref: "topic" }).action(everyStage);
  expect(marked()).toEqual([head]);
  await repository.pullRequest("topic", { ref: "main" }).action(everyStage);
  expect(marked()).toEqual([main]);

  // GitHub has not yet made the merge of the newest head.
  repository.pullRequest("topic");
  const newest = repository.commit("topic", { "d.txt": "d\n" });
  const payload = { pull_request: { number: 1, head: { sha: newest }, base: { sha: main } } };
  await repository.job({ name: "pull_request_target", payload }, main, { ref: "refs/pull/1/merge" }).action(everyStage);
  expect(marked()).toEqual([head]);

  const closed = repository.merge("topic", "squash");
  const squashed = closed.pull_request.merge_commit_sha;
  await repository.job({ name: "pull_request", payload: closed }, squashed).action(everyStage);
  expect(marked()).toEqual([squashed]);

  const job = repository.job(dispatch, main);
  rmSync(join(machine.workspace, ".git"), { recursive: true });
  machine.commit({ "another-repository.txt": "x\n" });
  const step = await job.action(everyStage);
  expect([marked(), step.log]).toEqual([[main], expect.stringContaining("is no commit of octo/repo")]);
});

test("a server without the Checks API is not blamed on a permission", async () => {
  const { repository, api } = await failing();
  api.isGitea = true;
  const { log } = await repository.pullRequest("topic").action(shellOnly);
  expect(log).toMatch(/^Could not post the check run: .*404.*no Checks API, as on Gitea and Forgejo/m);
  expect(log).not.toContain("checks: write");
});

test("after a rate limit that names no time, nothing more is sent", async () => {
  const { repository, api } = await failing();
  api.fault = () => ({ status: 429 });
  const { code, log } = await repository.pullRequest("topic").action({ ...shellOnly, suggestions: "true" });
  expect([code, api.calls.length]).toEqual([1, 1]);
  expect(log).toMatch(/^Could not post the check run: GitHub answered 429.*suggestions: GitHub answered 429/m);
});
