import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withExample } from "../rig/examples.js";
import { isRoot, Machine } from "../rig/machine.js";
import { asArchive, container, containerJob, keptRunnerJob } from "../rig/machine-kinds.js";
import { statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, type Toolchain, usualToolchains } from "../rig/toolchains.js";

type Example = "hello" | "broken";
type Kind = (toolchain: Toolchain, example: Example) => Job;

const plain: Kind = (toolchain, example) => new Job(withExample(new Machine({ toolchain }), example));
const inContainer: Kind = (toolchain, example) => containerJob(withExample(container({ toolchain }), example));
const noGit: Kind = (toolchain, example) =>
  new Job(asArchive(withExample(new Machine({ toolchain, without: ["git"] }), example)));
const bareContainer: Kind = (toolchain, example) =>
  containerJob(
    asArchive(withExample(container({ toolchain, without: ["git", "unshare", "getent", "sudo"] }), example)),
  );
const kept: Kind = (toolchain, example) => keptRunnerJob(withExample(new Machine({ toolchain }), example));

async function verdictOf(job: Job) {
  const step = await job.action(
    { scripts: "deploy.nixsh", vars: "STAGE=staging", secrets: "DEPLOY_TOKEN" },
    { env: { DEPLOY_TOKEN: "made-up-token" } },
  );
  const [post] = await job.finish();
  expect([post!.code, post!.annotations], post!.log).toEqual([0, []]);
  const { code, report, annotations } = step;
  return { code, statuses: statuses(report), findings: report.findings, annotations };
}

const known = new Map<Toolchain, Awaited<ReturnType<typeof verdictOf>>>();

async function expectUsualVerdicts(kind: Kind, toolchain: Toolchain) {
  const hello = await verdictOf(kind(toolchain, "hello"));
  expect(hello).toMatchObject({ code: 0, findings: [], annotations: [] });
  expect(new Set(Object.values(hello.statuses))).toEqual(new Set(["passed"]));

  const usual = known.get(toolchain) ?? (await verdictOf(plain(toolchain, "broken")));
  known.set(toolchain, usual);
  expect(new Set(usual.findings.map(({ stage }) => stage))).toEqual(
    new Set(["flake-check", "format", "shellcheck", "lint"]),
  );
  expect(await verdictOf(kind(toolchain, "broken"))).toEqual(usual);
}

describe("the good example passes, and the broken one has the findings of any other job", () => {
  test.runIf(isRoot).each(usualToolchains)("in a container job, on Nix $version", async (toolchain) => {
    const hostFiles = () =>
      ["/etc/passwd", "/etc/group"]
        .map((file) => readFileSync(file, "utf8"))
        .concat(String(existsSync("/root/.nix-profile")));
    const before = hostFiles();
    await expectUsualVerdicts(inContainer, toolchain);
    expect(hostFiles()).toEqual(before);
  });
  test.each(usualToolchains)("on an image with no git, on Nix $version", (toolchain) =>
    expectUsualVerdicts(noGit, toolchain),
  );
  test.runIf(isRoot)("in a container with no git, unshare, getent or sudo", () =>
    expectUsualVerdicts(bareContainer, newest),
  );
  test.runIf(isRoot)("on a kept runner", () => expectUsualVerdicts(kept, newest));
});
