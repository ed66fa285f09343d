import { expect, test } from "vitest";
import type { Report } from "../../../../src/report/report.js";
import { flake } from "../../../rig/flakes.js";
import { Machine } from "../../../rig/machine.js";
import { stageOf } from "../../../rig/reports.js";
import { system, usualToolchains } from "../../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, runStage } from "../gate.js";
import { commitWithNixpkgs } from "./nixpkgs.js";

const naming = ({ findings }: Report, check: string) =>
  findings.filter(({ level, message }) => level === "error" && message.includes(`checks.${system}.${check} `));

test("a reader adds to a failed build, and never hides its cause", async () => {
  const check = (name: string, script: string) => `${name} = pkgs.runCommand "${name}" { } ''cd \${self}; ${script}'';`;
  const files = {
    ...flake(`checks.\${system} = {
      ${check("explained", "gcc -fsyntax-only wrong.c")}
      ${check("likewise", "gcc -fsyntax-only ./wrong.c")}
      ${check("warned", "gcc -Wall -fsyntax-only unused.c; echo 'the answer was 41'; exit 1")} # <- build-failed
      ${check("required", "g++ -Wall -fsyntax-only less.cc; echo 'the answer was 42'; exit 1")} # <- build-failed
      ${check("linted", "echo 'style.py:1:1: W291 trailing whitespace'; echo 'test_style.py says the answer was 43'; exit 1")} # <- build-failed
      ${check("hooks", "echo spelling....Failed; echo 'teh is no word'; seq 30; gcc -fsyntax-only late.c")} # <- build-failed
      ${check("killed", "gcc -fsyntax-only early.c || kill -KILL $$")} # <- out-of-memory
    };`),
    "wrong.c": "int a = nope; // # <- build-log\n",
    "late.c": "int a = nope; // # <- build-log\n",
    "early.c": "int a = nope; // # <- build-log\n",
    "unused.c": "void f(void) { int a; } // # <- build-log\n",
    "less.cc": "template <class T> bool less(T a) { return a < 1u; } // # <- build-log\nbool a = less(1);\n",
    "style.py": "a = 1 # <- build-log\n",
  };
  const { report } = await runStage(new Machine().commit(files));

  expectMarked(report, files);
  expect(naming(report, "explained").map(lineOf)).toEqual(["wrong.c:1 build-log"]);
  expect(naming(report, "likewise").map(lineOf)).toEqual(["wrong.c:1 build-log"]);
  expect(naming(report, "warned")[0]?.message).toMatch(/the answer was 41$/);
  expect(report.findings.find(({ file }) => file === "unused.c")?.level).toBe("warning");
  expect(naming(report, "required")[0]?.message).toMatch(/required from here.*the answer was 42$/s);
  expect(report.findings.find(({ file }) => file === "less.cc")?.level).toBe("warning");
  expect(naming(report, "linted")[0]?.message).toMatch(/the answer was 43$/);
  expect(naming(report, "hooks")[0]?.message).toMatch(/spelling\.+Failed\nteh is no word\n.*late\.c:1/s);
});

test("a script that fails its own ShellCheck has an error that names the build, beside the other stage's notice", async () => {
  const files = flake(`checks.\${system}.app = pkgs.writeShellApplication { name = "app"; text = ''
    rm $1 # <- SC2086 build-failed
  ''; };`);
  const { report } = await runStage(new Machine().commit(files), { shellcheck: "true", exclude: "nixpkgs" });
  expectMarked(report, files);
  expect(naming(report, "app").map(({ stage }) => stage)).toEqual(["flake-check"]);
});

test.each(usualToolchains)("a made or handed-on check lands on its derivation, on Nix $version", async (toolchain) => {
  const machine = new Machine({ toolchain });
  const failing = (name: string, phase = '"exit 1"', mark = " # <- build-failed") =>
    `{ stdenv }:\nstdenv.mkDerivation {\n  name = "${name}";${mark}\n  buildPhase = ${phase};\n}\n`;
  const files = await commitWithNixpkgs(
    machine,
    `{
      packages.\${system} = {
        a = pkgs.callPackage ./a.nix { };
        described = pkgs.callPackage ./described.nix { };
        command = pkgs.callPackage ./command.nix { };
      };
      checks.\${system} = pkgs.lib.mapAttrs' (name: pkgs.lib.nameValuePair "package-\${name}") self.packages.\${system}
        // pkgs.lib.mapAttrs' (file: _: pkgs.lib.nameValuePair (builtins.substring 0 4 file) (import ./checks/\${file} pkgs))
          (builtins.readDir ./checks)
        // {
          handed = pkgs.callPackage ./handed.nix { };
          small = pkgs.callPackage ./small.nix { };
          needy = pkgs.writeText "needy" "\${pkgs.callPackage ./needed.nix { }}";
        };
    }`,
    {
      "a.nix": failing("first"),
      "handed.nix": failing("second"),
      "small.nix": '{ runCommand }:\nrunCommand "fifth" { } "exit 1" # <- build-failed\n',
      "needed.nix": failing("third"),
      "described.nix": `{ stdenv }: stdenv.mkDerivation {
        name = "lib" + "b";
        buildPhase = "exit 1";
        meta.description = "B"; # <- build-failed
      }`,
      "command.nix": failing("fourth", "''\n    # wrapIt comes later\n    wrapIt $out # <- build-failed\n  ''", ""),
      "checks/unit.nix": 'pkgs: pkgs.runCommand ("u" + "nit") { } "exit 1" # <- build-failed\n',
    },
  );
  expectMarked((await runStage(machine)).report, files);
});

test.each(usualToolchains)("a build that runs out of time lands on its output, on Nix $version", async (toolchain) => {
  const files = flake(`packages.\${system} = {
    quick = pkgs.hello;
    stuck = pkgs.runCommand "stuck" { } "echo waiting for the database; sleep 60"; # <- build-failed
  };`);
  const inputs = { build: "quick stuck", "nix-config": "max-silent-time = 4" };
  const { report } = await runStage(new Machine({ toolchain }).commit(files), inputs);
  expectMarked(report, files);
  expect(messageOf(report, "build-failed")).toMatch(/\.stuck failed: .*timed out.*waiting for the database$/s);
});

test("an item's log starts with the cause, and Nix's trace is only shown on request", async () => {
  const files = flake(`checks.\${system} = {
    long = pkgs.runCommand "long" { } "seq 50; echo 'FAIL: the sum'; seq 200; exit 1";
    thrown = builtins.addErrorContext "on the way" (throw "no such thing");
  };`);
  const machine = new Machine().commit(files);
  const { report, stderr } = await runStage(machine);
  expect(stageOf(report, "flake-check").items.map(({ log }) => log)).toEqual([
    expect.stringMatching(/^builder failed with exit code 1:\nFAIL: the sum\n.*\n200$/s),
    expect.stringMatching(/^error: no such thing\n {2}at .*flake\.nix:4:/),
  ]);
  expect(stderr).not.toContain("… on the way");
  expect((await runStage(machine, {}, undefined, ["--verbose"])).stderr).toContain("… on the way");
});
