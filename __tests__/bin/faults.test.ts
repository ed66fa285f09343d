import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { constants } from "node:os";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { withExample } from "../rig/examples.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only, places, statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";

const secret = "secret-for-the-fault-tests";
const isRunning = (command: string) => spawnSync("pgrep", ["--exact", "--full", command]).status === 0;
const patiently = { timeout: 60_000, interval: 20 };
const filesWithSecret = (machine: Machine) =>
  spawnSync("grep", ["-rlsF", secret, "runner-temp", "tmp", "home", "workspace", "root/nix"], {
    cwd: machine.folder,
  }).stdout.toString();

describe("a signal ends every child, leaves nothing behind and is never green", () => {
  type Hang = (machine: Machine, sleep: string) => Record<string, string>;
  const stages: Record<string, [NodeJS.Signals, Hang]> = {
    "flake-check": [
      "SIGINT",
      (machine, sleep) => machine.commit(flake(`checks.\${system}.a = pkgs.runCommand "a" { } "${sleep}";`)) && {},
    ],
    // It ignores the signal, and so has to be killed.
    format: [
      "SIGTERM",
      (machine, sleep) => machine.commit({ a: "" }) && { "format-commands": `trap '' TERM; echo >a; ${sleep}; :` },
    ],
    shellcheck: [
      "SIGINT",
      (machine, sleep) => {
        const shellcheck = `#!/bin/sh\ncase $1 in --version) echo 'version: 0.11.0' ;; *) ${sleep} ;; esac\n`;
        return machine.write({ shellcheck }, machine.bin).commit({ "a.sh": "#!/bin/sh\n" }) && {};
      },
    ],
    scripts: [
      "SIGTERM",
      (machine, sleep) =>
        machine.commit({
          "a.nixsh": `{ PATH, TOKEN_FILE }: ''\n  test -s "$TOKEN_FILE"\n  ${sleep} &\n  wait\n''\n`,
        }) && { scripts: "a.nixsh" },
    ],
  };

  test.each(Object.keys(stages))("in %s", async (stage) => {
    const [signal, hang] = stages[stage]!;
    const machine = new Machine();
    const sleep = `sleep ${randomInt(1e6, 1e7)}`;
    const job = new Job(machine, { env: { TOKEN: secret } });
    const running = job.start({ ...hang(machine, sleep), secrets: "TOKEN" });
    await vi.waitUntil(() => isRunning(sleep), patiently);
    running.child.kill(signal);
    const { code, outputs, report } = await running.done;
    expect([code === 0, outputs.result, statuses(report)[stage]]).toEqual([false, "failed", "failed"]);
    expect([isRunning(sleep), filesWithSecret(machine), machine.git(["status", "--porcelain"])]).toEqual([
      false,
      "",
      "",
    ]);
  });

  test.each(["SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const)("by %s", async (signal) => {
    const machine = new Machine().commit({ a: "" });
    const sleep = `sleep ${randomInt(1e6, 1e7)}`;
    const running = new Job(machine).start({ ...only("format"), "format-commands": sleep });
    await vi.waitUntil(() => isRunning(sleep), patiently);
    running.child.kill(signal);
    const { code, report } = await running.done;
    expect([code, report.result, isRunning(sleep)]).toEqual([128 + constants.signals[signal], "failed", false]);
  });

  test("in install", async () => {
    const [machine, host] = [withExample(new Machine({ toolchain: null }), "hello"), await ReleaseHost.start()];
    host.intercept = () => true;
    const running = new Job(machine).start({ ...only("flake-check"), ...host.inputs() });
    await vi.waitUntil(() => host.requests.length > 0, patiently);
    running.child.kill("SIGINT");
    const { code, report } = await running.done;
    expect([code, report.result, statuses(report).install]).toEqual([130, "failed", "failed"]);
  });
});

test("a full disk is named as the cause", async () => {
  const machine = new Machine({ mounts: (root) => [`tmpfs ${root}/mnt tmpfs size=64k`] });
  machine.commit({ large: Buffer.alloc(1 << 20, "a") });
  const { report, code } = await machine.gate(["--format-commands=true"], { env: { TMPDIR: "/mnt" } });
  expect([code, report.findings[0]!.message]).toEqual([1, expect.stringContaining("The disk is full")]);
});

test("a read-only home changes nothing", async () => {
  const machine = withExample(new Machine({ mounts: (root) => [`tmpfs ${root}/mnt tmpfs ro`] }), "hello");
  const { report } = await new Job(machine, { env: { HOME: "/mnt" } }).action({
    scripts: "deploy.nixsh",
    vars: "STAGE=a",
  });
  expect([report.findings, statuses(report).scripts]).toEqual([[], "passed"]);
});

test("odd names, links and a submodule give the plain result", async () => {
  const machine = withExample(new Machine(), "hello");
  const names = ["-n.sh", "a b.sh", "line\nbreak.sh", "q'\"$x*.sh", "日本語.sh"];
  const outside = join(machine.folder, "outside");
  machine.commit({ "theirs.sh": "#!/bin/sh\necho $1 \n" }, outside);
  machine.git(["-c", "protocol.file.allow=always", "submodule", "add", outside, "vendor"]);
  machine.commit({
    ...Object.fromEntries(names.map((name) => [name, "#!/bin/sh\necho $1\n"])),
    "loop.sh": { link: "loop.sh" },
    "leaves.sh": { link: "../outside/theirs.sh" },
    up: { link: ".." },
  });
  const { report, annotations, outputs } = await new Job(machine).action();
  expect(places(report)).toEqual(names.map((name) => `${name}:2:6 SC2086`));
  expect(annotations.map(({ file }) => file)).toEqual(names);
  machine.git(["apply", outputs.patch!]);
  expect(names.map((name) => machine.read(name))).toEqual(names.map(() => '#!/bin/sh\necho "$1"\n'));
  expect(machine.git(["status", "--porcelain"], outside)).toBe("");
});
