import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withExample } from "../rig/examples.js";
import { flake } from "../rig/flakes.js";
import { type Files, Machine, systemBin } from "../rig/machine.js";
import { flags, only, places } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { node24, type Toolchain, toolchains } from "../rig/toolchains.js";
import { interopProgram } from "./programs.js";

const programOf = (name: string) => (name === "shfmt" ? join(systemBin, name) : interopProgram(name));
const inputs = { ...only("format"), exclude: "/flake.nix\n/nixpkgs/" };
const messy = {
  "a.nix": "{\n  a = 1;\n  b   = 2;\n}\n",
  "a.sh": "#!/bin/sh\nif true; then\necho a\nfi\n",
  "a.md": "# Title\n\n*  item\n",
};
const treefmtConfig = `
[formatter.nix]
command = "${programOf("nixfmt")}"
includes = ["*.nix"]
[formatter.shell]
command = "${programOf("shfmt")}"
options = ["-w"]
includes = ["*.sh"]
[formatter.markdown]
command = "${programOf("prettier")}"
options = ["--write"]
includes = ["*.md"]
`;

function repository(name: string, files: Files, toolchain?: Toolchain): Machine {
  const machine = new Machine({ toolchain });
  symlinkSync(node24, join(machine.bin, "node"));
  const formatter = `pkgs.runCommand "${name}" { } "mkdir -p $out/bin; ln -s ${programOf(name)} $out/bin/${name}"`;
  return machine.commit({ ...flake(`formatter.\${system} = ${formatter};`), "treefmt.toml": treefmtConfig, ...files });
}

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test.each([
    ["nixfmt", ["a.nix:3"]],
    ["shfmt", ["a.sh:3"]],
    ["prettier", ["a.md:3"]],
    ["treefmt", ["a.md:3", "a.nix:3", "a.sh:3"]],
  ])("%s is annotated on %j, and its patch makes the gate pass", async (name, expected) => {
    const machine = repository(name, messy, toolchain);
    const { report, outputs } = await new Job(machine).action(inputs);
    expect(places(report)).toEqual(expected.map((place) => `${place} unformatted`));
    machine.git(["apply", outputs.patch!]);
    expect((await machine.gate(flags(inputs))).report).toMatchObject({ result: "passed" });
  });
});

test.each([
  ["nixfmt", "bad.nix", "{\n  a = ;\n}\n"],
  ["shfmt", "bad.sh", "#!/bin/sh\nif then\n"],
  ["prettier", "bad.json", '{\n  "a" 1\n}\n'],
  ["treefmt", "bad.sh", "#!/bin/sh\nif then\n"],
])("%s fails on the line of %s that it cannot parse", async (name, file, text) => {
  const { report } = await repository(name, { [file]: text }).gate(flags(inputs));
  expect(report.findings).toMatchObject([{ rule: "formatter-failed", file, line: 2 }]);
});

test("the nixpkgs example is formatted as nixfmt would", async () => {
  const machine = withExample(new Machine(), "nixpkgs");
  expect(await machine.run([programOf("nixfmt"), "--check", "flake.nix"])).toMatchObject({ code: 0 });
});
