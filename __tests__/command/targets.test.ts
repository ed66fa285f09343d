import { join } from "node:path";
import { expect, test } from "vitest";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { itemStatuses, statuses } from "../rig/reports.js";
import { system } from "../rig/toolchains.js";

const repository = {
  ...flake(`checks.\${system} = { unit = pkgs.runCommand "unit" { } "touch $out"; broken = throw "no"; };
  nixosConfigurations.web1.config.system.build.toplevel = pkgs.runCommand "web1" { } "exit 1";`),
  "bin/a.sh": "#!/bin/sh\necho $1\n",
};

test.each([
  ["no file", {}],
  [
    "a file that says otherwise",
    { "nixgate.toml": 'skip = "*"\nonly-changed = true\nplan = true\ncommands = "false"' },
  ],
])(".#NAME evaluates a host and builds a check, from a subfolder, with %s", async (_, file) => {
  const machine = new Machine().commit({ ...repository, ...file });
  const { code, report } = await machine.gate([".#web1", ".#unit"], { cwd: join(machine.workspace, "bin") });
  expect(itemStatuses(report, "flake-check")).toEqual({
    "nixosConfigurations.web1": "evaluated",
    [`checks.${system}.unit`]: "passed",
  });
  expect([code, statuses(report).shellcheck, report.plan]).toEqual([0, "skipped", undefined]);
});

test("--plan prints the plan against --base, before the report", async () => {
  const machine = new Machine().commit(flake("")).commit(flake("packages.${system}.fresh = pkgs.hello;"));
  const { stdout } = await machine.command("nixgate", ["--plan", "--base", "HEAD~"]);
  expect(stdout).toMatch(/fresh.*✓ flake-check.*nixgate passed/s);
});
