import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { MadeUpCache } from "../plan/made-up-cache.js";
import { movingNixpkgs } from "../real/update.js";
import { CacheService } from "../rig/cache-service.js";
import { HostedRepository } from "../rig/hosted-repository.js";
import { actionFolder, type Files, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { node24, system } from "../rig/toolchains.js";
import { compare, heldByNix, measure, record } from "./measure.js";
import { application, common, lock, onNixpkgs, realHosts, realNixpkgs, release, storeKeeper } from "./real-hosts.js";

const nixConf = "experimental-features = nix-command flakes\nmax-jobs = auto\n";
const gate = [node24, join(actionFolder, "dist/nixgate.js"), "--json", ...flags(only("flake-check"))];
const rounds = Number(process.env.NIXGATE_BENCH_ROUNDS ?? 3);
const bareCheck = ["nix", "flake", "check"];
const toplevels = "builtins.mapAttrs (_: host: host.config.system.build.toplevel.drvPath)";
const bareDerivations = ["nix", "eval", "--json", ".#nixosConfigurations", "--apply", toplevels];

/** Each contender starts on a store that has the inputs and nothing else. Memory is the sum over all Nix processes. */
async function race(
  name: string,
  ratio: number,
  files: (machine: Machine) => Files,
  baseline = bareCheck,
  more: string[] = [],
) {
  const machine = new Machine({ nixConf });
  await lock(machine, files(machine));
  const renew = storeKeeper(machine);
  const contender = (command: string[]) => () => {
    renew();
    return measure(machine.start(command), 0, heldByNix);
  };
  const times = await compare(rounds, { baseline: contender(baseline), ours: contender([...gate, ...more]) });
  record({ name: `${name}, ${release()}`, ...times, goal: { ratio } });
}

function copyOfNixpkgs({ folder }: Machine) {
  mkdirSync(join(folder, "nixpkgs"));
  execFileSync("git", ["checkout-index", "--all", `--prefix=${folder}/nixpkgs/`], { cwd: realNixpkgs });
  return `path:${folder}/nixpkgs`;
}

const sharedImport = `packages.${system} = let
    host = nixpkgs.lib.nixosSystem { system = "${system}"; modules = [ (${common("")}) ]; };
  in pkgs.lib.genAttrs (builtins.genList (n: "member\${toString n}") 40) (name: pkgs.writeText name host.config.system.path.drvPath);`;

describe.runIf(realNixpkgs)("on NIXGATE_BENCH_NIXPKGS", () => {
  test.each([
    [6, 0.62],
    [12, 0.55],
  ])("the flake check of %i hosts", (count, ratio) => race(`${count} hosts`, ratio, () => realHosts(count)));

  test.each([
    [1, 0.85],
    [6, 0.55],
  ])("the derivations of %i hosts", (count, ratio) =>
    race(`build: auto on ${count} hosts`, ratio, () => realHosts(count), bareDerivations, ["--build=auto"]),
  );

  test("an application", () => race("three packages and a dev shell", 1.05, () => onNixpkgs(application)));

  test("a heavy import", () => race("40 packages that share a heavy import", 1.05, () => onNixpkgs(sharedImport)));

  test("a path input", () =>
    race("2 hosts with a path input", 1.05, (machine) => realHosts(2, copyOfNixpkgs(machine))));

  test("the README's workflow on an update that alters every derivation", async () => {
    const machine = new Machine({ nixConf });
    const nixpkgs = movingNixpkgs(machine, realNixpkgs!);
    const [repository, service] = [await HostedRepository.start(machine), await CacheService.start()];
    const cache = await MadeUpCache.start(machine);
    const files = realHosts(6, nixpkgs.input);
    repository.commit("main", await lock(machine, files));
    nixpkgs.advance();
    await machine.nix(["flake", "update"]);
    repository.commit("topic", { "flake.lock": machine.commit().read("flake.lock") });
    const renew = storeKeeper(machine);
    // The cache has only the base, which takes the most questions.
    const base = `git+file://${machine.workspace}?rev=${machine.git(["rev-parse", "HEAD^"])}#nixosConfigurations`;
    const { stdout } = await machine.nix(["eval", "--json", base, "--apply", toplevels]);
    cache.add(Object.values(JSON.parse(stdout)), (name) => name.startsWith("unit-"));

    const env = { ...service.env, GITHUB_SERVER_URL: repository.serverUrl.replace("127.0.0.1", "github.localhost") };
    const readme = {
      build: "auto",
      plan: "comment",
      "only-changed": "true",
      "only-new-findings": "true",
      cache: "true",
    };
    const run = (caches: string) => async () => {
      renew();
      cache.asked = [];
      const job = repository.pullRequest("topic", { env });
      const running = job.start({ ...readme, "nix-config": `substituters = ${caches}` });
      const sample = await measure(running, 0, heldByNix);
      const { plan } = (await running.done).report;
      await job.finish();
      const told = plan!.outputs.filter(({ change, compiles }) => change === "changed" && !!compiles === !!caches);
      if (told.length !== 6 || new Set(cache.asked).size < cache.asked.length)
        throw new Error(JSON.stringify(plan!.risks));
      return sample;
    };
    const saveBase = async (caches: string) => {
      const push = repository.push("main", {}, { env });
      await push.action({ ...readme, "nix-config": `substituters = ${caches}` });
      await push.finish();
    };
    const evaluated = await run("")();
    await saveBase("");
    await saveBase(cache.url);
    cache.delayMs = 30;

    const bare = () => {
      renew();
      repository.pullRequest("topic", { env });
      return measure(machine.start(bareDerivations), 0, heldByNix);
    };
    const { baseline, alone, asking } = await compare(rounds, {
      baseline: bare,
      alone: run(""),
      asking: run(cache.url),
    });
    const name = `the README's workflow on 6 hosts, ${release()}`;
    record({ name: `${name}, base evaluated`, ours: evaluated, baseline, goal: {} });
    record({ name: `${name}, base saved`, ours: asking, baseline, goal: { ratio: 1 } });
    record({
      name: `of that, ${cache.asked.length} questions to a cache`,
      ours: asking,
      baseline: alone,
      goal: { ratio: 1.15 },
    });
  });
});
