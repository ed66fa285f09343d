import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parse, stringify } from "yaml";
import { init } from "../../src/command/init/init.js";
import { readFlags } from "../../src/settings/flags.js";
import { readSettings } from "../../src/settings/settings.js";

export const ci = ".github/workflows/ci.yml";
const withShell = { "flake.nix": "{ outputs = _: { devShells = { }; }; }" };

/** Runs `init` on a folder that is no repository, and reads its files back as nixgate does. */
export async function initIn(files: Record<string, string | Buffer>) {
  const root = mkdtempSync(join(tmpdir(), "nixgate-init-"));
  try {
    for (const [name, content] of Object.entries({ ...withShell, ...files })) {
      if (content === "" && name === "flake.nix") continue;
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
    const said = (await init(readFlags(["init", "--working-directory", root]), root)).join("\n");
    const yaml = readFileSync(join(root, ".github/workflows/nixgate.yml"), "utf8");
    const workflow = parse(yaml);
    const read = ({ steps }: any) => {
      const values = Object.entries(steps[1].with).map(([name, value]) => [name, String(value)]);
      return readSettings(Object.fromEntries(values), root, {});
    };
    const jobs = Object.fromEntries(Object.entries(workflow.jobs).map(([id, job]) => [id, read(job)]));
    const toml = readFileSync(jobs.gate!.file!.path, "utf8");
    const [checkout, step] = workflow.jobs.gate.steps;
    const below = (title: string) => new RegExp(`^${title}.*\n((?:  .*\n)*)`, "m").exec(said)?.[1]?.trim() ?? "";
    const [going, staying] = [below("These old jobs can go"), below("These must stay")];
    return { said, yaml, toml, workflow, jobs, gate: jobs.gate!, checkout: checkout.with, step, going, staying };
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** A workflow with the one job `old`. A step that is a string is a script. */
export function oldJob(steps: (string | object)[], job: object = {}, on: unknown = "pull_request") {
  const all = steps.map((step) => (typeof step === "string" ? { run: step } : step));
  return { [ci]: stringify({ on, jobs: { old: { "runs-on": "ubuntu-latest", steps: all, ...job } } }) };
}

export const installing = (lines: string) => ({
  uses: "cachix/install-nix-action@v31",
  with: { extra_nix_config: lines },
});

export const cachixKey = `mine.cachix.org-1:${"AbC1".repeat(10)}xyz=`;

/** A repository for which both files have most of what they can have. */
export const everything = {
  "README.md": `Trust ${cachixKey}.`,
  ...oldJob(
    [
      { uses: "actions/checkout@v4", with: { lfs: true, "fetch-depth": 0 } },
      installing("sandbox = relaxed\nextra-experimental-features = pipe-operators"),
      { uses: "cachix/cachix-action@v16", with: { name: "mine", authToken: "${{ secrets.CACHIX }}" } },
      "nix develop .#ci -c gen\ngit diff --exit-code",
      { run: "nix flake check --impure --all-systems\nnix build .#docs", env: { NIXPKGS_ALLOW_UNFREE: 1 } },
      `nix develop .#ci -c go test -run 'Test"é\\.x' ./...\nnix develop .#ci -c actionlint`,
    ],
    { "runs-on": "${{ matrix.os }}", strategy: { matrix: { os: ["ubuntu-latest", "macos-latest"] } } },
  ),
};
