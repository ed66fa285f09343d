import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { flags, only, stageOf } from "../rig/reports.js";
import { newest } from "../rig/toolchains.js";

test("a stage's time leaves out its wait for the install", async () => {
  const machine = new Machine().commit({ a: "" });
  machine.write(
    { nix: `#!/bin/sh\nmkdir "$HOME/slept" 2>/dev/null && sleep 3\nexec ${newest.bin}/nix "$@"\n` },
    machine.bin,
  );
  const started = performance.now();
  const { report } = await machine.gate(flags({ ...only("format"), "format-commands": "true" }));
  const wholeRun = (performance.now() - started) / 1000;
  expect([report.result, stageOf(report, "install").seconds >= 3]).toEqual(["passed", true]);
  expect(stageOf(report, "format").seconds).toBeLessThan(wholeRun - 2);
});
