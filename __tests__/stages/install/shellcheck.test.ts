import { expect, test, vi } from "vitest";
import { shellCheckPin } from "../../../src/stages/install/pins.js";
import { CacheService } from "../../rig/cache-service.js";
import { Machine } from "../../rig/machine.js";
import { ReleaseHost } from "../../rig/release-host.js";
import { only, places, statuses } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { system } from "../../rig/toolchains.js";
import { offerSmallRelease } from "./small-release.js";

async function setUp(script = "#!/bin/sh\necho $1\n") {
  const host = await ReleaseHost.start();
  const machine = new Machine({ toolchain: null }).commit({ "run.sh": script });
  offerSmallRelease(host, machine);
  return { host, machine, env: host.offerShellCheck(machine), inputs: { ...only("shellcheck"), ...host.inputs() } };
}

test("ShellCheck is downloaded and the cache restored while Nix's download still waits", async () => {
  const { host, machine, env, inputs } = await setUp();
  const service = await CacheService.start();
  const job = new Job(machine, { env: { ...env, ...service.env } });
  const seen = () => service.calls.length > 0 && host.requests.some((path) => path.includes("shellcheck"));
  host.intercept = (request, response) => {
    if (!request.url!.startsWith("/nix-") || seen()) return false;
    return vi.waitUntil(seen, 60_000).then(() => host.listener(request, response));
  };
  const step = await job.action(inputs);
  expect(places(step.report), step.log).toEqual(["run.sh:2:6 SC2086"]);
  expect(statuses(step.report).install).toBe("passed");
  expect((await job.run("shellcheck --version")).code).toBe(0);
});

test("a mirror's ShellCheck must have the pinned hash, and one that crashes is an error", async () => {
  const { machine, env, inputs } = await setUp("#!/bin/sh\n");
  const job = new Job(machine, { env: { ...env, NIXGATE_SHELLCHECK_SHA256: undefined } });
  const messages = async () => {
    const { code, report } = await job.action(inputs);
    return [code, ...report.findings.map(({ stage, message }) => `${stage}: ${message}`)];
  };
  expect(await messages()).toEqual([1, expect.stringContaining(`the pinned hash is ${shellCheckPin.sha256[system]}`)]);
  machine.write({ shellcheck: "#!/bin/sh\nkill -SEGV $$\n" }, machine.bin);
  expect(await messages()).toEqual([1, expect.stringMatching(/^shellcheck: .*was killed by SIGSEGV/)]);
});
