// The bundle on real nixpkgs, home-manager, nix-darwin, sops-nix and agenix. It takes about 10 minutes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { renderPlan } from "../../src/output/plan/terminal.js";
import { askAll } from "../plan/answers.js";
import { Machine } from "../rig/machine.js";
import { runStage } from "../stages/flake-check/gate.js";
import { cases, filesOf, hostsFolder, outputOf } from "./flake.js";

const trees = process.env.NIXGATE_TEST_TREES;

test("each change has its plan", async () => {
  if (!trees) throw new Error("Set NIXGATE_TEST_TREES to the folder that has the real trees.");
  const machine = new Machine().commit(filesOf("before", trees));
  expect(await machine.nix(["flake", "lock"])).toMatchObject({ code: 0 });
  machine.commit().commit(filesOf("after", trees));
  const { report } = await runStage(machine, { plan: "true", base: "HEAD^", "flake-check": "false" });
  const plan = report.plan!;
  const plans = cases.map((name) => {
    const outputs = plan.outputs.filter((output) => output.name === outputOf(name));
    const risks = plan.risks.filter((risk) => risk.outputs.includes(outputOf(name)));
    return [`${name}.txt`, renderPlan({ ...plan, cause: undefined, outputs, risks }, (_, plain) => plain)] as const;
  });
  if (!process.env.NIXGATE_TEST_RECORD) {
    // The rest has versions, which move with the trees.
    const risksIn = (text: string) =>
      [...text.matchAll(/^ {2}(\w+) .*\((.*\.nix:\d+)\)$/gm)].map((risk) => risk.slice(1));
    for (const [file, text] of plans)
      expect.soft(risksIn(text), text).toEqual(risksIn(readFileSync(join(hostsFolder, file), "utf8")));
    expect(plan.risks.filter(({ kind }) => kind === "unknown")).toEqual([]);
    return;
  }

  machine.write(Object.fromEntries(plans), "/tmp/records/real/hosts");
  const question = join(machine.write({ "ask.nix": askAll }, machine.folder).folder, "ask.nix");
  const ask = async (name: string, revision: string) => {
    const commit = machine.git(["rev-parse", revision]).trim();
    const host = `git+file://${machine.workspace}?rev=${commit}#${outputOf(name)}`;
    return JSON.parse(
      (await machine.nix(["eval", "--json", "--impure", host, "--apply", `import ${question}`])).stdout,
    );
  };
  const answers: Record<string, unknown> = {};
  for (const name of cases) answers[name] = await Promise.all([ask(name, "HEAD^"), ask(name, "HEAD")]);
  machine.write({ "answers.json.br": brotliCompressSync(JSON.stringify(answers)) }, "/tmp/records/real");
});
