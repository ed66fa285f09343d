import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { Job } from "../rig/runner.js";

test("a refused run sets its outputs, and masks secrets before it says why", async () => {
  const job = new Job(new Machine().commit({ "a.txt": "a\n" }), { env: { KEY: "first line\n  second ##[line]\n" } });
  const step = await job.action({ secrets: "KEY", format: "first line" });
  expect(step.code).toBe(1);
  expect(step.outputs).toMatchObject({ result: "failed", patch: "", "nix-version": "", "cache-hit": "false" });
  expect(step.annotations).toEqual([
    { level: "error", title: "install: usage", message: expect.stringContaining('Input "format" is "***"') },
  ]);
  expect([...job.masks]).toEqual(expect.arrayContaining(["first line", "second ##[line]", "second ## [line]"]));
  expect(step.summary).toContain("nixgate failed");
});
