import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { clean, faulty, hosted, script, shellOnly, snapshot } from "../github/scenes.js";
import { Machine } from "../rig/machine.js";
import { flags, only, places, stageOf } from "../rig/reports.js";
import { newest } from "../rig/toolchains.js";

const inputs = { ...shellOnly, "only-new-findings": "true" };

test("a pull request answers for what it introduced, wherever that shows", async () => {
  const { machine, repository } = await hosted();
  const body = clean("body", 10);
  repository.commit("main", {
    ".gitignore": "ignored.sh\n",
    "ignored.sh": script(faulty("tracked")),
    "moved.sh": script(faulty("moved"), body),
    "old name.sh": script(body, faulty("renamed")),
    "twins.sh": script(body, "echo $1"),
    "fixed.sh": script("echo $1"),
    "deleted.sh": script("cd x"),
    "untouched.sh": script("used=1", body, 'echo "$used"'),
  });
  repository.commit("topic", {
    "moved.sh": script(body, "if true; then", `  ${faulty("moved")}`, "fi"),
    "old name.sh": null,
    "dir/new name.sh": script("echo edited", body, faulty("renamed")),
    "twins.sh": script("echo $1", body, "echo $1"),
    "fixed.sh": script('echo "$1"', "rm $1"),
    "deleted.sh": null,
    "untouched.sh": script("used=1", body),
  });
  repository.commit("main", { "later.sh": script(faulty("later")) });
  const introduced = ["fixed.sh:3:4 SC2086", "twins.sh:2:6 SC2086", "untouched.sh:2:1 SC2034"];

  const job = repository.pullRequest("topic");
  const before = snapshot(machine);
  const merge = await job.action(inputs);
  expect([merge.code, places(merge.report)]).toEqual([1, introduced]);
  expect(stageOf(merge.report, "shellcheck")).toMatchObject({ hidden: 5, fixed: 2 });
  for (const page of [merge.log, merge.summary]) expect(page).toContain("5 older findings hidden, 2 fixed");
  expect(snapshot(machine)).toBe(before);

  const head = await repository.pullRequest("topic", { ref: "topic" }).action(inputs);
  expect(places(head.report)).toEqual(introduced);
  expect(stageOf(head.report, "shellcheck")).toMatchObject({ hidden: 4, fixed: 2 });
});

test("pushes and merge groups have a base too, and without one everything counts", async () => {
  const { repository } = await hosted();
  const before = repository.commit("main", { "sub/a.sh": script(faulty("a")), "other.sh": script(faulty("other")) });
  repository.commit("main", { "sub/a.sh": script(clean("top"), faulty("a")) });
  const after = repository.commit("main", { "sub/b.sh": script(clean("b")) });
  const run = async (name: string, payload: object) => {
    const step = await repository.job({ name, payload }, after).action({ ...inputs, "working-directory": "sub" });
    const { note } = stageOf(step.report, "shellcheck");
    expect(step.log).toContain(note);
    return `${step.code} ${note}`;
  };
  expect(await run("push", { before })).toMatch(/^0 .*1 older finding hidden, 0 fixed/);
  expect(await run("merge_group", { merge_group: { base_sha: before, head_sha: after } })).toMatch(/^0 .*1 older/);
  expect(await run("push", { before: "0".repeat(40) })).toMatch(/^1 .*every finding counts: this is the first push/);
  expect(await run("push", { before, forced: true })).toMatch(/^1 .*every finding counts: this is a force-push/);
  expect(await run("push", { before: "a".repeat(40) })).toMatch(
    /^1 .*every finding counts: commit aaaaaaa .*could not/,
  );
  expect(await run("schedule", {})).toMatch(/^1 .*every finding counts: the event "schedule" has none/);
});

test("a sparse, partial checkout has a base, and what it leaves out is not called fixed", async () => {
  const { repository } = await hosted();
  repository.commit("main", { "a.sh": script(faulty("a")), "absent/b.sh": script(faulty("b")) });
  repository.commit("topic", { "a.sh": script(faulty("a"), faulty("new")) });
  const step = await repository.pullRequest("topic", { partial: true }).action(inputs);
  expect(places(step.report)).toEqual(["a.sh:3:6 SC2086"]);
  expect(stageOf(step.report, "shellcheck")).toMatchObject({ hidden: 1, fixed: 0 });
});

test("the command compares uncommitted work with where the branch left main, in Nix files too", async () => {
  const nixFile = (...lines: string[]) => `{ pkgs }:\npkgs.writeShellScript "x" ''\n${lines.join("\n")}\n''\n`;
  const machine = new Machine().commit({ "a.sh": script(faulty("a", 3)), "x.nix": nixFile(...faulty("x")) });
  machine.git(["checkout", "-b", "topic"]);
  machine.commit({ "x.nix": nixFile("ls $2", ...faulty("x")) });
  renameSync(join(machine.workspace, "a.sh"), join(machine.workspace, "b.sh"));
  const args = flags({ ...only("shellcheck"), "only-new-findings": "true" });
  const { report } = await machine.gate(args);
  expect(places(report)).toEqual(["x.nix:3:4 SC2086"]);
  expect(stageOf(report, "shellcheck").note).toMatch(/of main: 4 older findings hidden, 0 fixed/);

  const bare = await new Machine().write({ "a.sh": script(faulty("a")) }).gate(args);
  expect([bare.code, stageOf(bare.report, "shellcheck").note]).toEqual([
    1,
    expect.stringContaining("not a git checkout"),
  ]);
});

test("a script that ShellCheck cannot check fails, though it could not on the base either", async () => {
  const machine = new Machine().commit({ "a.sh": script(faulty("a")) });
  const crashing = `#!/bin/sh\n[ "$1" = --version ] && exec ${newest.bin}/shellcheck --version\nkill -KILL $$\n`;
  machine.write({ shellcheck: crashing }, machine.bin);
  const { code, report } = await machine.gate(flags({ ...only("shellcheck"), "only-new-findings": "true" }));
  expect([code, report.findings]).toMatchObject([1, [{ message: expect.stringContaining("not checked") }]]);
  expect(stageOf(report, "shellcheck")).toMatchObject({ hidden: 0, fixed: 0 });
});
