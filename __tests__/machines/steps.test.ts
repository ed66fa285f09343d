import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "../project.js";
import { withExample } from "../rig/examples.js";
import { flake } from "../rig/flakes.js";
import { isRoot, Machine } from "../rig/machine.js";
import { container, containerJob } from "../rig/machine-kinds.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only, places, statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, toolchains, usualToolchains } from "../rig/toolchains.js";
import { offerSmallRelease } from "../stages/install/small-release.js";

describe("before any checkout", () => {
  async function installThenCheckOut(machine: Machine, job: Job) {
    const host = await ReleaseHost.start();
    offerSmallRelease(host, machine);
    const step = await job.action({ ...only(), ...host.inputs() });
    expect([step.code, step.annotations, step.outputs["nix-version"]], step.log).toEqual([0, [], newest.version]);
    const later = await job.run(
      `ls -A; git init --quiet; cp -r ${project}/examples/hello/. .; git add .; nix flake check`,
    );
    expect([later.code, later.stdout], later.stderr).toEqual([0, ""]);
    expect((await job.action()).code).toBe(0);
  }

  test("a step with every stage off installs Nix", () => {
    const machine = new Machine({ toolchain: null });
    machine.write({ shellcheck: { link: join(newest.bin, "shellcheck") } }, machine.bin);
    return installThenCheckOut(machine, new Job(machine));
  });

  test.runIf(isRoot)("in a container it also trusts the checkout to come", () => {
    const machine = container({ toolchain: null });
    machine.write({ shellcheck: { link: join(newest.bin, "shellcheck") } }, machine.bin);
    return installThenCheckOut(machine, containerJob(machine));
  });

  test.each([only("lint"), { ...only(), scripts: "deploy.nixsh" }])(
    "a step with work to do is refused: %j",
    async (inputs) => {
      const { code, annotations } = await new Job(new Machine()).action(inputs);
      expect([code, annotations]).toMatchObject([1, [{ message: expect.stringContaining("nothing to check") }]]);
    },
  );
});

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test.each(toolchain === newest ? [undefined, "/"] : ["/"])(
    "an impure flake reads its own folder from PWD, where the step's is %s",
    async (PWD) => {
      const machine = new Machine({ toolchain });
      const folder = join(machine.workspace, "dev");
      const asserted = `assert builtins.getEnv "PWD" == "${folder}";`;
      machine.write(
        flake(`checks.\${system}.one = ${asserted} pkgs.hello; formatter.\${system} = ${asserted} pkgs.hello;`),
        folder,
      );
      const job = new Job(machine.commit());
      // The rig's shell would set it, which the runner does not do for an action.
      const inputs = { ...only("flake-check", "format"), "working-directory": "dev", "flake-args": "--impure" };
      const step = await job.action(inputs, {
        env: {
          NODE_OPTIONS: `--import=data:text/javascript,${PWD ? `process.env.PWD='${PWD}'` : "delete%20process.env.PWD"}`,
        },
      });
      expect([step.code, statuses(step.report).format], step.log).toEqual([0, "passed"]);
    },
  );

  test.runIf(!toolchain.atLeast("2.26"))("with no git, a flake in a folder is checked", async () => {
    const machine = new Machine({ toolchain, without: ["git"] });
    machine.write(flake("checks.${system}.one = pkgs.hello;"), join(machine.workspace, "sub"));
    const step = await new Job(machine).action({ ...only("flake-check", "format"), "working-directory": "sub" });
    expect([step.code, statuses(step.report)["flake-check"]], step.log).toEqual([0, "passed"]);
  });

  test.runIf(toolchain.atLeast("2.26"))(
    "with no git, a flake in a folder reads the checkout above it, and findings are named from there",
    async () => {
      const files = {
        ...Object.fromEntries(
          Object.entries(flake("checks.${system}.one = import ../lib.nix;")).map(([name, text]) => [
            `sub/${name}`,
            text,
          ]),
        ),
        "lib.nix": 'throw "from above"\n',
        "sub/run.sh": "#!/bin/sh\necho $1\n",
      };
      const placesIn = async (machine: Machine, folder: string) =>
        places((await new Job(machine).action({ "working-directory": folder })).report);
      const usual = await placesIn(new Machine({ toolchain }).commit(files), "sub");
      expect(usual).toEqual([expect.stringMatching(/^lib\.nix:1/), expect.stringMatching(/^sub\/run\.sh:2/)]);
      const bare = () => new Machine({ toolchain, without: ["git"] });
      expect(await placesIn(bare().write(files), "sub")).toEqual(usual);
      const withPath = bare();
      withPath.write({ ...files, ".github/workflows/ci.yml": "" }, join(withPath.workspace, "repo"));
      expect(await placesIn(withPath, "repo/sub")).toEqual(usual);
    },
  );
});

test.each(toolchains.filter((toolchain) => toolchain.atLeast("2.26")))(
  "Nix $version checks a git checkout on an image with no git",
  async (toolchain) => {
    const placesIn = async (without: string[]) =>
      places((await new Job(withExample(new Machine({ toolchain, without }), "broken")).action()).report);
    expect(await placesIn(["git"])).toEqual(await placesIn([]));
  },
);
