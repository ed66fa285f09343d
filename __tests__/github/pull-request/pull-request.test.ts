import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { placeOf } from "../../../src/report/report.js";
import { places } from "../../rig/reports.js";
import { type ActionStep, jobToken } from "../../rig/runner.js";
import { annotated, clean, faulty, hosted, script, shellOnly, snapshot } from "../scenes.js";

const withoutTimes = ({ log }: ActionStep) => log.replace(/[\d.]+ s\b/g, "").split("\n");

test("500 findings each arrive once, and a token that cannot write changes only one line of the log", async () => {
  const { repository } = await hosted();
  const { api } = repository;
  repository.commit("main", { "a.sh": script(faulty("a", 245)), "b.sh": script(faulty("b", 245)) });
  const head = repository.commit("topic", {
    "b.sh": script(faulty("b", 245), faulty("new", 8)),
    "c.sh": script("cd x", faulty("c")),
  });
  const job = repository.pullRequest("topic");
  const step = await job.action(shellOnly);

  const { findings } = step.report;
  expect([step.code, findings.length]).toEqual([1, 500]);
  const posted = api.annotations.map(({ path, start_line }) => `${path}:${start_line}`);
  expect([...annotated(step), ...posted].sort()).toEqual(findings.map(({ file, line }) => `${file}:${line}`).sort());
  const added = Array.from({ length: 8 }, (_, n) => `b.sh:${247 + n}`);
  expect(annotated(step)).toEqual([...added, "c.sh:2", "c.sh:3", "b.sh:2"]);
  expect(api.checkRuns).toMatchObject([{ name: "nixgate (gate)", head_sha: head, conclusion: "failure" }]);
  expect(api.calls).toHaveLength(10);
  for (const finding of findings) expect(step.log).toContain(`\n${placeOf(finding)}: `);
  for (const page of [step.log, step.summary]) expect(page).toContain("489 findings did not fit");

  api.readOnly = true;
  const fork = await job.action(shellOnly);
  const [explanation, ...more] = withoutTimes(fork).filter((line) => !withoutTimes(step).includes(line));
  expect([fork.code, more, fork.annotations]).toEqual([1, [], step.annotations]);
  expect(explanation).toMatch(/^Could not post the check run: GitHub answered 403.*"checks: write"/);
  expect(withoutTimes(fork).filter((line) => line !== explanation)).toEqual(withoutTimes(step));

  const calls = api.calls.length;
  await job.action({ ...shellOnly, "check-run": "false" });
  expect(api.calls).toHaveLength(calls);
});

