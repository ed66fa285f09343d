import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { withExample } from "../rig/examples.js";
import { Machine } from "../rig/machine.js";
import { only, places } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, system, type Toolchain, usualToolchains } from "../rig/toolchains.js";
import { publishedCopy, standInNixpkgs } from "./flake-inputs.js";

const manifest = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));

/** A machine, the project's flake on it, and an environment with Nix but no Node, git or ShellCheck. */
function nixUser(toolchain: Toolchain = newest) {
  const machine = new Machine({ toolchain, without: ["git"] });
  const nixOnly = machine.env.PATH!.replace(`${toolchain.bin}:`, "");
  for (const name of readdirSync(toolchain.bin).filter((name) => name.startsWith("nix"))) {
    symlinkSync(join(toolchain.bin, name), join(machine.bin, name));
  }
  // The test itself needs git, to lay out the repositories.
  machine.env.PATH += ":/usr/bin";
  const source = publishedCopy(machine, "flake.nix", "flake.lock", "package.json", "completions");
  const nixpkgs = standInNixpkgs(machine);
  return { machine, source, nixpkgs, env: { PATH: nixOnly } };
}

test.each(usualToolchains)(
  "on Nix $version alone, the summary's command finds what the job found",
  async (toolchain) => {
    const { machine, source, nixpkgs, env } = nixUser(toolchain);
    machine.commit({ "a.sh": "#!/bin/sh\necho $1\n", "old/b.sh": "#!/bin/sh\necho $1\n" });
    const action = { GITHUB_ACTION_REPOSITORY: "your-org/nixgate", GITHUB_ACTION_REF: "v1" };
    const job = new Job(machine, { env: action });
    const step = await job.action({ ...only("shellcheck"), cache: "false", exclude: "old/" });
    expect(places(step.report)).toEqual(["a.sh:2:6 SC2086"]);

    const [check, fix] = step.summary.match(/^nix run github:your-org\/nixgate\/v1 .*/gm)!;
    const local = (command: string) =>
      command.replace(/github:\S+/, `path:${source}`).replace(" -- ", ` --override-input nixpkgs ${nixpkgs} -- `);
    const run = (command: string) => machine.run(["sh", "-c", local(command)], { env });
    const checked = await run(`${check} --json`);
    expect([checked.code, JSON.parse(checked.stdout || "{}").findings], checked.stderr).toEqual([
      1,
      step.report.findings,
    ]);
    expect([(await run(fix!)).code, machine.read("a.sh")]).toEqual([0, '#!/bin/sh\necho "$1"\n']);
  },
);

test("the summary's command names any ref of the action in a way that Nix reads", async () => {
  const machine = new Machine().commit({ "a.sh": "#!/bin/sh\necho $1\n" });
  const commit = machine.git(["rev-parse", "HEAD"]);
  for (const named of [{ ref: "releases/v1+2" }, { rev: commit }]) {
    const env = { GITHUB_ACTION_REPOSITORY: "your-org/nixgate", GITHUB_ACTION_REF: Object.values(named)[0] };
    const { summary } = await new Job(machine, { env }).action({ ...only("shellcheck"), cache: "false" });
    const [, flake] = /^nix run '?([^' ]+)/m.exec(summary)!;
    const { stdout } = await machine.nix(["eval", "--json", "--expr", `builtins.parseFlakeRef "${flake}"`]);
    expect(JSON.parse(stdout)).toEqual({ type: "github", owner: "your-org", repo: "nixgate", ...named });
  }
});

test("the overlay's package has the four commands, and they do their jobs", async () => {
  const { machine, source, nixpkgs, env } = nixUser();
  withExample(machine, "hello").write({
    "plain.sh": '#!/usr/bin/env -S sbash STAGE\necho "$STAGE ${HOME:-homeless}"\n',
  });
  const user = join(machine.home, "user");
  const flake = `{
    inputs = { nixpkgs.url = "${nixpkgs}"; nixgate.url = "path:${source}"; nixgate.inputs.nixpkgs.follows = "nixpkgs"; };
    outputs = { nixpkgs, nixgate, ... }:
      let prev = nixpkgs.legacyPackages.${system}; final = prev // nixgate.overlays.default final prev;
      in { packages.${system}.default = final.nixgate; };
  }`;
  machine.write({ "flake.nix": flake }, user);
  const built = await machine.nix(["build", `path:${user}`, "--no-link", "--print-out-paths"], { env });
  expect(built.stdout, built.stderr).toContain(`-nixgate-${manifest.version}\n`);
  const bin = join(built.stdout.trim(), "bin");
  expect(readdirSync(machine.root + bin)).toEqual(Object.keys(manifest.bin));
  expect(readdirSync(join(machine.root, bin, "../share"))).toEqual(["bash-completion", "fish", "zsh"]);

  const options = { env: { PATH: `${bin}:${env.PATH}`, STAGE: "test" } };
  const printed = async (...command: string[]) => (await machine.run(command, options)).stdout;
  expect(await printed("nixgate")).toContain("nixgate passed.");
  expect(await printed("./deploy.nixsh")).toBe("Deploying to test in eu-west-1\n");
  expect(await printed("./plain.sh")).toBe("test homeless\n");
  expect(await printed("nixshl", "--help")).toMatch(/Usage:.*nixshl/is);
});

test("the flake's checks pass, and its lock file is up to date, as `nix run github:` cannot write one", async () => {
  const { machine, source, nixpkgs, env } = nixUser();
  for (const args of [
    ["metadata", "--no-update-lock-file"],
    ["check", "--override-input", "nixpkgs", nixpkgs],
  ]) {
    const { code, stderr } = await machine.nix(["flake", ...args, `path:${source}`], { env });
    expect(code, stderr).toBe(0);
  }
});
