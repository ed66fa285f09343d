import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Report } from "../../../../src/report/report.js";
import { flake } from "../../../rig/flakes.js";
import { Machine } from "../../../rig/machine.js";
import { system, usualToolchains } from "../../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, runStage } from "../gate.js";

const conflict = (ours: string, theirs: string) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;
const about = ({ findings }: Report, check: string) =>
  findings.find(({ message }) => message.includes(`${system}.${check}`))?.message;

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("a merge conflict in flake.lock is one finding for all stages, on its mark", async () => {
    const lock = `{\r\n${conflict('"version": 7', '"version": 6').replaceAll("\n", "\r\n")}}\r\n`;
    const machine = new Machine({ toolchain }).commit({ ...flake(""), "flake.lock": lock });
    const { report, code } = await runStage(machine, { format: "true" });
    expect([code, report.findings.map(lineOf)]).toEqual([1, ["flake.lock:2 merge-conflict"]]);
    expect(messageOf(report, "merge-conflict")).toContain('run "nix flake lock"');
  });

  test("an input that follows one that does not exist is on that line", async () => {
    const machine = new Machine({ toolchain });
    const [data, tools] = [join(machine.folder, "data"), join(machine.folder, "tools")];
    const inputs = ["a", "b"].map((name) => `inputs.${name} = { url = "git+file://${data}"; flake = false; };`);
    machine.commit({ file: "" }, data).commit({ "flake.nix": `{ ${inputs.join(" ")} outputs = _: { }; }` }, tools);
    const files = {
      "flake.nix": `{
        inputs.tools = {
          url = "git+file://${tools}";
          inputs.a.follows = "";
          inputs.b.follows = "nixpgks"; # <- evaluation
        };
        outputs = _: { };
      }`,
    };
    expectMarked((await runStage(machine.commit(files))).report, files);
  });
});

test("a merge conflict in a file that Nix reads is on its mark, and one elsewhere is not blamed", async () => {
  const files = {
    ...flake(`checks.\${system} = {
      code = import ./code.nix;
      data = builtins.fromJSON (builtins.readFile ./data.json);
      unrelated = throw "no"; # <- evaluation
    };`),
    "code.nix": `{\n${conflict("a = 1;", "a = 2;")}}\n`,
    "data.json": `[\n0,\n${conflict("1", "2")}]\n`,
    "guide.md": conflict("ours", "theirs"),
  };
  const { report } = await runStage(new Machine().commit(files), { lint: "true" });
  expectMarked(report, files, ["code.nix:2 merge-conflict", "data.json:3 merge-conflict"]);
  expect(about(report, "unrelated")).not.toContain("conflict");
});

test("a failure names what is wrong with the checkout in the files that it reads, and in no others", async () => {
  const files = {
    ...flake(`checks.\${system} = {
      stamped = pkgs.writeText "stamp" self.rev; # <- evaluation
      listed = (builtins.readDir ./hosts).db; # <- evaluation
      picture = pkgs.runCommand "picture" { } "grep -q PNG \${./assets}/*"; # <- build-failed
      script = pkgs.runCommand "script" { } "cd \${./tools}; sh new.sh"; # <- build-failed
      sparse = pkgs.runCommand "sparse" { } "cd \${./tools}; sh gone.sh"; # <- build-failed
      plain = pkgs.runCommand "plain" { } "exit 1"; # <- build-failed
    };`),
    "assets/logo.png": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n",
    "hosts/web.nix": "{ }",
    "tools/old.sh": "",
    "tools/gone.sh": "",
    "notes.txt": "one",
  };
  const machine = new Machine().commit(files).write({ "notes.txt": "two", "hosts/db.nix": "{ }", "tools/new.sh": "" });
  rmSync(join(machine.workspace, "tools/gone.sh"));
  const { report } = await runStage(machine);

  expectMarked(report, files);
  expect(about(report, "stamped")).toMatch(/'rev' missing.*dirty with changes to notes.txt and tools\/gone.sh/s);
  expect(about(report, "listed")).toContain("Run: git add hosts/db.nix");
  expect(about(report, "picture")).toMatch(/assets\/logo.png is only a Git LFS pointer.*"lfs: true"/);
  expect(about(report, "script")).toContain("Run: git add tools/new.sh");
  expect(about(report, "sparse")).toContain("tools/gone.sh is tracked by Git, but is missing");
  expect(about(report, "plain")).toMatch(/exit code 1\.$/);
});
