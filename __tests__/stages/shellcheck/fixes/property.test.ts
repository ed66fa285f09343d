import { spawnSync } from "node:child_process";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Machine } from "../../../rig/machine.js";
import { toolchains, usualToolchains } from "../../../rig/toolchains.js";
import { shellcheckOnly } from "../marks.js";
import { script } from "./generated.js";

const perRun = Number(process.env.FIX_SCRIPTS ?? 150);
const beside = { "run/a.txt": "a\n", "run/b.txt": "b\n", "run/sub/c.txt": "c\n" };

function outcome(machine: Machine, text: string) {
  const options = { cwd: join(machine.workspace, "run"), env: { PATH: process.env.PATH }, encoding: "utf8" } as const;
  const { stdout, stderr, status } = spawnSync("bash", ["--norc", "-c", text, "script", "one", "two"], options);
  return { stdout, stderr, status };
}

/** A script works if it prints no error. Gives those that work and were changed, after comparing them. */
function expectSameOutcomes(machine: Machine, before: string[], after: string[]): number {
  const changed = before.flatMap((text, index) => (text === after[index] ? [] : { text, fixed: after[index]! }));
  const working = changed.map((own) => ({ ...own, was: outcome(machine, own.text) })).filter(({ was }) => !was.stderr);
  const harmed = working.filter(({ fixed, was }) => JSON.stringify(outcome(machine, fixed)) !== JSON.stringify(was));
  expect(harmed.map(({ fixed }) => fixed.split("show start\n")[1])).toEqual([]);
  return working.length;
}

test.each(usualToolchains)("--fix changes what no working script does, beside Nix $version", async (toolchain) => {
  const seed = toolchains.indexOf(toolchain);
  const before = (await fc.sample(script, { seed, numRuns: perRun })).map((text) => `#!/bin/bash\n${text}`);
  // The optional checks have fixes too. SC2250 would take every variable before the quotes get to it.
  const rc = { "all/.shellcheckrc": "enable=all\n", "most/.shellcheckrc": "enable=all\ndisable=SC2250\n" };
  const names = before.map((_, index) => `${["all", "most", "plain"][index % 3]}/${index}.sh`);
  const files = Object.fromEntries(names.map((name, index) => [name, before[index]!]));
  const machine = new Machine({ toolchain }).commit({ ...beside, ...rc, ...files });
  await machine.gate([...shellcheckOnly, "--fix"]);
  const after = names.map((name) => machine.read(name));
  expect(expectSameOutcomes(machine, before, after)).toBeGreaterThan(perRun / 10);
});

test("nor of one in a Nix string", async () => {
  const before = await fc.sample(script, { seed: 13, numRuns: perRun });
  const indented = (text: string) => `''\n${text.replaceAll("''", "'''").replaceAll("${", "''${")}''`;
  const quoted = (text: string) => JSON.stringify(text).replaceAll("${", "\\${");
  const calls = before.map((text, index) => `(writeShellScript "s" ${index % 2 ? indented(text) : quoted(text)})`);
  const machine = new Machine().commit({
    ...beside,
    "a.nix": `{ writeShellScript ? _: text: text }: [\n${calls.join("\n")}\n]\n`,
  });
  await machine.gate([...shellcheckOnly, "--fix"]);
  const { stdout } = await machine.run(["nix-instantiate", "--eval", "--strict", "--json", "-E", "import ./a.nix { }"]);
  expect(expectSameOutcomes(machine, before, JSON.parse(stdout))).toBeGreaterThan(perRun / 25);
});
