import { expect, test } from "vitest";
import { HostedRepository } from "../rig/hosted-repository.js";
import { isRoot, Machine } from "../rig/machine.js";
import { asArchive, container, giveTo, runnerUser } from "../rig/machine-kinds.js";
import { places, stageOf } from "../rig/reports.js";
import { clean, faulty, script, shellOnly, warnings } from "./scenes.js";

const inputs = { ...shellOnly, "only-new-findings": "true", "check-run": "true", suggestions: "true" };

test.runIf(isRoot)("a container job has its base and its commit, though another user owns the checkout", async () => {
  const machine = container();
  const repository = await HostedRepository.start(machine);
  const main = repository.commit("main", { "old.sh": script(faulty("old")) });
  const head = repository.commit("topic", { "new.sh": script(faulty("new")) });
  const job = repository.push("topic");
  giveTo(runnerUser, machine.workspace, machine.home, job.temp);
  expect(places((await job.action({ ...inputs, "check-run": "false" })).report)).toEqual(["new.sh:2:6 SC2086"]);
  await job.action(inputs, { env: { GITHUB_EVENT_NAME: "workflow_dispatch", GITHUB_SHA: main } });
  expect(repository.api.checkRuns.map((run) => run.head_sha)).toEqual(Array(6).fill(head));
});

test("with no git, check runs go on the head, and only lines that the head has get a suggestion", async () => {
  const machine = new Machine({ without: ["git"] });
  const repository = await HostedRepository.start(machine);
  const body = clean("body", 10);
  repository.commit("main", { "moved.sh": script(body) });
  const head = repository.commit("topic", {
    "moved.sh": script(body, faulty("a"), "true"),
    "new.sh": script(faulty("b")),
  });
  repository.commit("main", { "moved.sh": script("true", body) });
  const job = repository.pullRequest("topic");
  asArchive(machine);
  const step = await job.action(inputs);
  const { checkRuns, comments } = repository.api;
  expect(stageOf(step.report, "shellcheck").note).toMatch(/every finding counts: .*git/);
  expect(checkRuns.map((run) => run.head_sha)).toEqual(Array(6).fill(head));
  expect(comments).toMatchObject([{ path: "new.sh", line: 2 }]);
  expect(warnings(step)).toEqual([expect.stringContaining("moved.sh:13: the lines that were checked differ")]);
});
