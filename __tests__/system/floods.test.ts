import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { node24 } from "../rig/toolchains.js";

/** 300 MB, so that a run which held it all would pass the limit. */
const flood = "head -n 300000 <(yes $(printf %0999d 0))";
const limitInKiB = 200 << 10;

/** Has Node write down its peak memory as it exits. */
function measured(machine: Machine) {
  const file = join(machine.folder, `peak-${randomInt(1e6)}`);
  const probe = `process.on("exit", () => require("fs").appendFileSync("${file}", process.resourceUsage().maxRSS + "\\n"));`;
  machine.write({ "probe.cjs": probe }, machine.folder);
  const peak = () => Math.max(...readFileSync(file, "utf8").trim().split("\n").map(Number));
  return { env: { NODE_OPTIONS: `--require ${machine.folder}/probe.cjs` }, peak };
}

/** Runs an entry point as a step, with its log going into `reader`. */
const piped = (job: Job, program: string, reader: string, env: Record<string, string>) =>
  job.run(`${node24} ${actionFolder}/dist/${program} 2>&1 | { ${reader}; }; exit "\${PIPESTATUS[0]}"`, { env });
const inputVariables = (inputs: Record<string, string>) =>
  Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]));
const lateReader = "sleep 3; grep -c 0000000000";

test("a command's output waits for a late reader, and none of it is lost", async () => {
  const job = new Job(new Machine().commit({ a: "" }));
  const { env, peak } = measured(job.machine);
  const inputs = inputVariables({ ...only(), commands: flood });
  const { code, stdout, outputs } = await piped(job, "main.js", lateReader, { ...env, ...inputs });
  expect([code, outputs.result, stdout]).toEqual([0, "passed", "300000\n"]);
  expect(peak()).toBeLessThan(limitInKiB);
});

test("so does that of a script whose secrets are starred out", async () => {
  const job = new Job(new Machine().commit({ loud: `#!/usr/bin/env -S sbash PATH\n${flood}\n` }));
  const { env, peak } = measured(job.machine);
  const command = "nixgate.js --scripts=loud --secrets=TOKEN --shellcheck=false";
  const { code, stdout } = await piped(job, command, lateReader, { ...env, TOKEN: "a-long-secret" });
  expect([code, stdout]).toEqual([0, "300000\n"]);
  expect(peak()).toBeLessThan(limitInKiB);
});

test("a build that prints without measure takes no more memory", async () => {
  const check = `checks.\${system}.loud = pkgs.runCommand "loud" { } "${flood}; touch $out";`;
  const job = new Job(new Machine({ nixConf: "keep-build-log = false\n" }).commit(flake(check)));
  const { env, peak } = measured(job.machine);
  const { code, outputs } = await job.action({ ...only("flake-check"), cache: "false" }, { env });
  expect([code, outputs.result]).toEqual([0, "passed"]);
  expect(peak()).toBeLessThan(limitInKiB);
});

test("a reader that goes away changes neither the result nor the exit status", async () => {
  const job = new Job(new Machine().commit({ a: "" }));
  const { code, outputs } = await piped(
    job,
    "main.js",
    "head -n 1",
    inputVariables({ ...only(), commands: "seq 500000" }),
  );
  expect([code, outputs.result]).toEqual([0, "passed"]);
});
