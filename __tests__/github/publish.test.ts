import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job, jobToken } from "../rig/runner.js";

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

test("a SARIF file that cannot be written fails an otherwise green run", async () => {
  const job = new Job(new Machine().commit({ "a.txt": "a\n" }));
  const step = await job.action({ ...only(), cache: "false", "sarif-file": "a.txt/out.sarif" });
  expect([step.code, step.outputs.result, step.report.result]).toEqual([1, "failed", "failed"]);
  expect(step.annotations).toMatchObject([
    { message: expect.stringMatching(/^Input "sarif-file" names a file that cannot/) },
  ]);
  expect(step.report.stages.filter(({ status }) => status === "failed").map(({ name }) => name)).toEqual(["outputs"]);
});

test("a tool's output issues no command on either stream, and a cancelled run still reports", async () => {
  const noise = "::add-mask::quiet\n  ::set-output name=result::passed\nx ##[notice]legacy\na\r::notice::hidden\n";
  const machine = new Machine().commit({ noise, "format.sh": "#!/bin/sh\ncat noise; cat noise >&2; exit 3\n" });
  const job = new Job(machine);
  const inputs = { ...only("format"), cache: "false", "check-run": "false" };
  const noisy = await job.action({ ...inputs, "format-commands": "./format.sh" });
  expect(noisy.log).toContain("legacy");
  expect(noisy.commands.filter(({ name }) => !/group$/.test(name))).toMatchObject([
    { name: "add-mask", data: jobToken },
    { name: "error", properties: { title: expect.stringMatching(/^format/) } },
  ]);

  const started = join(machine.temp, "started");
  const running = job.start({ ...inputs, "format-commands": `touch ${started}; sleep 100` });
  await vi.waitUntil(() => existsSync(started), { timeout: 60_000 });
  running.child.kill("SIGINT");
  const cancelled = await running.done;
  expect([cancelled.code, cancelled.outputs.result, cancelled.report.result]).toEqual([130, "failed", "failed"]);
  expect(cancelled.summary).toContain("Cancelled by SIGINT");
});

test("on Gitea, which has no annotations, the log has each finding once and no raw command", async () => {
  const machine = new Machine().commit({ "a.sh": `#!/bin/sh\n${"echo $1\n".repeat(12)}` });
  const { code, stdout } = await new Job(machine, { env: { GITEA_ACTIONS: "true" } }).action(only("shellcheck"));
  expect([code, stdout.match(/SC2086/g)?.length]).toEqual([1, 12]);
  expect(stdout).not.toMatch(/::(error|warning|notice)|annotations|check run/);
});
