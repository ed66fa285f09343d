import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { Machine } from "../rig/machine.js";
import { only, places, stageOf } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, oldest } from "../rig/toolchains.js";

test("ShellCheck's findings outlive the job, and a damaged one is checked again", async () => {
  const service = await CacheService.start();
  const run = async (script: string) => {
    const machine = new Machine().commit({ "run.sh": `#!/bin/sh\n${script}\n` });
    const noting = `#!/bin/sh\n[ "$1" = --version ] || touch "${machine.home}/ran"\nexec ${newest.bin}/shellcheck "$@"\n`;
    machine.write({ shellcheck: noting }, machine.bin);
    const job = new Job(machine, { env: service.env });
    const { report } = await job.action(only("shellcheck"));
    await job.finish();
    return { found: places(report), ran: existsSync(join(machine.home, "ran")), entries: service.indexes.length };
  };
  const found = ["run.sh:2:6 SC2086"];
  expect(await run("echo $1")).toEqual({ found, ran: true, entries: 1 });
  expect(await run("echo $1")).toEqual({ found, ran: false, entries: 1 });
  expect(await run('echo "$1"')).toEqual({ found: [], ran: true, entries: 2 });
  service.alter((folder) => {
    const file = join(folder, "findings.json");
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("2086", "2087"));
  });
  expect(await run("echo $1")).toEqual({ found, ran: true, entries: 3 });
});

test("what a script sources, its rc file, its flags and ShellCheck's version each change the key", async () => {
  const service = await CacheService.start();
  const inNix = (more: string) => `{ pkgs }: pkgs.writeShellApplication { text = "echo $1"; ${more} }`;
  const files: Record<string, string> = {
    "a.nix": inNix(""),
    "run.sh": '#!/bin/sh\n. ./one.inc\necho "$name"\n',
    "one.inc": ". ./two.inc\n",
    "two.inc": "name=a\n",
  };
  const after = async (change: Record<string, string>, toolchain = newest) => {
    const job = new Job(new Machine({ toolchain }).commit(Object.assign(files, change)), { env: service.env });
    const { report } = await job.action(only("shellcheck"));
    await job.finish();
    return [
      report.findings.map(({ rule }) => rule),
      /(\d+) results? from/.exec(stageOf(report, "shellcheck").note)?.[1],
    ];
  };
  expect(await after({})).toEqual([["SC2086"], undefined]);
  expect(await after({ "two.inc": "other=a\n" })).toEqual([["SC2086", "SC2154"], "1"]);
  expect(await after({ "a.nix": inNix('excludeShellChecks = [ "SC2086" ];') })).toEqual([["SC2154"], "1"]);
  expect(await after({ ".shellcheckrc": "disable=SC2154\n" })).toEqual([[], undefined]);
  expect(await after({}, oldest)).toEqual([[], oldest === newest ? "2" : undefined]);
});
