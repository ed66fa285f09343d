import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { serve } from "../rig/loopback.js";
import { actionFolder, type Machine, systemBin } from "../rig/machine.js";
import { itemStatuses, only } from "../rig/reports.js";
import { runtimeToken } from "../rig/runner.js";
import { node24, showSetting, system, usualToolchains } from "../rig/toolchains.js";
import { build, builtOn, checks, expectGreen, newJob, noise, processesOn, procFile, runJob } from "./jobs.js";

const files = checks({ large: noise(100), small: "echo small >$out" });
const untilNoneRuns = (machine: Machine) => vi.waitUntil(() => processesOn(machine).length === 0, 60_000);

function kill(machine: Machine): void {
  for (const pid of processesOn(machine, "cacheserver")) process.kill(pid, "SIGKILL");
}

async function warmService(): Promise<CacheService> {
  const service = await CacheService.start();
  await runJob(service, files);
  return service;
}

test("a pack is fetched when a later step wants a path in it, and no other is", async () => {
  const service = await warmService();
  const job = newJob(service, files);
  await job.action(only("flake-check"));
  expect(service.lookups).toHaveLength(1);
  await job.run(build("small"));
  expect(service.lookups.slice(1)).toEqual([service.packOf("small").key]);
  await job.run(build("large"));
  expect([service.lookups.slice(2), builtOn(job.machine)]).toEqual([[service.packOf("large").key], []]);
  await job.finish();
  expect(processesOn(job.machine, "cacheserver")).toEqual([]);
  await untilNoneRuns(job.machine);
});

test("it listens on loopback, serves only those who have its URL, and shows the runner's token to no one", async () => {
  const job = newJob(await warmService(), files);
  const { machine } = job;
  machine.write({ tar: `#!/bin/sh\nenv >>"$HOME/tar-saw"\nexec ${systemBin}/tar "$@"\n` }, machine.bin);
  await job.action(only());
  const url = new URL((await job.run(`${build("small")}; ${showSetting("substituters")}`)).stdout.trim());

  const port = `:${Number(url.port).toString(16).toUpperCase().padStart(4, "0")} 0+:0000 0A`;
  const sockets = procFile("self", "net/tcp") + procFile("self", "net/tcp6");
  expect([...sockets.matchAll(new RegExp(`(\\w+)${port}`, "g"))].map(([, address]) => address)).toEqual(["0100007F"]);
  const status = async (path: string) => (await fetch(url.origin + path)).status;
  expect(await status(`${url.pathname}/nix-cache-info`)).toBe(200);
  for (const path of ["/nix-cache-info", "/stop", `${url.pathname}/..%2Fhandover.json`])
    expect(await status(path)).toBe(404);

  const hash = /(\w{32})-small/.exec(
    readdirSync(`${machine.root}/nix/store`)
      .filter((name) => name.endsWith("-small"))
      .join(),
  )![1];
  const nar = async (headers = {}) =>
    (await fetch(`${url.origin}${url.pathname}/nar/${hash}.nar.zst`, { headers })).arrayBuffer();
  expect(Buffer.from(await nar({ range: "bytes=10-" }))).toEqual(Buffer.from(await nar()).subarray(10));

  const running = processesOn(machine);
  expect(running.map((pid) => /\w+\.js/.exec(procFile(pid, "cmdline"))?.[0]).sort()).toEqual([
    "cacheserver.js",
    "transfer.js",
  ]);
  const onDisk = readdirSync(job.temp, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const visible = [
    ...running.flatMap((pid) => [procFile(pid, "environ"), procFile(pid, "cmdline")]),
    ...onDisk.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8")),
    readFileSync(join(machine.home, "tar-saw"), "utf8"),
  ];
  expect(visible.filter((text) => text.includes(runtimeToken))).toEqual([]);
});

test("it ends when the runner empties its temporary folder, with no post step", async () => {
  const job = newJob(await warmService(), files);
  await job.action(only());
  await job.run(build("small"));
  expect(processesOn(job.machine)).toHaveLength(2);
  rmSync(job.temp, { recursive: true });
  await untilNoneRuns(job.machine);
});

test("it outlives a wrapper around the step, and ends when the runner is killed", async () => {
  const { machine, env } = newJob(await CacheService.start(), files);
  const step = `GITHUB_STATE=$HOME/state bash -c '${node24} ${actionFolder}/dist/main.js; true'`;
  const inputs = { "INPUT_FLAKE-CHECK": "false", ACTIONS_RUNTIME_TOKEN: runtimeToken };
  // Longer than the server takes to notice.
  const script = `touch ~/state; ${step}; sleep 1.5; echo next step; exec sleep 600`;
  const runner = machine.start(["bash", "-c", script], { env: { ...env, ...inputs } });
  await runner.shows("next step");
  expect(processesOn(machine, "cacheserver")).toHaveLength(1);
  runner.child.kill("SIGKILL");
  await untilNoneRuns(machine);
});

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("its death in the middle of a download or between steps changes no verdict, and the job still saves", async () => {
    const service = await CacheService.start();
    const base = "echo base >$out";
    await runJob(service, checks({ base }), { machine: { toolchain } });
    const packages = 'packages.${system} = { one = pkgs.writeText "one" ""; two = pkgs.writeText "two" ""; };';
    const next = checks({ base, bad: "cat ${base}; exit 1", good: "cat ${base} >$out" }, packages);
    // A loaded machine can take longer to start the next one than Nix's five attempts last.
    const job = newJob(service, next, { machine: { toolchain, nixConf: "download-attempts = 9\n" } });
    service.intercept = (call) => {
      if (call !== "download" || service.lookups.length !== 2) return;
      kill(job.machine);
    };
    const main = await job.action(only("flake-check"));
    const statuses = itemStatuses(main.report, "flake-check");
    expect(
      ["bad", "base", "good"].map((name) => statuses[`checks.${system}.${name}`]),
      main.log,
    ).toEqual(["failed", "cached", "passed"]);
    expect(main.report.findings.map(({ message }) => message)).toEqual([expect.stringContaining("bad")]);

    service.intercept = () => false;
    kill(job.machine);
    await untilNoneRuns(job.machine);
    const later = await job.run(`nix build --no-link .#one .#two; ${showSetting("substituters")}`);
    expect([later.code, later.stdout.trim()], later.stderr).toEqual([0, ""]);
    const [post] = await job.finish();
    expect([post!.code, post!.annotations, service.pathNames()]).toEqual([0, [], ["base", "good"]]);
    expect(post!.log).toContain("The cache's server had ended early");
    await untilNoneRuns(job.machine);
  });
});

test("a second use that finds it dead starts another", async () => {
  const job = newJob(await warmService(), files);
  await job.action(only());
  kill(job.machine);
  await untilNoneRuns(job.machine);
  const main = await job.action(only("flake-check"));
  expectGreen({ main, post: (await job.finish())[1]! });
  expect([builtOn(job.machine), processesOn(job.machine, "cacheserver")]).toEqual([[], []]);
});

test("Nix reaches it on a runner that has a proxy", async () => {
  const service = await warmService();
  const proxied: string[] = [];
  const http_proxy = await serve((request, response) => {
    proxied.push(request.url!);
    response.writeHead(502).end();
  });
  const env = { http_proxy, NO_PROXY: "example.invalid" };
  const ran = await runJob(service, files, { job: { env }, later: `${build("large")}; echo "$no_proxy"` });
  expect([ran.built, proxied, ran.later!.stdout]).toEqual([[], [], "example.invalid,127.0.0.1\n"]);
});
