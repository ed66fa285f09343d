import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { withExample } from "../rig/examples.js";
import { isRoot, Machine } from "../rig/machine.js";
import { container, containerJob, giveTo } from "../rig/machine-kinds.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only, statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { nobody, replaced } from "../rig/system-folders.js";
import { newest, oldest, system, usualToolchains } from "../rig/toolchains.js";
import { offerSmallRelease } from "../stages/install/small-release.js";

const hello = (machine: Machine) => withExample(machine, "hello");

async function expectReportedOnce(job: Job, message: RegExp, inputs: Record<string, string> = {}) {
  const { code, report, annotations, log } = await job.action(inputs);
  expect(annotations, log).toEqual([
    { level: "error", title: "install: error", message: expect.stringMatching(message) },
  ]);
  expect([code, statuses(report)]).toEqual([
    1,
    expect.objectContaining({ install: "failed", "flake-check": "skipped", shellcheck: "passed", lint: "passed" }),
  ]);
}

describe("a problem of the machine is reported once, by the install stage, with its remedy", () => {
  test("a store that a newer Nix has used", async () => {
    const machine = hello(new Machine());
    await machine.run(["nix-store", "--init"]);
    writeFileSync(join(machine.root, "nix/var/nix/db/schema"), "99");
    await expectReportedOnce(new Job(machine), /cannot open its store.*99.*no newer Nix/s);
  });

  test.runIf(isRoot).each(usualToolchains)(
    "another user's store, with no daemon, on Nix $version",
    async (toolchain) => {
      const machine = hello(new Machine({ toolchain }));
      await machine.run(["nix-store", "--init"]);
      await expectReportedOnce(
        new Job(machine, { uid: nobody }),
        /(Permission denied|not permitted).*give \/nix to nobody/s,
      );
    },
  );

  test("a daemon that is not running", () =>
    expectReportedOnce(
      new Job(hello(new Machine()), { env: { NIX_REMOTE: "daemon" } }),
      /daemon did not answer.*socket.*systemctl/s,
    ));

  test("a /homeless-shelter that an earlier job left", async () => {
    const machine = hello(new Machine());
    mkdirSync(join(machine.root, "homeless-shelter"));
    await expectReportedOnce(new Job(machine), /rm -rf \/homeless-shelter/);
    const sandboxed = await new Job(machine).action({ ...only("flake-check"), "nix-config": "sandbox = true" });
    expect(sandboxed.code, sandboxed.log).toBe(0);
  });

  test("a TMPDIR that is not there", () =>
    expectReportedOnce(new Job(hello(new Machine()), { env: { TMPDIR: "/absent" } }), /TMPDIR is \/absent.*Create it/));

  test.runIf(isRoot)("a group of build users that is not there", () =>
    expectReportedOnce(new Job(hello(new Machine())), /names builders.*Create it/, {
      "nix-config": "build-users-group = builders",
    }),
  );

  test.runIf(isRoot)("a sandbox that is required and denied", () =>
    expectReportedOnce(containerJob(hello(container())), /"sandbox-fallback" is off.*sandbox = false/, {
      "nix-config": "sandbox-fallback = false",
    }),
  );

  test.runIf(!oldest.atLeast("2.26"))("no git, for a Nix that needs one", () =>
    expectReportedOnce(new Job(hello(new Machine({ toolchain: oldest, without: ["git"] }))), /no git.*Install git/),
  );

  test("where no stage needs Nix, it is a warning", async () => {
    const machine = hello(new Machine());
    mkdirSync(join(machine.root, "homeless-shelter"));
    const { code, annotations } = await new Job(machine).action(only("lint"));
    expect([code, annotations]).toMatchObject([0, [{ level: "warning", title: "install: machine" }]]);
  });
});

describe.runIf(isRoot)("a daemon that starts late is waited for", () => {
  /** Starts it as launchd would, some time after `signal` shows. */
  function startDaemon(machine: Machine, signal: Promise<void>, seconds: number) {
    const running: (() => void)[] = [];
    void signal.then(() => {
      const script = `sleep ${seconds}; exec ${newest.bin}/nix-daemon`;
      const daemon = machine.start(["sh", "-c", script], { cwd: "/" });
      running.push(() => daemon.child.kill());
    });
    onTestFinished(() => running.forEach((stop) => void stop()));
  }

  test("after an earlier step started it, also by root on a machine with no build users", async () => {
    const machine = hello(new Machine());
    machine.write({ "etc-nix/nix.conf": "substituters =\nflake-registry =\nsandbox = false\n" }, machine.folder);
    const running = new Job(machine, { env: { NIX_REMOTE: "daemon" } }).start(only("flake-check"));
    startDaemon(machine, running.shows("already installed"), 0);
    const step = await running.done;
    expect([step.code, step.annotations], step.log).toEqual([0, []]);
  });

  test("after the installer of macOS, so that the cache stays on", async () => {
    const [host, service] = await Promise.all([ReleaseHost.start(), CacheService.start()]);
    const machine = hello(
      new Machine({
        toolchain: null,
        nixConf: "trusted-users = root nobody\n",
        mounts: (root) => [replaced(root, "/root")],
      }),
    );
    const profile = join(machine.root, "nix/var/nix/profiles/default");
    mkdirSync(profile, { recursive: true });
    giveTo(nobody, profile);
    const install = `#!/bin/sh\nln -s ${newest.bin} /nix/var/nix/profiles/default/bin\necho "Alright! We're done!"\n`;
    offerSmallRelease(host, machine, { forSystem: system.replace("linux", "darwin"), files: { install } });
    const job = new Job(machine, { uid: nobody, env: { ...service.env, RUNNER_OS: "macOS", USER: "nobody" } });
    const running = job.start({ ...only("flake-check"), ...host.inputs() });
    startDaemon(machine, running.shows("We're done!"), 1.5);
    const step = await running.done;
    expect([step.code, step.annotations, step.report.cache?.status], step.log).toEqual([0, [], "miss"]);
  });
});
