import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { Machine } from "../rig/machine.js";

const folder = join(project, "completions");

/** How each interactive shell loads the file. */
const shells = {
  bash: { start: "bash --norc -i", setup: `source ${folder}/nixgate.bash` },
  zsh: { start: "zsh -f -i", setup: `fpath=(${folder} $fpath); autoload compinit; compinit -u -D` },
};

/** Each typed text, and what the tab key makes of it. */
const completed = {
  "--stag": "--staged",
  "--shellcheck-severity w": "--shellcheck-severity warning",
  "--plan=c": "--plan=comment",
  "--nix-file rel": "--nix-file release.nix",
  "--fix rel": "--fix release.nix",
  ini: "init",
  pla: "plan",
  rel: "release.nix",
  // Without the subcommand, --version would fit too.
  "plan --ve": "plan --verbose",
  "plan --fail-on-risks lo": "plan --fail-on-risks lockout",
};

const machineWithFiles = () => {
  const machine = new Machine().write({ "release.nix": "" });
  return machine.write({ nixgate: '#!/bin/sh\necho "$*" >>"$HOME/called"\n' }, machine.bin);
};

test.each(Object.entries(shells))(
  "%s completes flags, their values, files and subcommands",
  async (_, { start, setup }) => {
    const machine = machineWithFiles();
    const typed = [setup, ...Object.keys(completed).map((text) => `nixgate ${text}\t`), "exit", ""].join("\n");
    await machine.run(["script", "-qec", start, "/dev/null"], { input: typed, env: { TERM: "xterm" } });
    expect(machine.read("../home/called").trimEnd().split("\n")).toEqual(Object.values(completed));
  },
);

test("fish completes flags, their values, files and subcommands", async () => {
  const asked = Object.keys(completed).map((text) => `complete -C 'nixgate ${text}' | cut -f1`);
  const { stdout, stderr } = await machineWithFiles().run([
    "fish",
    "-c",
    [`source ${folder}/nixgate.fish`, ...asked].join("\n"),
  ]);
  const lastWords = Object.values(completed).map((line) => line.split(" ").at(-1));
  expect([stderr, stdout.trimEnd().split("\n")]).toEqual(["", lastWords]);
});
