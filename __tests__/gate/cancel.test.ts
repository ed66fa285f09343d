import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { expect, test, vi } from "vitest";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { itemStatuses, only, places, stageOf, statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { oldest } from "../rig/toolchains.js";

const isRunning = (command: string) => spawnSync("pgrep", ["--exact", "--full", command]).status === 0;
const newSleep = () => `sleep ${randomInt(1e6, 1e7)}`;
const patiently = { timeout: 60_000, interval: 20 };

/** Cancels the job as the runner does, once the process `sign` is there. */
async function cancelled(machine: Machine, inputs: Record<string, string>, sign: string) {
  const running = new Job(machine).start(inputs);
  await vi.waitUntil(() => isRunning(sign), patiently);
  running.child.kill("SIGINT");
  return running.done;
}

test("commands report the failure that they knew of, and name the one that was running", async () => {
  const sleep = newSleep();
  const commands = ["true", "echo 'a.c:1:1: error: bad'; false", sleep, "touch never"];
  const machine = new Machine().commit({ "a.c": "x\n" });
  const { code, report, summary } = await cancelled(machine, { ...only(), commands: commands.join("\n") }, sleep);
  expect([code, places(report)]).toEqual([130, ["command-failed", "cancelled", "a.c:1:1 build-log"]]);
  expect(stageOf(report, "commands").items.map(({ status, note }) => [status, note])).toEqual([
    ["passed", undefined],
    ["failed", "exited with status 1"],
    ["skipped", "still running when the run was cancelled"],
    ["skipped", "not run, because the run was cancelled"],
  ]);
  expect(report.findings[1]!.message).toBe(`Cancelled by SIGINT. Still running: ${sleep}`);
  expect(summary).toContain("The run was cancelled");
});

test("format keeps a failure and offers no fix, and the stages that had not begun are skipped", async () => {
  const sleep = newSleep();
  const inputs = { ...only("format"), "format-commands": `echo b > a\nfalse\n: > a; ${sleep}`, commands: "true" };
  const { report, outputs } = await cancelled(new Machine().commit({ a: "a\n" }), inputs, sleep);
  expect([places(report), outputs.patch]).toEqual([["formatter-failed", "cancelled"], ""]);
  expect(statuses(report)).toMatchObject({ format: "failed", commands: "skipped", scripts: "skipped" });
});

test("scripts say which of them have run", async () => {
  const sleep = newSleep();
  const script = (text: string) => `#!/usr/bin/env -S sbash PATH\n${text}\n`;
  const machine = new Machine().commit({ a: script("true"), b: script(sleep), c: script("true") });
  const { report } = await cancelled(machine, { ...only(), scripts: "a\nb\nc" }, sleep);
  expect(itemStatuses(report, "scripts")).toEqual({ a: "passed", b: "skipped", c: "skipped" });
  expect(report.findings.map(({ message }) => message)).toEqual(["Cancelled by SIGINT. Still running: b"]);
});

test("no process is left: not an earlier command's daemon, nor one in a session of its own", async () => {
  const sleeps = [newSleep(), newSleep(), newSleep()];
  const commands = `(trap '' TERM; ${sleeps[0]}) &\nset -m; ${sleeps[1]} & setsid --fork --wait ${sleeps[2]}`;
  await cancelled(new Machine().commit({ a: "" }), { ...only(), commands }, sleeps[2]!);
  await vi.waitUntil(() => !sleeps.some(isRunning), { timeout: 5000 });
});

test("a builder is ended also when Nix does not answer the signal", async () => {
  const sleep = newSleep();
  // The builder freezes its Nix, which is then killed before it can clean up.
  const check = `checks.\${system}.a = pkgs.runCommand "a" { } "kill -STOP $PPID; ${sleep}; :";`;
  const machine = new Machine({ toolchain: oldest }).commit(flake(check));
  const { report } = await cancelled(machine, { ...only("flake-check"), cache: "false" }, sleep);
  expect(places(report)).toEqual(["cancelled"]);
  await vi.waitUntil(() => !isRunning(sleep), { timeout: 5000 });
});

test("a command that prints for ever and ignores the signal is ended, with a summary, though the log is not read", async () => {
  const yes = `yes ${randomInt(1e6, 1e7)}`;
  const running = new Job(new Machine().commit({ a: "" })).start({ ...only(), commands: `trap '' INT; ${yes}` });
  running.child.stdout!.pause();
  await vi.waitUntil(() => isRunning(yes), patiently);
  running.child.kill("SIGINT");
  const { code, outputs, summary } = await running.done;
  expect([code, outputs.result, isRunning(yes)]).toEqual([130, "failed", false]);
  expect(summary).toContain("Cancelled by SIGINT");
});
