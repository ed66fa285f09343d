import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { changes, fleet } from "../plan/fleet.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { places, statuses } from "../rig/reports.js";

const faulty = "#!/bin/sh\necho $1\n";

test("nixgate plan only plans, whatever nixgate.toml asks for, and finds the flake below", async () => {
  const machine = new Machine();
  const mark = join(machine.home, "ran");
  const outputs = `checks.\${system}.unit = pkgs.runCommand "unit" { } "touch $out";
    formatter.\${system} = pkgs.writeShellScriptBin "fmt" "touch ${mark}";`;
  const settings = `build = "auto"\nskip = "nixosConfigurations.pi"\nshellcheck = true\nonly-changed = true
    max-builds = 0\ndev-shell = "absent"\ncommands = "touch ${mark}"\nformat-commands = "touch ${mark}"\n`;
  const folder = join(machine.workspace, "nix");
  machine.write({ ...fleet({ web: "", pi: "" }, outputs), "nixgate.toml": settings, "a.sh": faulty }, folder).commit();
  machine.write(fleet({ web: "firewall.enable = false;", pi: "" }, outputs), folder);
  const { code, report } = await machine.gate(["plan"]);
  expect([code, report.findings, existsSync(mark)]).toEqual([0, [], false]);
  expect(changes(report)).toEqual({ "nixosConfigurations.web": "changed", "checks.unit": "unchanged" });
  expect(report.stages.flatMap(({ name, status }) => (status === "skipped" ? [] : name))).toEqual(["install"]);
  expect(readdirSync(join(machine.root, "nix/store")).filter((name) => /-(unit|fmt)$/.test(name))).toEqual([]);

  machine.write({ "nix/nixgate.toml": 'flake-check = false\nfail-on-risks = "exposure"' });
  const held = await machine.gate(["plan", ".#web"]);
  expect([held.code, statuses(held.report).plan]).toEqual([1, "failed"]);
  expect(changes(held.report)).toEqual({ "nixosConfigurations.web": "changed" });
});

test("it plans the nix-file that nixgate.toml names", async () => {
  const file = (text: string) => ({ "default.nix": `{ a = (import ./nixpkgs { }).writeText "a" "${text}"; }` });
  const machine = new Machine().commit({ ...nixpkgsFiles(), ...file("1"), "nixgate.toml": 'nix-file = "default.nix"' });
  expect(changes((await machine.write(file("2")).gate(["plan"])).report)).toEqual({ a: "changed" });
});

test("it fails where it could compare nothing, unless nothing has changed", async () => {
  const machine = new Machine().commit(fleet({ web: "" }));
  expect(await machine.command("nixgate", ["plan"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Name an older commit with --base."),
  });
  const { code, report } = await machine.gate(["plan", ".#wbe"]);
  expect([code, report.findings[0]?.message]).toEqual([1, expect.stringContaining('Did you mean "web"?')]);
  expect(places((await machine.write({ "flake.nix": "{" }).gate(["plan"])).report)).toEqual(["no-plan"]);
});

test("a file named plan is checked by its path", async () => {
  const machine = new Machine().commit({ plan: faulty });
  for (const args of [["./plan"], ["--", "plan"], ["--staged", "plan"]]) {
    expect(places((await machine.gate(args)).report)).toEqual(["plan:2:6 SC2086"]);
  }
});

test.each([
  ["plan --base mian", '--base is "mian", which names no commit. Did you mean "main"?'],
  ["--plan --base mian~2", 'Did you mean "main~2"?'],
  ["plan --base develop", "names no commit. The checkout has main."],
  ["plan --base main~9", "the checkout's history does not reach that."],
  ["plan web1", "An output is named as .#NAME"],
  ["plan --fix", "does not take --fix"],
  ["plan --push-command cat", "does not take --push-command"],
])("%s is bad usage", async (line, message) => {
  expect(await new Machine().commit({ a: "" }).command("nixgate", line.split(" "))).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
