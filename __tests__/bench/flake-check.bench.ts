import { join } from "node:path";
import { test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { actionFolder, type Files, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, node24, toolchains } from "../rig/toolchains.js";
import { compare, measure, measureJob, record, type Sample } from "./measure.js";

const nixConf = "experimental-features = nix-command flakes\nmax-jobs = auto\n";
const gate = [node24, join(actionFolder, "dist/nixgate.js"), "--json", ...flags(only("flake-check"))];
const bare = ["nix", "flake", "check"];

/** The whole command, with Node's start, in a store that has nothing or has it all. */
function contender(command: string[], create: () => Machine, warm?: Machine) {
  return async (): Promise<Sample> => {
    const machine = warm ?? create();
    return measure(machine.start(command));
  };
}

const cases = [20, 2000].flatMap((checks) => toolchains.map((toolchain) => ({ checks, toolchain })));

test.each(cases)("$checks checks on Nix $toolchain.version", async ({ checks, toolchain }) => {
  const files = flake(`checks.\${system} = pkgs.lib.genAttrs (builtins.genList (n: "check-\${toString n}") ${checks})
    (name: pkgs.runCommand name { } "echo \${name} ran; echo > $out");`);
  // Nix's own time and memory grow with the square of the builds that wait for a slot: to 10 minutes and 19 GB here.
  const slots = checks > 100 ? "max-jobs = 400\n" : "";
  let last: Machine | undefined;
  const create = () => {
    last = new Machine({ toolchain, nixConf: nixConf + slots }).commit(files);
    return last;
  };
  const goal = { ratio: 1.1, plusSeconds: 0.3 };
  const name = `flake check, ${checks.toLocaleString("en-US")} checks, Nix ${toolchain.version}`;
  const cold = await compare(checks > 100 ? 1 : 5, {
    baseline: contender(bare, create),
    ours: contender(gate, create),
  });
  record({ name: `${name}, all built`, ...cold, goal });
  const warm = await compare(5, { baseline: contender(bare, create, last), ours: contender(gate, create, last) });
  record({ name: `${name}, all cached`, ...warm, goal });
});

test("a build that prints 500 MB", async () => {
  const files = flake(`checks.\${system}.loud = pkgs.runCommand "loud" { } ''
    head -c 500000000 <(yes ${"x".repeat(199)}); echo > $out
  '';`);
  const create = () => new Machine({ toolchain: newest, nixConf: `${nixConf}keep-build-log = false\n` }).commit(files);
  const loud = await compare(1, { baseline: contender(bare, create), ours: contender(gate, create) });
  record({ name: "flake check, a build that prints 500 MB", ...loud, goal: { megabytes: 300 } });
});

test("only-changed, with one of 40 checks changed", async () => {
  const checks = (changed: string) =>
    flake(`checks.\${system} = pkgs.lib.genAttrs (builtins.genList (n: "check-\${toString n}") 40)
      (name: pkgs.runCommand name { } "sleep 1; echo \${if name == "check-7" then "${changed}" else ""} > $out");`);
  const service = await CacheService.start();
  // The cache is too small for any output, so it holds the record alone.
  const inputs = { ...only("flake-check"), "cache-max-size": "1", base: "HEAD^" };
  const run = (files: Files, more: object) => () =>
    measureJob(new Job(new Machine({ nixConf }).commit(checks("old")).commit(files), { env: service.env }), {
      ...inputs,
      ...more,
    });
  await run({ "README.md": "" }, {})();
  const times = await compare(1, {
    ours: run(checks("new"), { "only-changed": "true" }),
    baseline: run(checks("new"), {}),
  });
  record({ name: "only-changed, 1 of 40 checks of a second each", ...times, goal: { ratio: 0.15 } });
});
