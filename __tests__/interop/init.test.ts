import { expect, test } from "vitest";
import { everything, initIn } from "../command/init-trees.js";
import { Machine } from "../rig/machine.js";
import { interopProgram } from "./programs.js";

const workflow = ".github/workflows/nixgate.yml";

test.each([
  ["a bare flake", {}],
  ["no flake", { "flake.nix": "", "default.nix": "{ }" }],
  ["much to carry over", everything],
])("formatters and linters accept what init writes for %s", async (_, files) => {
  const { toml, yaml } = await initIn(files);
  const machine = new Machine().commit({ "nixgate.toml": toml, [workflow]: yaml });
  for (const [program, ...args] of [
    ["toml-sort", "--in-place", "nixgate.toml"],
    ["toml-sort", "--in-place", "--all", "nixgate.toml"],
    ["taplo", "format", "nixgate.toml"],
    ["taplo", "format", "--option", "reorder_keys=true", "nixgate.toml"],
    ["prettier", "--write", workflow],
    ["yamlfmt", workflow],
    ["actionlint", workflow],
  ]) {
    const runtime = program === "prettier" ? [process.execPath] : [];
    const { code, stdout, stderr } = await machine.run([...runtime, interopProgram(program!), ...args]);
    expect([code, machine.git(["diff"])], `${program}: ${stdout}${stderr}`).toEqual([0, ""]);
  }
});