test("in a depth-1 merge whose base moved, annotations are on the head's lines and names", async () => {
  const { machine, repository } = await hosted();
  const odd = "-o d,d:\n::error::é##[error].sh";
  const [body, other] = [clean("body", 20), clean("other", 20)];
  repository.commit("main", { [odd]: script(body), "old.sh": script(other) });
  repository.commit("topic", { [odd]: script(body, faulty("a", 11)), "old.sh": script(other, "cd x") });
  repository.commit("main", { [odd]: script(clean("top", 5), body), "old.sh": null, "new.sh": script(other.slice(3)) });
  const job = repository.pullRequest("topic");
  const before = snapshot(machine);
  const step = await job.action({ ...shellOnly, "sarif-file": join(job.temp, "out.sarif") });

  expect(places(step.report)).toEqual(expect.arrayContaining([`${odd}:27:6 SC2086`, "new.sh:19:1 SC2164"]));
  expect(annotated(step)).toEqual([...Array.from({ length: 10 }, (_, n) => `${odd}:${22 + n}`), "old.sh:22"]);
  expect(repository.api.annotations).toMatchObject([{ path: odd, start_line: 32, start_column: 6 }]);
  expect(snapshot(machine)).toBe(before);
  expect(step.summary).toContain(`/blob/${job.env.GITHUB_SHA}/new.sh#L19`);
  expect(JSON.parse(readFileSync(join(job.temp, "out.sarif"), "utf8")).runs[0].results).toHaveLength(12);
  expect(step.stdout.replace(`::add-mask::${jobToken}`, "") + step.stderr + step.summary).not.toContain(jobToken);

  const refused = await job.action({ ...shellOnly, "github-token": "expired", "check-run": "false" });
  expect(refused.code).toBe(1);
  expect(refused.log).toMatch(/^Annotations are on the merge commit's lines.* could not be fetched/m);
  expect(annotated(refused)).toContain("new.sh:19");
});

test("when git cannot fetch, the API tells which lines changed", async () => {
  const { repository } = await hosted();
  repository.commit("main", { "a.sh": script(faulty("a", 20)) });
  repository.commit("topic", { "a.sh": script(faulty("a", 20), faulty("new")) });
  const job = repository.pullRequest("topic");
  repository.isDown = true;
  expect(annotated(await job.action(shellOnly))[0]).toBe("a.sh:22");
});

test("a run with nothing to show asks GitHub for nothing", async () => {
  const { repository } = await hosted();
  repository.commit("main", { "a.sh": script(clean("a")) });
  repository.commit("topic", { "b.sh": script(clean("b")) });
  const step = await repository.pullRequest("topic").action({ ...shellOnly, suggestions: "true" });
  expect([step.code, step.annotations, repository.fetches, repository.api.calls]).toEqual([0, [], 0, []]);
  expect(step.outputs).toMatchObject({ result: "passed", patch: "" });
  expect(step.summary).toContain("nixgate passed");
});

test("check-run: true posts every stage under a lasting name, on the commit that was checked", async () => {
  const { repository } = await hosted();
  const { api } = repository;
  const base = repository.commit("main", { "a.sh": script(clean("a")) });
  const head = repository.commit("topic", { "b.sh": script(faulty("b", 12)) });
  const inputs = { ...shellOnly, "check-run": "true" };
  const step = await repository.pullRequest("topic", { matrix: { os: "linux" } }).action(inputs);
  expect(api.checkRuns.map((run) => [run.name, run.conclusion, run.annotations.length, run.head_sha])).toEqual([
    ["nixgate / install (gate, linux)", "success", 0, head],
    ["nixgate / flake-check (gate, linux)", "skipped", 0, head],
    ["nixgate / format (gate, linux)", "skipped", 0, head],
    ["nixgate / shellcheck (gate, linux)", "failure", 2, head],
    ["nixgate / lint (gate, linux)", "skipped", 0, head],
    ["nixgate / scripts (gate, linux)", "skipped", 0, head],
  ]);
  expect(step.annotations).toHaveLength(10);

  const onBase = await repository.pullRequest("topic", { name: "pull_request_target" }).action(inputs);
  expect([onBase.code, ...new Set(api.checkRuns.slice(6).map((run) => run.head_sha))]).toEqual([0, base]);

  api.fault = () => ({ status: 429, headers: { "retry-after": "3600" } });
  const limited = await repository.job({ name: "push", payload: {} }, base).action(inputs);
  expect([limited.code, limited.annotations, limited.log.match(/^Could not post/gm)!.length]).toEqual([0, [], 1]);
});

test("a pull request with 3,000 changed files", async () => {
  const { repository } = await hosted();
  const filler = (text: string) =>
    Object.fromEntries(Array.from({ length: 2999 }, (_, n) => [`data/${n}.txt`, `${text}${n}\n`]));
  repository.commit("main", { ...filler("old"), "a.sh": script(faulty("a", 15)), "z.sh": script(faulty("z", 15)) });
  repository.commit("topic", { ...filler("new"), "z.sh": script(faulty("z", 15), faulty("new")) });
  const step = await repository.pullRequest("topic").action({ ...shellOnly, suggestions: "true" });
  expect(annotated(step)[0]).toBe("z.sh:17");
  expect(step.annotations.length + repository.api.annotations.length).toBe(31);
  expect(repository.api.comments.map(({ path, line }) => `${path}:${line}`)).toEqual([
    "z.sh:14",
    "z.sh:15",
    "z.sh:16",
    "z.sh:17",
  ]);
});
