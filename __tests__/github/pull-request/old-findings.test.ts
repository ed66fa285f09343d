import { expect, test } from "vitest";
import type { Job } from "../../rig/runner.js";
import { clean, faulty, hosted, script, shellOnly } from "../scenes.js";

/** The start of each sentence that names the input, which the summary must have too. */
async function advice(job: Job, inputs = {}): Promise<string[]> {
  const { code, log, summary } = await job.action({ ...shellOnly, ...inputs });
  const sentences = log.match(/^.*(?=: set "only-new-findings: true")/gm) ?? [];
  expect([code, summary.match(/^.*(?=: set "only-new-findings: true")/gm) ?? []]).toEqual([1, sentences]);
  return sentences;
}

test("a run that is red for lines that the change left alone names only-new-findings", async () => {
  const { repository } = await hosted();
  const before = repository.commit("main", { "a.sh": script(faulty("a")), "b.sh": script(clean("b", 9), faulty("b")) });
  repository.commit("topic", { "ci.yml": "on: push\n", "b.sh": null, "c.sh": script(clean("b", 10), faulty("b")) });
  const both = ["2 findings are on lines that this change did not touch"];
  expect(await advice(repository.pullRequest("topic"))).toEqual(both);
  expect(await advice(repository.push("topic"))).toEqual(both);

  repository.commit("main", { "a.sh": script(faulty("edited")) });
  expect(await advice(repository.push("main", { before }))).toEqual([
    "1 finding is on a line that this change did not touch",
  ]);
  expect(await advice(repository.push("main", { before }), { "only-new-findings": "true" })).toEqual([]);
  expect(await advice(repository.push("main", { before }), { exclude: "b.sh" })).toEqual([]);
});

test("it is not named where it would not help, or where the changed lines are not known", async () => {
  const { repository } = await hosted();
  const main = repository.commit("main", { "a.txt": "old\n" });
  repository.commit("topic", { "a.sh": script(faulty("a")) });
  const formatting = { shellcheck: "false", format: "true", "format-commands": "echo new > a.txt" };
  expect(await advice(repository.pullRequest("topic"), formatting)).toEqual([]);
  expect(await advice(repository.job({ name: "schedule", payload: {} }, main, { ref: "topic" }))).toEqual([]);
  const job = repository.pullRequest("topic");
  [repository.isDown, repository.api.isGitea] = [true, true];
  expect(await advice(job)).toEqual([]);
});
