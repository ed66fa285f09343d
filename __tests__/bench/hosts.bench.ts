import { join } from "node:path";
import { test } from "vitest";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { node24 } from "../rig/toolchains.js";
import { hostFiles, hostModules, hosts } from "./hosts.js";
import { compare, heldByNix, measure, record } from "./measure.js";

const nixConf = "experimental-features = nix-command flakes\nmax-jobs = auto\n";
const gate = [node24, join(actionFolder, "dist/nixgate.js"), "--json", ...flags(only("flake-check"))];

/** Memory is the sum over all Nix processes here. */
function contenders(outputs: string) {
  const machine = new Machine({ nixConf }).commit({ ...flake(outputs), ...hostFiles });
  const contender = (command: string[]) => () => measure(machine.start(command), 0, heldByNix);
  return { baseline: contender(["nix", "flake", "check"]), ours: contender(gate) };
}

test("checks that share little", async () => {
  const checks = `builtins.mapAttrs (_: host: host.config.system.build.toplevel) (${hosts(12)})`;
  record({
    name: "12 made-up hosts as checks",
    ...(await compare(3, contenders(`checks.\${system} = ${checks};`))),
    goal: { ratio: 0.6 },
  });
});

const shared = `(import ./evaluate-host.nix { name = "shared"; modules = ${4 * hostModules}; }).digest`;
const members = `pkgs.lib.genAttrs (builtins.genList (n: "member\${toString n}") 40) (name: pkgs.writeText name shared)`;

test.each([
  ["its outputs", `checks.\${system} = let shared = ${shared}; in ${members};`],
  ["even its outputs' names", `checks.\${system} = let shared = ${shared}; in builtins.seq shared (${members});`],
])("one heavy import that %s need", async (what, outputs) => {
  const times = await compare(5, contenders(outputs));
  record({ name: `One heavy import that ${what} need`, ...times, goal: { ratio: 1.1, plusSeconds: 0.3 } });
});
