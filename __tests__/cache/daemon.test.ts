import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { isRoot, Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { nobody } from "../rig/system-folders.js";
import { newest, oldest, type Toolchain } from "../rig/toolchains.js";
import { builtOn, checks } from "./jobs.js";

async function runBesideDaemon(service: CacheService, toolchain: Toolchain, trusted: string) {
  const machine = new Machine({ toolchain, nixConf: `trusted-users = ${trusted}\n` });
  machine.commit(checks({ local: "touch $out", one: "echo 1 >$out" }));
  const daemon = machine.start(["nix-daemon"], { cwd: "/" });
  onTestFinished(() => void daemon.child.kill());
  await vi.waitUntil(() => existsSync(join(machine.root, "nix/var/nix/daemon-socket/socket")), 30_000);
  const job = new Job(machine, { uid: nobody, env: { ...service.env, USER: "nobody" } });
  const main = await job.action(only("flake-check"));
  const [post] = await job.finish();
  expect([main.code, main.annotations, post!.code, post!.annotations], main.log + post!.log).toEqual([0, [], 0, []]);
  return { main, built: builtOn(machine) };
}

describe.runIf(isRoot).each([...new Set([oldest, newest])])("with a daemon of Nix $version", (toolchain) => {
  test("a trusted user has the cache, and an untrusted one is told why not", async () => {
    const service = await CacheService.start();
    expect((await runBesideDaemon(service, toolchain, "root nobody")).built).toEqual(["local", "one"]);
    expect((await runBesideDaemon(service, toolchain, "root nobody")).built).toEqual([]);

    const { main, built } = await runBesideDaemon(service, toolchain, "root");
    expect([built, main.outputs["cache-hit"], service.indexes.length]).toEqual([["local", "one"], "false", 1]);
    expect(main.report.cache).toEqual({ status: "off", note: expect.stringContaining('"trusted-users"') });
    expect(main.log).not.toMatch(/ignoring (untrusted|the)/);
  });
});
