import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { compare, heldByNix, measure, record } from "./measure.js";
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

/** Twelve NixOS hosts on the checkout of nixpkgs that NIXGATE_BENCH_NIXPKGS names. */
const hostsFlake = (nixpkgs: string) => `{
  inputs.nixpkgs.url = "git+file://${nixpkgs}";
  outputs = { nixpkgs, ... }: {
    nixosConfigurations = nixpkgs.lib.genAttrs (builtins.genList (n: "host\${toString n}") 12) (name:
      nixpkgs.lib.nixosSystem {
        system = "x86_64-linux";
        modules = [{
          boot.loader.grub.device = "/dev/sda";
          fileSystems."/".device = "/dev/sda1";
          networking.hostName = name;
          services = { nginx.enable = true; openssh.enable = true; };
        }];
      });
  };
}`;

test(".#HOST, against nix eval on that host's derivation", async () => {
  const nixpkgs = process.env.NIXGATE_BENCH_NIXPKGS;
  if (!nixpkgs) throw new Error("Set NIXGATE_BENCH_NIXPKGS to a git checkout of nixpkgs.");
  const machine = new Machine({ nixConf: "experimental-features = nix-command flakes\n" });
  machine.commit({ "flake.nix": hostsFlake(nixpkgs) });
  const derivation = ".#nixosConfigurations.host3.config.system.build.toplevel.drvPath";
  const evaluate = ["nix", "eval", "--raw", "--no-eval-cache", derivation];
  // The first run writes the lock file, and copies nixpkgs to the store.
  await measure(machine.start(evaluate));
  machine.commit();
  const timed = (command: string[]) => () => measure(machine.start(command), 0, heldByNix);
  const samples = await compare(5, { baseline: timed(evaluate), ours: timed([...nixgate, ".#host3"]) });
  const release = readFileSync(join(nixpkgs, ".version"), "utf8").trim();
  record({ name: `\`nixgate .#HOST\`, nixpkgs ${release}`, ...samples, goal: { ratio: 1.2 } });
});
