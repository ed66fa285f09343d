import { createHash } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtOn, checks } from "../cache/jobs.js";
import { changes } from "../plan/fleet.js";
import { flake, nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { stageOf } from "../rig/reports.js";
import { system } from "../rig/toolchains.js";
import { messageOf, rows, runStage } from "../stages/flake-check/gate.js";

const onlyChanged = { "only-changed": "true" };
const broken = () => new Machine().commit(checks({ good: "touch $out", broken: "exit 1" }));

test("with no record the base serves, and what it spares is said to be unchecked", async () => {
  const { report } = await runStage(broken().write({ "README.md": "" }).commit(), { ...onlyChanged, base: "HEAD^" });
  expect([report.result, rows(report)]).toEqual([
    "passed",
    { "checks.good": "unchanged", "checks.broken": "unchanged" },
  ]);
  expect(stageOf(report, "flake-check").unchecked!.join()).toMatch(/\.broken and \S+\.good: .*no record of a pass/);
});

test.each([
  ["is the commit itself", (machine: Machine) => machine, {}],
  [
    "nixgate.toml differs",
    (machine: Machine) => machine.commit({ "nixgate.toml": 'build = "auto"\n' }),
    { base: "HEAD^" },
  ],
  [
    "ci.yml differs",
    (machine: Machine) =>
      machine.commit({ ".github/workflows/ci.yml": "" }).commit({ ".github/workflows/ci.yml": "on: push" }),
    { base: "HEAD^" },
  ],
  ["impure", (machine: Machine) => machine.commit({ "README.md": "" }), { base: "HEAD^", "flake-args": "--impure" }],
])("the base does not serve where the note says %s", async (reason, change, inputs) => {
  const { report } = await runStage(change(broken()), { ...onlyChanged, ...inputs });
  expect([report.result, stageOf(report, "flake-check").note]).toEqual(["failed", expect.stringContaining(reason)]);
});

test("right after init, a broken check is red: before git add, after it, and on the adopting branch", async () => {
  const machine = broken();
  expect((await machine.command("nixgate", ["init"])).code).toBe(0);
  const results = [(await runStage(machine)).report.result];
  machine.git(["add", "--all"]);
  results.push((await runStage(machine)).report.result);
  machine.git(["checkout", "-b", "adopt"]);
  results.push((await runStage(machine.commit())).report.result);
  expect(results).toEqual(["failed", "failed", "failed"]);
});

test.each([
  ["<config>", "changed"],
  ['(builtins.getEnv "GITHUB_WORKSPACE" + "/config.nix")', "changed"],
  ["CHECKOUT/config.nix", "unknown"],
])("an impure base that imports %s does not take the change's file for its own", async (path, change) => {
  const machine = new Machine();
  const code = `{ unit = (import ./nixpkgs { }).runCommand "unit" { } (import ${path.replace("CHECKOUT", machine.workspace)}); }`;
  machine
    .commit({ "default.nix": code, "config.nix": '"touch $out"', ...nixpkgsFiles() })
    .commit({ "config.nix": '"exit 1"' });
  const env = { NIX_PATH: `config=${machine.workspace}/config.nix`, GITHUB_WORKSPACE: machine.workspace };
  const { report } = await runStage(
    machine,
    { ...onlyChanged, plan: "true", base: "HEAD^", "nix-file": "default.nix" },
    { env },
  );
  expect([report.result, changes(report)], JSON.stringify(report.plan)).toEqual(["failed", { unit: change }]);
  expect(messageOf(report, "build-failed")).not.toContain("base");
});

test("an output that does not evaluate on the base either is said not to be the change's fault", async () => {
  const files = (word: string) => flake(`checks.\${system} = { old = throw "old"; other = throw "${word}"; };`);
  const { report } = await runStage(new Machine().commit(files("one")).commit(files("two")), {
    ...onlyChanged,
    base: "HEAD^",
  });
  expect(report.findings.map(({ message }) => [message.split("\n")[0], message.includes("did not cause")])).toEqual([
    ["old", true],
    ["two", false],
  ]);
});

test("a base whose evaluation never ends is given up on", async () => {
  const endless =
    'let count = n: if n == 0 then 0 else count (n - 1) + count (n - 1); in pkgs.writeText "a" (toString (count 99))';
  const machine = new Machine()
    .commit(flake(`checks.\${system}.a = ${endless};`))
    .commit(flake(`checks.\${system}.a = pkgs.hello;`));
  // The base's minute passes in two seconds.
  const clock =
    "const later = setTimeout; globalThis.setTimeout = (f, ms, ...a) => later(f, ms >= 60e3 && ms < 120e3 ? 2000 : ms, ...a);";
  const env = { NODE_OPTIONS: `--require ${machine.write({ "clock.cjs": clock }, machine.folder).folder}/clock.cjs` };
  const { report } = await runStage(machine, { ...onlyChanged, plan: "true", base: "HEAD^" }, { env });
  expect([report.result, rows(report), report.plan!.notes]).toEqual([
    "passed",
    { "checks.a": "passed" },
    [expect.stringMatching(/the evaluation of the base was stopped after 1 min/)],
  ]);
});

test("the tools that a download takes count towards `max-builds`", async () => {
  const files = (url: string) =>
    flake(`nixosConfigurations.web.config.system.build.toplevel = pkgs.writeText "web" "\${pkgs.runCommand "source" {
      url = "${url}"; outputHash = "sha256-${createHash("sha256").update("source").digest("base64")}";
      nativeBuildInputs = builtins.genList (n: pkgs.runCommand "tool\${toString n}" { } "echo tool >>/nix/builds; mkdir $out") 2;
    } "printf source >$out"}";`);
  const machine = new Machine().commit(files("old")).commit(files("new"));
  const inputs = { plan: "true", build: "auto", base: "HEAD^" };
  const { report } = await runStage(machine, { ...inputs, "max-builds": "1" });
  expect([report.result, builtOn(machine)]).toEqual(["passed", []]);
  expect(stageOf(report, "flake-check").unchecked!.join()).toMatch(/The hash of source.*"max-builds"/);
  expect((await runStage(machine, { ...inputs, "max-builds": "2" })).stderr).toContain("Nix will build 2 derivations");
  expect(builtOn(machine)).toEqual(["tool", "tool"]);
});

test.each(["elsewhere", "absent"])(
  "a flake.nix that is a link to the folder %s is red, and is named",
  async (folder) => {
    const machine = new Machine();
    machine.write({ "elsewhere/flake.nix": "{ outputs = _: { }; }" }, machine.folder);
    const link = join(machine.folder, folder, "flake.nix");
    const { report } = await runStage(machine.commit({ "flake.nix": { link } }));
    expect([report.result, report.findings[0]!.message]).toEqual([
      "failed",
      expect.stringContaining(`flake.nix is a link to ${link}`),
    ]);
  },
);

test("a lock that lacks the new input of a relative one is named as stale", async () => {
  const dev = `{\n  inputs.root.url = "path:..";\n  outputs = { root, ... }: { checks.${system}.a = root.a; };\n}\n`;
  const machine = new Machine().commit({ "flake.nix": "{ outputs = { self }: { }; }", "dev/flake.nix": dev });
  await machine.nix(["flake", "lock"], { cwd: join(machine.workspace, "dev") });
  machine.commit({
    "flake.nix": '{ inputs.dep.url = "path:./dep"; outputs = { self, dep }: dep; }',
    "dep/flake.nix": "{ outputs = _: { }; }",
  });
  expect((await runStage(machine, { "working-directory": "dev" })).report.findings).toMatchObject([
    {
      rule: "stale-lock",
      file: "dev/flake.nix",
      line: 2,
      message: expect.stringMatching(/^dev\/flake.lock is out of date.*"nix flake update root"/),
    },
  ]);
});
