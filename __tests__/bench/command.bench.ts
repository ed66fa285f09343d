import { join } from "node:path";
import { test } from "vitest";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { compare, heldByNix, measure, record } from "./measure.js";
import { lock, realHosts, realNixpkgs, release } from "./real-hosts.js";
import { nixModule, times } from "./repository.js";

const nixgate = [node24, join(actionFolder, "dist/nixgate.js")];

test("--staged, with one changed file among 3,500", async () => {
  // A folder for each file, as in nixpkgs.
  const nameOf = (n: number) => `modules/${n % 50}/app${n}/default.nix`;
  const modules = Object.fromEntries(times(3500, (n) => [nameOf(n), nixModule(n)]));
  const machine = new Machine().commit({ ...flake(""), ...modules });
  const time = async (name: string, code: number, ...args: string[]) => {
    const ours = () => measure(machine.start([...nixgate, "--staged", ...args]), code);
    record({ name: `\`--staged\`, ${name}`, ...(await compare(5, { ours })), goal: { seconds: 0.5 } });
  };
  const stage = (text: string) => machine.write({ [nameOf(0)]: text }).git(["add", nameOf(0)]);

  stage(nixModule(0).replace("mkdir -p", "mkdir -pv"));
  await time("one of 3,500 Nix files", 0, "--only-new-findings");
  machine.write({ [nameOf(0)]: nixModule(3), [nameOf(1)]: nixModule(4) });
  await time("beside unstaged changes", 0, "--only-new-findings");
  stage(nixModule(0).replace("mkdir -p", "mkdir -p $1"));
  await time("with a finding", 1);
  await time("with a finding, and `only-new-findings`", 1, "--only-new-findings");
});

test.runIf(realNixpkgs)(".#HOST, against nix eval on that host's derivation", async () => {
  const machine = new Machine({ nixConf: "experimental-features = nix-command flakes\n" });
  await lock(machine, realHosts(12));
  const derivation = ".#nixosConfigurations.host3.config.system.build.toplevel.drvPath";
  const evaluate = ["nix", "eval", "--raw", "--no-eval-cache", derivation];
  // The first run writes the derivations to the store.
  await measure(machine.start(evaluate));
  const timed = (command: string[]) => () => measure(machine.start(command), 0, heldByNix);
  const samples = await compare(5, { baseline: timed(evaluate), ours: timed([...nixgate, ".#host3"]) });
  record({ name: `\`nixgate .#HOST\`, ${release()}`, ...samples, goal: { ratio: 1.2 } });
});
