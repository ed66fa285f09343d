import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stageOf } from "../../rig/reports.js";
import type { Job } from "../../rig/runner.js";
import { faulty, hosted, script, shellOnly, snapshot } from "../scenes.js";

const broken = (name: string) => ({ [`${name}.sh`]: script(faulty(name)) });

/** The files whose findings count, or the reason that there is no base. */
async function counted(job: Job): Promise<string> {
  const { report } = await job.action({ ...shellOnly, "only-new-findings": "true", "check-run": "false" });
  const reason = /every finding counts: (.*)/.exec(stageOf(report, "shellcheck").note)?.[1];
  return reason ?? report.findings.map(({ file }) => file).join(" ");
}

test("every push to a topic branch answers for the whole branch, as its pull request does", async () => {
  const { machine, repository } = await hosted();
  repository.commit("main", broken("old"));
  const first = repository.commit("topic/é", broken("first"));
  repository.commit("main", { ...broken("later"), "old.sh": null });
  const job = repository.push("topic/é");
  const before = snapshot(machine);
  expect(await counted(job)).toBe("first.sh");
  expect(snapshot(machine)).toBe(before);

  repository.commit("topic/é", broken("second"));
  expect(await counted(repository.push("topic/é", { before: first }))).toBe("first.sh second.sh");
  expect(await counted(repository.pullRequest("topic/é"))).toBe("first.sh second.sh");

  repository.git("rebase", "main", "topic/é");
  const forced = { before: "a".repeat(40), forced: true };
  expect(await counted(repository.push("topic/é", forced, { partial: true }))).toBe("first.sh second.sh");
  expect(await counted(repository.push("topic/é", forced, { ref: "main" }))).toMatch(/^the checkout is not/);
});

test("the default branch and a protected one answer for each push alone", async () => {
  const { repository } = await hosted();
  const start = repository.commit("main", broken("old"));
  const before = repository.commit("release", broken("first"));
  repository.commit("release", broken("second"));
  const env = { GITHUB_REF_PROTECTED: "true" };
  expect(await counted(repository.push("release", { before }, { env }))).toBe("second.sh");
  expect(await counted(repository.push("release", {}, { env }))).toBe("first.sh second.sh");
  expect(await counted(repository.push("release", { before, repository: { default_branch: "release" } }))).toBe(
    "second.sh",
  );
  expect(await counted(repository.push("main", { before: start, forced: true }))).toBe("this is a force-push");
  expect(await counted(repository.push("main", { ref: "refs/tags/v1" }))).toMatch(/first push of its branch or tag/);

  const previous = repository.commit("main", {});
  repository.commit("main", {});
  expect(await counted(repository.push("main", { before: previous }, { ref: "release" }))).toMatch(/^the checkout is/);
});

test("a force-push that the event does not call one, as on Gitea, hides nothing", async () => {
  const { repository } = await hosted();
  const start = repository.commit("main", broken("old"));
  const before = repository.commit("main", broken("red"));
  repository.git("branch", "kept", before);
  repository.git("commit", "--amend", "--message=amended");
  expect(await counted(repository.push("main", { before }))).toBe("this is a force-push");
  repository.commit("main", broken("next"));
  expect(await counted(repository.push("main", { before: start }))).toBe("next.sh red.sh");
});

test("a branch is followed back past a side branch that leads to an older commit", async () => {
  const { machine, repository } = await hosted();
  repository.commit("main", {});
  repository.commit("side", {});
  repository.commit("main", broken("old"));
  repository.commit("topic", broken("new"));
  const from = `from ${repository.git("rev-parse", "main")}\n`;
  const commit = `commit refs/heads/main\ncommitter a <a@example.invalid> now\ndata 0\n`;
  const options = { cwd: join(machine.folder, "hosted"), env: machine.env, input: commit + from + commit.repeat(40) };
  execFileSync("git", ["fast-import", "--quiet", "--date-format=now"], options);
  repository.merge("side", "merge");
  expect(await counted(repository.push("topic"))).toBe("new.sh");
});

test("without the server, the checkout's own copy of the default branch is used, or the reason is given", async () => {
  const { machine, repository } = await hosted();
  repository.commit("main", broken("old"));
  repository.commit("topic", broken("new"));
  const job = repository.push("topic");
  repository.isDown = true;
  expect(await counted(job)).toMatch(/^refs\/heads\/main or commit \w+ could not be fetched/);
  machine.git(["fetch", "--unshallow", `file://${machine.folder}/hosted`, "+refs/heads/*:refs/remotes/origin/*"]);
  expect(await counted(job)).toBe("new.sh");

  repository.isDown = false;
  repository.git("checkout", "--orphan", "pages");
  repository.git("commit", "--message=alone");
  expect(await counted(repository.push("pages"))).toMatch(/^the branch shares no commit with main/);
});

test.each(["merge", "squash", "rebase"] as const)(
  "a pull request closed by a %s answers for itself",
  async (method) => {
    const { repository } = await hosted();
    repository.commit("main", broken("old"));
    repository.commit("topic", broken("first"));
    repository.commit("main", broken("between"));
    repository.git("checkout", "topic");
    repository.git("merge", "--message=Update branch", "main");
    repository.commit("topic", broken("second"));
    repository.commit("main", broken("later"));
    const payload = repository.merge("topic", method);
    const landed = payload.pull_request.merge_commit_sha;
    const target = { name: "pull_request_target", payload };
    expect(await counted(repository.job({ name: "pull_request", payload }, landed))).toBe("first.sh second.sh");
    expect(await counted(repository.job(target, landed))).toBe("first.sh second.sh");
    const next = repository.commit("main", broken("next"));
    expect(await counted(repository.job(target, next))).toBe("the checkout is not the pull request");
  },
);

test("pull_request_target has a base only when the pull request is checked out", async () => {
  const { repository } = await hosted();
  repository.commit("main", broken("old"));
  repository.commit("topic", broken("new"));
  repository.commit("other", broken("other"));
  repository.merge("other", "merge");
  const run = (ref?: string) => counted(repository.pullRequest("topic", { name: "pull_request_target", ref }));
  expect(await run()).toBe("the checkout is not the pull request");
  expect(await run("other")).toBe("the checkout is not the pull request");
  expect(await run("topic")).toBe("new.sh");
  expect(await run("refs/pull/1/merge")).toBe("new.sh");
});

test("commits that an earlier step made change neither the base nor where check runs go", async () => {
  const { machine, repository } = await hosted();
  repository.commit("main", broken("old"));
  const head = repository.commit("topic", broken("new"));
  repository.commit("main", broken("later"));
  for (const start of [() => repository.push("topic"), () => repository.pullRequest("topic")]) {
    const job = start();
    machine.commit(broken("generated"));
    const { report } = await job.action({ ...shellOnly, "only-new-findings": "true", "check-run": "true" });
    expect(report.findings.map(({ file }) => file)).toEqual(["generated.sh", "new.sh"]);
  }
  expect(repository.api.checkRuns.map((run) => run.head_sha)).toEqual(Array(12).fill(head));
});
