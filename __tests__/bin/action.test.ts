import { describe, expect, test } from "vitest";
import { withExample } from "../rig/examples.js";
import { Machine } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only, statuses } from "../rig/reports.js";
import { type ActionStep, Job } from "../rig/runner.js";
import { usualToolchains } from "../rig/toolchains.js";

const deploy = { scripts: "deploy.nixsh", vars: '{\n  "STAGE": "staging"\n}' };

function expectPassed({ code, outputs, report, log, annotations }: ActionStep) {
  expect(report.findings).toEqual([]);
  expect(Object.values(statuses(report))).toEqual(Array(6).fill("passed"));
  expect([code, outputs.result, outputs.patch, annotations]).toEqual([0, "passed", "", []]);
  expect(log).toContain("Deploying to staging in eu-west-1");
}

function expectOneFaultAStage({ code, outputs, report, log, annotations }: ActionStep) {
  expect(report.findings.map(({ stage, file, line }) => `${stage} ${file}:${line}`)).toEqual([
    "flake-check flake.nix:20",
    "format greet.sh:2",
    "shellcheck flake.nix:22",
    "lint flake.nix:30",
  ]);
  const placed = ({ file, line }: { file?: string; line?: number }) => `${file}:${line}`;
  expect(annotations.map(placed).sort()).toEqual(report.findings.map(placed).sort());
  expect([code, outputs.result, statuses(report).scripts]).toEqual([1, "failed", "skipped"]);
  expect(log).toContain("greet.sh said: Hello, Nix!");
  expect(log).not.toContain("Deploying");
}

describe("on a machine with no Nix", () => {
  test.each([
    ["hello", expectPassed],
    ["broken", expectOneFaultAStage],
  ] as const)("the action installs it and judges the %s example", async (name, verify) => {
    const [machine, host] = [withExample(new Machine({ toolchain: null }), name), await ReleaseHost.start()];
    const job = new Job(machine, { env: host.offerShellCheck(machine) });
    verify(await job.action({ ...deploy, ...host.inputs() }));
    expect((await job.run("nix flake metadata")).code).toBe(0);
  });
});

describe.each(usualToolchains)("on an existing Nix $version", (toolchain) => {
  test("the hello example passes, and its script runs", async () => {
    const step = await new Job(withExample(new Machine({ toolchain }), "hello")).action(deploy);
    expectPassed(step);
    expect(step.outputs["nix-version"]).toBe(toolchain.version);
  });

  test("the broken example fails once in each stage, and runs no script", async () => {
    const machine = withExample(new Machine({ toolchain }), "broken");
    expectOneFaultAStage(await new Job(machine).action(deploy));
    expect(machine.git(["status", "--porcelain", "--ignored"])).toBe("");
  });
});

describe("bad input is one clear error", () => {
  const crashing = "#!/bin/sh\ncase $1 in --version) echo 'version: 0.11.0' ;; *) kill -SEGV $$ ;; esac\n";
  const cases: Record<
    string,
    [inputs: Record<string, string>, message: RegExp, prepare?: (machine: Machine) => object]
  > = {
    "a mistyped value": [{ format: "ture" }, /"format" is "ture".*Did you mean "true"/],
    "a mistyped name": [{ shelcheck: "false" }, /Did you mean "shellcheck"/],
    "a missing folder": [{ "working-directory": "nowhere" }, /"working-directory" must be a folder/],
    "a folder with no flake, below one that has": [
      { ...only("flake-check"), "working-directory": "formatter", "flake-check": "true" },
      /"flake-check" is true, but there is no flake.nix/,
    ],
    "a workspace that was never checked out": [{}, /actions\/checkout/, ({ temp }) => ({ GITHUB_WORKSPACE: temp })],
    Windows: [{}, /does not run on Windows/, () => ({ RUNNER_OS: "Windows" })],
    "a ShellCheck that crashes": [
      only("shellcheck"),
      /ShellCheck .*SIGSEGV/,
      (machine) => machine.write({ shellcheck: crashing }, machine.bin) && {},
    ],
  };

  test.each(Object.keys(cases))("%s", async (name) => {
    const [inputs, message, prepare] = cases[name]!;
    const machine = withExample(new Machine(), "hello");
    const { code, outputs, annotations, log } = await new Job(machine, { env: { ...prepare?.(machine) } }).action(
      inputs,
    );
    expect(annotations).toMatchObject([{ level: "error", message: expect.stringMatching(message) }]);
    expect([code, outputs.result]).toEqual([1, "failed"]);
    expect(log).not.toMatch(/^\s+at /m);
  });
});
