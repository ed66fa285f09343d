import { join } from "node:path";
import { test } from "vitest";
import { actionFolder, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { node24 } from "../rig/toolchains.js";
import { compare, measure, record } from "./measure.js";
import { nixModule, script, shellFunction, times } from "./repository.js";

const gate = [node24, join(actionFolder, "dist/nixgate.js"), ...flags(only("shellcheck"))];
/** A checkout to scan in place of the made-up one, such as home-manager. It is taken to have findings. */
const corpus = process.env.NIXGATE_BENCH_CORPUS;

test("finding every script", async () => {
  const machine = new Machine();
  if (!corpus) machine.commit(Object.fromEntries(times(3500, (n) => [`modules/${n % 50}/${n}.nix`, nixModule(n)])));
  const { ours } = await compare(3, {
    // ShellCheck is asked for once all scripts are found. The memory is that of the whole run.
    ours: async () => {
      const [started, running] = [performance.now(), machine.start(gate, { cwd: corpus })];
      const found = running.shows("ShellCheck 0.").then(() => (performance.now() - started) / 1000);
      return { ...(await measure(running, corpus ? 1 : 0)), seconds: await found };
    },
  });
  record({
    name: `Finding every script in ${corpus ?? "3,500 Nix files"}`,
    ours,
    goal: { seconds: 3, megabytes: 300 },
  });
});

test("the stage against one process", async () => {
  const snippets = times(600, (n) => shellFunction(`embedded_${n}`));
  const inNix = (text: string) => `{ pkgs }: pkgs.writeShellScript "a" ''\n${text.replace(/\$\{/g, "''$&")}''\n`;
  const machine = new Machine().commit({
    ...Object.fromEntries(times(100, (n) => [`scripts/${n}.sh`, script(n)])),
    ...Object.fromEntries(snippets.map((text, n) => [`nix/${n}.nix`, inNix(text)])),
  });
  machine.write(Object.fromEntries(snippets.map((text, n) => [`${n}.bash`, text])), machine.home);
  const samples = await compare(3, {
    baseline: () => measure(machine.start(["bash", "-c", "exec shellcheck scripts/*.sh ~/*.bash"])),
    ours: () => measure(machine.start(gate)),
  });
  record({ name: "ShellCheck on 100 files and 600 scripts in Nix", ...samples, goal: { ratio: 0.65 } });
});
