import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { askAll } from "../plan/answers.js";
import { CacheService } from "../rig/cache-service.js";
import { HostedRepository } from "../rig/hosted-repository.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { node24 } from "../rig/toolchains.js";
import { compare, heldByNix, measure, record } from "./measure.js";
import { common, lock, realHosts, realNixpkgs, release } from "./real-hosts.js";

const nixConf = "experimental-features = nix-command flakes\nmax-jobs = auto\n";
const gate = [node24, join(actionFolder, "dist/nixgate.js"), "--json", ...flags(only("flake-check"))];

/** Memory is the sum over all Nix processes here. */
async function contenders(
  count: number,
  baseline: string[],
  more: string[] = [],
  input?: (machine: Machine) => string,
) {
  const machine = new Machine({ nixConf });
  await lock(machine, realHosts(count, input?.(machine)));
  const contender = (command: string[]) => () => measure(machine.start(command), 0, heldByNix);
  // The first evaluation writes the derivations to the store, and both are measured without that.
  await contender([...gate, ...more])();
  return { baseline: contender(["nix", ...baseline]), ours: contender([...gate, ...more]) };
}

describe.runIf(realNixpkgs)("on NIXGATE_BENCH_NIXPKGS", () => {
  test.each([12, 48])("the flake check of %i hosts", async (count) => {
    const times = await compare(count > 12 ? 1 : 3, await contenders(count, ["flake", "check"]));
    const megabytes = count > 12 ? 0.35 * times.baseline.megabytes : undefined;
    record({ name: `${count} hosts, ${release()}`, ...times, goal: { ratio: 0.6, megabytes } });
  });

  test("the flake check with nixpkgs as a path input", async () => {
    const copy = ({ folder }: Machine) => {
      mkdirSync(join(folder, "nixpkgs"));
      execFileSync("git", ["checkout-index", "--all", `--prefix=${folder}/nixpkgs/`], { cwd: realNixpkgs });
      return `path:${folder}/nixpkgs`;
    };
    const times = await compare(3, await contenders(12, ["flake", "check"], [], copy));
    record({ name: `12 hosts, ${release()} as a path input`, ...times, goal: { ratio: 1.1, plusSeconds: 0.3 } });
  });

  test("every host's derivation", async () => {
    const apply = "builtins.mapAttrs (_: host: host.config.system.build.toplevel.drvPath)";
    const all = ["eval", "--json", "--no-eval-cache", ".#nixosConfigurations", "--apply", apply];
    const times = await compare(1, await contenders(12, all, ["--build=auto"]));
    const goal = { ratio: 0.55, megabytes: 0.55 * times.baseline.megabytes };
    record({ name: `build: auto on 12 hosts, ${release()}`, ...times, goal });
  });

  test("a host's facts", async () => {
    const machine = new Machine({ nixConf });
    await lock(machine, { ...realHosts(1), "ask.nix": askAll });
    const evaluate = (more: string) => () => {
      const apply = `host: [ host.config.system.build.toplevel.drvPath ${more} ]`;
      const args = ["--json", "--impure", "--no-eval-cache", ".#nixosConfigurations.host0", "--apply", apply];
      return measure(machine.start(["nix", "eval", ...args]), 0, heldByNix);
    };
    await evaluate("")();
    const times = await compare(5, { baseline: evaluate(""), ours: evaluate("(import ./ask.nix host)") });
    record({ name: `a host with its facts, ${release()}`, ...times, goal: { ratio: 1.05 } });
  });

  /** A pull request that patches zlib, which alters almost every derivation of every host. */
  async function pullRequests(count: number) {
    const machine = new Machine({ nixConf });
    const [repository, service] = [await HostedRepository.start(machine), await CacheService.start()];
    repository.commit("main", await lock(machine, realHosts(count)));
    const overlay = 'nixpkgs.overlays = [ (_: prev: { zlib = prev.zlib.overrideAttrs (_: { patched = "yes"; }); }) ];';
    repository.commit("topic", { "common.nix": common(overlay) });
    const env = { ...service.env, GITHUB_SERVER_URL: repository.serverUrl.replace("127.0.0.1", "github.localhost") };
    const inputs = (plan: string) => ({ ...only("flake-check"), build: "auto", cache: "true", plan });
    const run = (plan: string) => async () => {
      const job = repository.pullRequest("topic", { env });
      const running = job.start(inputs(plan));
      const sample = await measure(running);
      const { report } = await running.done;
      await job.finish();
      const changed = report.plan?.outputs.filter(({ change }) => change === "changed").length ?? 0;
      if (changed !== (plan === "true" ? count : 0)) throw new Error(JSON.stringify(report.plan?.notes));
      return sample;
    };
    const saveBase = async () => {
      const push = repository.push("main", {}, { env });
      await push.action(inputs("true"));
      await push.finish();
    };
    return { run, saveBase };
  }

  test("the plan", async () => {
    const { run, saveBase } = await pullRequests(12);
    await run("false")();
    const { baseline, ours } = await compare(1, { baseline: run("false"), ours: run("true") });
    const name = (base: string) => `the plan of 12 hosts, ${release()}, with the base ${base}`;
    record({ name: name("evaluated"), ours, baseline, goal: { ratio: 2.2, megabytes: 500 } });
    await saveBase();
    record({ name: name("saved"), ours: await run("true")(), baseline, goal: { ratio: 1.25, megabytes: 500 } });
    const twice = await (await pullRequests(24)).run("true")();
    record({
      name: "the plan of 24 hosts, against 12",
      ours: twice,
      baseline: ours,
      goal: { ratio: 2, megabytes: 500 },
    });
  });
});
