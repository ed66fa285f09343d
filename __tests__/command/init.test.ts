import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { flake } from "../rig/flakes.js";
import { type Files, Machine } from "../rig/machine.js";
import { itemStatuses, places, stageOf } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { oldest, system } from "../rig/toolchains.js";
import { oldJob } from "./init-trees.js";

const workflowFile = ".github/workflows/nixgate.yml";

async function init(machine: Machine, folder = ".") {
  const { code, stdout } = await machine.command("nixgate", ["init"], { cwd: join(machine.workspace, folder) });
  expect(code).toBe(0);
  const workflow = parse(machine.read(workflowFile));
  const { steps, permissions } = workflow.jobs.gate;
  const { "install-from": source, ...inputs } = steps[1].with;
  expect(source).toBe("release");
  return { stdout, workflow, permissions, checkout: steps[0].with, inputs };
}

const settingsIn = (machine: Machine, file = "nixgate.toml") => machine.read(file).match(/^\w.*/gm);

test("after init, old findings are not red, and a change's own are", async () => {
  const files = { ...flake("packages.${system}.default = pkgs.hello;"), "bin/old.sh": "#!/bin/sh\necho $1\n" };
  const machine = new Machine().commit(files);
  const { inputs, permissions } = await init(machine, "bin");
  expect([inputs, permissions]).toEqual([{ plan: "comment" }, { contents: "read", "pull-requests": "write" }]);
  expect(settingsIn(machine)).toEqual(['build = "auto"', "only-changed = true", "only-new-findings = true"]);

  const before = machine.git(["rev-parse", "HEAD"]);
  machine.git(["switch", "--create", "gate"]);
  const step = await new Job(machine.commit(), { event: { name: "push", payload: { before } } }).action({
    ...inputs,
    cache: "false",
  });
  expect([step.code, places(step.report)]).toEqual([0, []]);
  expect(itemStatuses(step.report, "flake-check")).toHaveProperty([`packages.${system}.default`]);
  machine.write({ "new.sh": "#!/bin/sh\necho $2\n" });
  expect(places((await machine.gate()).report)).toEqual(["new.sh:2:6 SC2086"]);
});

test.each<[string, Files, object, string]>([
  ["a library", { "flake.nix": "{ outputs = _: { lib = { }; }; } # x\n# packages" }, {}, "nixgate.toml"],
  ["hosts by convention", { "flake.nix": "{ }", "hosts/a/default.nix": "{ }" }, { plan: "comment" }, "nixgate.toml"],
  [
    "a flake one folder down",
    { "my nix/flake.nix": "{ }", a: "" },
    { "working-directory": "my nix" },
    "my nix/nixgate.toml",
  ],
  [
    "a flake with caches",
    { "flake.nix": "{ nixConfig.extra-substituters = [ ]; }" },
    { "flake-caches": true },
    "nixgate.toml",
  ],
])("it fits %s", async (_, files, expected, file) => {
  const machine = new Machine().commit(files);
  expect((await init(machine)).inputs).toEqual(expected);
  expect(settingsIn(machine, file)).toContain("only-changed = true");
});

test("it fits a repository with no flake, submodules and a branch of another name", async () => {
  const machine = new Machine().commit({ "default.nix": "{ }", ".gitmodules": "" });
  machine.git(["branch", "--move", "1.0"]);
  const { workflow, checkout, permissions } = await init(machine);
  expect([workflow.on.push.branches, checkout.submodules, permissions]).toEqual([["1.0"], "recursive", undefined]);
  expect(settingsIn(machine)).toEqual(["only-new-findings = true"]);
  expect(machine.read("nixgate.toml")).toContain('# nix-file = "default.nix"');
});

test("it overwrites nothing, and adds no second workflow", async () => {
  const files = { "nixgate.toml": "mine", ".github/workflows/ci.yml": "steps:\n- uses: your-org/nixgate@v1\n" };
  const machine = new Machine().commit(files);
  const { stdout } = await machine.command("nixgate", ["init"]);
  expect(stdout).toMatch(/^Kept nixgate.toml, .*\nKept .github\/workflows\/ci.yml, /);
  expect([machine.git(["status", "--porcelain"]), existsSync(join(machine.workspace, workflowFile))]).toEqual([
    "",
    false,
  ]);
});

test("it names what the job needs and only the user has", async () => {
  const lock = '{ "nodes": { "secrets": { "locked": { "url": "ssh://git@example.invalid/secrets" } } } }';
  const files = { "flake.nix": "{ }", "flake.lock": lock, "keys/.gitattributes": "*.key filter=git-crypt\n" };
  expect((await init(new Machine().commit(files))).stdout).toMatch(/over SSH.*\n.*git-crypt/);
});

test("a flake with pipes in its nixConfig, and one that reads PWD as devenv does, is green after init", async () => {
  const files = flake(`packages.\${system}.default = import ./piped.nix pkgs;
    devShells.\${system}.default = let devenv = import ./devenv.nix pkgs; in
      devenv.lib.mkShell ({ outputs = [ "out" ]; } |> (set: set));`);
  const machine = new Machine().commit({
    ...files,
    "flake.nix": String(files["flake.nix"]).replace(
      "{",
      '{ nixConfig.extra-experimental-features = [ "pipe-operators" ];',
    ),
    "devenv.nix": 'pkgs: assert builtins.getEnv "PWD" != ""; { lib = { inherit (pkgs) mkShell; }; }',
    "piped.nix": "pkgs: pkgs |> (set: set.hello)",
    ...oldJob(["nix develop -c test -e piped.nix"]),
  });
  expect((await machine.gate()).report.result).toBe("failed");
  const { inputs } = await init(machine);
  const laptop = (await machine.commit().gate()).report;
  expect([laptop.result, itemStatuses(laptop, "commands")], JSON.stringify(laptop.findings)).toEqual([
    "passed",
    { "test -e piped.nix": "passed" },
  ]);
  const step = await new Job(machine).action({ ...inputs, cache: "false" });
  expect(step.code, step.log).toBe(0);
});

test("a laptop whose ShellCheck is not the workflow's says so", async () => {
  const machine = new Machine({ toolchain: oldest }).commit({ "a.sh": "#!/bin/sh\n" });
  const unchecked = async () => stageOf((await machine.gate()).report, "shellcheck").unchecked ?? [];
  machine.write({ ".github/workflows/old.yml": "jobs: { a: { steps: [{ uses: a/nixgate@v1 }] } }" });
  expect(await unchecked()).toEqual([]);
  machine.git(["clean", "-fd"]);
  await init(machine);
  expect(await unchecked()).toEqual([expect.stringMatching(/nixgate.yml uses that version, and this machine has 0.9/)]);
});

test("it says when git ignores its files", async () => {
  const machine = new Machine().commit({ "flake.nix": "{ }", ".gitignore": "*.toml" });
  expect((await init(machine)).stdout).toContain("git add --force");
});
