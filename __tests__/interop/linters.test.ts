import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { linters, samples } from "../readers/linters.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { places } from "../rig/reports.js";
import { node24, toolchains, toolsFolder } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";

/** A flake whose one check runs `command` in a writable copy of the source, with the real tools on its PATH. */
const checking = (command: string) => ({
  ...samples,
  "command.bash": command,
  ...flake(`checks.\${system}.lint = pkgs.runCommand "lint" { } ''
    export HOME=$PWD PATH=${join(toolsFolder, "interop/bin")}:${dirname(node24)}:$PATH
    cp -r --no-preserve=mode \${self} project && cd project
    bash command.bash
    touch $out
  '';`),
});

test.each(linters.filter(({ recordedOnly }) => !recordedOnly))("$name in a check", async ({ command, expected }) => {
  const { report, stderr } = await runStage(new Machine().commit(checking(command)));
  expect(places(report).sort(), stderr).toEqual(expected);
});

test.each(toolchains)(
  "on Nix $version, the diff of a check like treefmt-nix's is a fix that makes it pass",
  async (toolchain) => {
    const machine = new Machine({ toolchain }).commit({
      ...checking("git init -q && git add . && treefmt --no-cache && git --no-pager diff --exit-code"),
      "treefmt.toml": `
      formatter.nix = { command = "nixfmt", includes = ["ugly.nix"] }
      formatter.js = { command = "prettier", options = ["--write"], includes = ["tree/*.js", "web/a*"] }
      formatter.sh = { command = "shfmt", options = ["-w"], includes = ["*.sh"] }`,
    });
    const { report, stderr } = await runStage(machine);
    const lines = ["run.sh:3", "tree/é.js:1", "ugly.nix:1", "web/a b.js:1"];
    expect(places(report).sort(), stderr).toEqual(lines.map((line) => `${line} unformatted`));
    await runStage(machine, {}, undefined, ["--fix"]);
    expect((await machine.nix(["flake", "check"])).code).toBe(0);
  },
);
