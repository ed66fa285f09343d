import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { withExample } from "../rig/examples.js";
import { Machine } from "../rig/machine.js";
import { standInNixpkgs } from "./flake-inputs.js";

const manifest = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));

function npm(machine: Machine, ...args: string[]): string {
  const env = { PATH: process.env.PATH, HOME: machine.home };
  const offline = ["--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--silent"];
  return execFileSync("npm", [...args, ...offline], { cwd: machine.folder, env, encoding: "utf8" }).trim();
}

const sources: Record<string, (machine: Machine) => string> = {
  "npm pack": (machine) => `./${npm(machine, "pack", project)}`,
  "a git URL": (machine) => {
    const clone = join(machine.folder, "clone");
    for (const name of ["package.json", "package-lock.json", ".npmrc", ...manifest.files]) {
      cpSync(join(project, name), join(clone, name), { recursive: true });
    }
    machine.commit({}, clone);
    return `git+file://${clone}`;
  },
};

test.each(Object.keys(sources))("installed from %s, the commands do their jobs", async (source) => {
  const machine = withExample(new Machine(), "hello");
  // The commands run on the Node that runs the tests, which may be 20.
  symlinkSync(process.execPath, join(machine.bin, "node"));
  npm(machine, "install", "--global", "--prefix", machine.folder, sources[source]!(machine));
  machine.write({ "plain.sh": '#!/usr/bin/env -S sbash STAGE\necho "$STAGE ${HOME:-homeless}"\n' });
  const printed = async (...command: string[]) => (await machine.run(command, { env: { STAGE: "test" } })).stdout;

  expect(await printed("nixgate", "--version")).toBe(`nixgate ${manifest.version}\n`);
  expect(await printed("nixgate")).toContain("nixgate passed.");
  expect(await printed("./deploy.nixsh")).toBe("Deploying to test in eu-west-1\n");
  expect(await printed("./plain.sh")).toBe("test homeless\n");
  for (const name of Object.keys(manifest.bin))
    expect(await printed(name, "--help")).toMatch(new RegExp(`Usage:.*${name}`, "is"));
});

test("the licences of what is bundled ship with it", () => {
  const licences = readFileSync(join(project, "dist/licenses.txt"), "utf8");
  for (const name of ["@actions/core", "@actions/cache", "diff", "ignore"]) expect(licences).toContain(`${name}\n`);
});

test("the project passes its own gate", async () => {
  const args = ["--working-directory", project, "--exclude=examples/broken/", "--exclude=fixtures/"];
  const machine = new Machine();
  // The other check runs dist/ as git has it, which lacks a fresh bundle's new files. flake.test.ts runs it on a copy.
  const flake = ["--checks=package", `--flake-args=--override-input nixpkgs ${standInNixpkgs(machine)}`];
  const { report } = await machine.gate([...args, ...flake]);
  expect([report.findings, report.result]).toEqual([[], "passed"]);
});
