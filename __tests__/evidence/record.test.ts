import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { StoredPasses } from "../../src/cache/entry/passes.js";
import { checks } from "../cache/jobs.js";
import { flake } from "../rig/flakes.js";
import { stageOf } from "../rig/reports.js";
import { system } from "../rig/toolchains.js";
import { messageOf, rows } from "../stages/flake-check/gate.js";
import { onlyChanged, project } from "./histories.js";

const [pass, fail] = ["touch $out", "exit 1"];

test("a red run records what passed, the next stays red and blames the base, and a second push spares the first's", async () => {
  const { repository, push, pullRequest, run } = await project();
  repository.commit("main", checks({ good: pass, broken: fail }));
  // What a run with no `only-changed` has seen counts too.
  expect((await run(push(), { "only-changed": "false" })).built).toEqual(["broken", "good"]);

  repository.commit("main", { "README.md": "" });
  const { step, report, built } = await run(push());
  expect([step.code, step.outputs.changed, built]).toEqual([1, "[]", ["broken"]]);
  expect(rows(report)).toEqual({ "checks.good": "unchanged", "checks.broken": "failed" });
  expect(messageOf(report, "build-failed")).toMatch(
    /\nThe change did not cause this: the base has the same derivation/,
  );

  repository.commit("topic", checks({ good: pass, broken: pass, fresh: fail }));
  const first = await run(pullRequest("topic"));
  expect([first.built, messageOf(first.report, "build-failed")]).toEqual([
    ["broken", "fresh"],
    expect.not.stringContaining("base"),
  ]);
  repository.commit("topic", checks({ good: pass, broken: pass, fresh: pass }));
  const second = await run(pullRequest("topic"));
  expect([second.step.code, second.built, stageOf(second.report, "flake-check").unchecked]).toEqual([0, ["fresh"], []]);
  expect(JSON.parse(second.step.outputs.changed!)).toEqual([`checks.${system}.broken`, `checks.${system}.fresh`]);

  // The record needs no base, and a pull request's says nothing to main.
  repository.merge("topic", "squash");
  const itself = await run(push(), { base: "main", plan: "true" });
  expect([itself.built, itself.report.plan!.notes]).toEqual([
    ["broken", "fresh"],
    [expect.stringContaining("is the commit itself")],
  ]);
});

test.each(["self.shortRev", "self.lastModifiedDate"])("what differs only by %s has passed", async (stamp) => {
  const { machine, repository, push, run } = await project();
  const built = [];
  for (const [day, script] of [pass, pass, fail].entries()) {
    machine.env.GIT_COMMITTER_DATE = `2026-01-1${day}T12:00:00Z`;
    repository.commit("main", checks({ app: `: \${${stamp}}; ${script}` }));
    built.push((await run(push())).built);
  }
  expect(built).toEqual([["app"], [], ["app"]]);
});

test("a damaged record costs time only, and fills up again within `max-builds`", async () => {
  const { repository, service, push, run } = await project();
  const scripts = { a: pass, b: pass, c: pass, d: pass };
  repository.commit("main", checks(scripts));
  await run(push());
  service.alter((entry) => writeFileSync(join(entry, "passes.json"), '{"version":1,"rows":[["'));

  repository.commit("main", checks({ ...scripts, d: `:; ${pass}` }));
  const first = await run(push(), { "max-builds": "2" });
  expect([first.step.code, first.built]).toEqual([0, ["a", "d"]]);
  expect(stageOf(first.report, "flake-check").unchecked!.join()).toMatch(/\.b and checks\S+\.c: .*over "max-builds"/);
  repository.commit("main", { "README.md": "" });
  const second = await run(push(), { "max-builds": "2" });
  expect([second.built, stageOf(second.report, "flake-check").unchecked]).toEqual([["b", "c"], []]);

  repository.commit("main", checks({ ...scripts, e: pass, f: pass, g: pass }));
  const over = await run(push(), { "max-builds": "2" });
  expect([over.report.findings.map(({ rule }) => rule), over.built]).toEqual([["max-builds"], []]);
});

test("a cancelled run records what had passed, and no more", async () => {
  const { machine, repository, push, run } = await project();
  const waiting = `echo waiting; echo >${machine.folder}/reached; while [ ! -e ${machine.folder}/go ]; do sleep 0.1; done; touch $out`;
  repository.commit("main", checks({ first: pass, second: `: \${first}; ${waiting}` }));
  const job = push();
  const running = job.start({ ...onlyChanged, "cache-max-size": "1" });
  await expect.poll(() => readFileSync(join(machine.folder, "reached"), "utf8"), { timeout: 60_000 }).toBe("\n");
  running.child.kill("SIGINT");
  await running.done;
  await job.finish();
  machine.write({ go: "" }, machine.folder);
  repository.commit("main", { "README.md": "" });
  expect(rows((await run(push())).report)).toEqual({ "checks.first": "unchanged", "checks.second": "passed" });
});

test("a failure takes back a pass", async () => {
  const { machine, repository, push, run } = await project();
  repository.commit(
    "main",
    flake(`checks.\${system}.flaky = pkgs.runCommand "flaky" { } "test ! -e ${machine.folder}/bad; touch $out";`),
  );
  expect((await run(push())).step.code).toBe(0);
  machine.write({ bad: "" }, machine.folder);
  expect((await run(push(), { "only-changed": "false" })).step.code).toBe(1);
  expect((await run(push())).step.code).toBe(1);
});

test("a record of version 1 opens whole", () => {
  expect([...new StoredPasses(join(import.meta.dirname, "fixtures/format-1")).passed()]).toEqual([
    "3PZ0sYkq0TqgJm1yVb8wQx",
  ]);
});
