import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake, nixpkgsFiles } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { stageOf } from "../../rig/reports.js";
import { system, toolchains } from "../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, rows, runStage } from "./gate.js";

const sri = (text: string) => `sha256-${createHash("sha256").update(text).digest("base64")}`;
const bareCheck = async (machine: Machine, args: string[] = []) =>
  (await machine.nix(["flake", "check", ...args])).code;

/** What flake-utils does, as an input whose files have the same names as the user's. */
const utilities = {
  "flake.nix": `{
  inputs.systems = { url = "SYSTEMS"; flake = false; };
  outputs = { self, systems }: {
    lib.fail = what: import ./lib.nix what;
    lib.eachDefaultSystem = f: builtins.foldl' (all: system:
      all // builtins.mapAttrs (kind: set: all.\${kind} or { } // { \${system} = set; }) (f system)) { } (import systems);
  };
}`,
  "lib.nix": `what:\n  throw "the input refuses \${what}"`,
};

function input(machine: Machine, name: string, files: Record<string, string>): string {
  machine.commit(files, join(machine.folder, name));
  return `git+file://${join(machine.folder, name)}`;
}

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("each evaluation error lands on its innermost line", async () => {
    const files = {
      ...flake(`checks.\${system} = {
        good = pkgs.runCommand "good" { } "touch $out";
        thrown = import ./thrown.nix "x";
        alsoThrown = import ./thrown.nix "x";
        aborted = import ./aborted.nix;
        undefined = import ./undefined.nix;
        syntax = import ./syntax.nix;
        asserted = import ./asserted.nix 1;
        missing = pkgs.runCommand "missing" { } ''
          echo é \${pkgs.absent} # <- evaluation
        '';
        number = 3; # <- evaluation
        untracked = import ./untracked.nix; # <- untracked-file
        absent = import ./absent.nix; # <- missing-file
        imported = import (pkgs.writeText "generated.nix" "1"); # <- import-from-derivation
      };
      packages.\${system} = {
        fine = pkgs.hello;
        wrong = throw "no such package"; # <- evaluation
      };`),
      "thrown.nix": `name:\nlet\n  a = 1;\nin\n  throw "cannot use \${name}" # <- evaluation\n`,
      "aborted.nix": `# Not yet.\nabort "unfinished" # <- evaluation\n`,
      "undefined.nix": "{\n  a = nope; # <- evaluation\n}\n",
      "syntax.nix": "{\n  a = 1;\n  b = ; # <- evaluation\n}\n",
      "asserted.nix": "n:\n\nassert n > 1; # <- evaluation\nn\n",
    };
    const machine = new Machine({ toolchain }).commit(files).write({ "untracked.nix": "1" });
    const { report, code } = await runStage(machine, { "nix-config": "allow-import-from-derivation = false" });

    expectMarked(report, files);
    expect([code, await bareCheck(machine)]).toEqual([1, 1]);
    expect(rows(report)).toMatchObject({
      "checks.good": "passed",
      "checks.thrown": "failed",
      "checks.imported": "failed",
      "packages.fine": "evaluated",
      "packages.wrong": "failed",
    });
    const thrown = report.findings.find(({ file }) => file === "thrown.nix")!;
    expect(thrown.message).toMatch(/^cannot use x\n.*(?=.*\.thrown)(?=.*\.alsoThrown)/);
    expect(messageOf(report, "untracked-file")).toContain("git add untracked.nix");
    expect(messageOf(report, "import-from-derivation")).toContain('"nix-config"');
  });

  test("each failed build lands on the line to change, and a failed dependency is reported once", async () => {
    const files = {
      ...flake(`checks.\${system} = let
        dependency = pkgs.runCommand "shared-library" { } "echo cannot link; exit 2";
        between = pkgs.runCommand "between" { } "echo \${dependency} > $out";
      in import ./nix/scripts.nix pkgs // {
        good = pkgs.runCommand "good" { } "touch $out";
        "with.dot and space" = pkgs.runCommand "odd" { } "printf 'bytes \\\\377\\\\n'; exit 3"; # <- build-failed
        blockedA = pkgs.runCommand "a" { } "echo \${between} > $out"; # <- build-failed
        blockedB = pkgs.runCommand "b" { } "echo \${dependency} > $out";
        vm = pkgs.runCommand "vm" { requiredSystemFeatures = [ "kvm" "nixos-test" ]; } "touch $out"; # <- missing-feature
        killed = pkgs.runCommand "killed" { } "kill -KILL $$"; # <- out-of-memory
        compiled = pkgs.runCommand "compiled" { } "cd \${./c}; gcc -fsyntax-only main.c";
        foreign = pkgs.runCommand "foreign" { } "cd \${pkgs.runCommand "theirs" { } "mkdir $out; echo '?' > $out/main.c"}; gcc -fsyntax-only main.c"; # <- build-failed
        diffed = pkgs.runCommand "diffed" { } ''
          cp -r --no-preserve=mode \${self} project && cd project && git init -q && git add .
          sed -i 's/  */ /g' notes.txt
          git --no-pager diff --color --exit-code
        '';
        imported = import (pkgs.runCommand "generated.nix" { } "echo generator broke; exit 1"); # <- build-failed
      } // pkgs.lib.genAttrs [
        "generated" # <- build-failed
      ] (name: pkgs.runCommand name { } "exit 1");`),
      "c/main.c": "int main(void) {\n  return nope; // # <- build-log\n}\n",
      "notes.txt": "one\ntwo\nthree   wide # <- unformatted\nfour\n",
      "nix/read.sh": "echo start\nrm $1 # <- SC2086\n",
      "nix/scripts.nix": `pkgs: {
        twin = pkgs.writeShellApplication { name = "twin"; excludeShellChecks = [ "SC2086" ]; text = ''
          ls $1
        ''; };
        application = pkgs.writeShellApplication {
          name = "deploy";
          runtimeInputs = [ pkgs.coreutils ];
          runtimeEnv.A = "one\\ntwo";
          text = ''
            \${"echo 1\\necho 2\\necho 3"}
            # shellcheck disable=SC2086
            \${pkgs.hello}/bin/hello ''\${2} # <- SC2086
            \${pkgs.hello}/bin/hello ''\${2} # <- SC2086
            ls $1 # <- SC2086
          '';
        };
        read = pkgs.writeShellApplication { name = "read"; text = builtins.readFile ./read.sh; };
        unparsable = pkgs.writeShellApplication { name = "unparsable"; text = ''
          echo start
          fi # <- shell-syntax
        ''; };
      }`,
    };
    const machine = new Machine({ toolchain, nixConf: "system-features = nixos-test\n" }).commit(files);
    const { report, code, stderr } = await runStage(machine);

    // Of the two equal lines, the first is silenced.
    const expected = { ...files, "nix/scripts.nix": files["nix/scripts.nix"].replace(" # <- SC2086", "") };
    expectMarked(report, expected);
    expect(code).toBe(1);
    expect(await bareCheck(machine)).not.toBe(0);
    expect(rows(report)).toMatchObject({
      "checks.good": "passed",
      "checks.twin": "passed",
      'checks."with.dot and space"': "failed",
      "checks.blockedA": "blocked",
      "checks.blockedB": "blocked",
      "checks.vm": "failed",
    });
    const shared = report.findings.filter(({ message }) => message.includes("shared-library"));
    expect(shared.map(({ message }) => message)).toEqual([expect.stringMatching(/cannot link\n.*blockedA.*blockedB/)]);
    expect(messageOf(report, "missing-feature")).toContain("/dev/kvm");
    expect(report.findings.find(({ line, file }) => file === "nix/scripts.nix" && line === 13)?.column).toBe(37);
    expect(report.findings.find(({ rule }) => rule === "unformatted")?.fix?.[0]?.text).toMatch(/^three wide/);
    const odd = stageOf(report, "flake-check").items.find(({ name }) => name.includes("with.dot"));
    expect(odd).toMatchObject({
      log: expect.stringContaining("bytes"),
      derivation: expect.stringMatching(/-odd\.drv$/),
    });
    expect(stderr).toContain("generator broke");
  });

  test("a wrong hash lands on the hash, and its fix makes the check pass", async () => {
    const fetched = (name: string, hash: string) => `${name} = fetch {\n  word = "${name}-text";\n  hash = ${hash}\n};`;
    const stale = createHash("sha256").update("old").digest("hex");
    const files = {
      ...flake(
        `checks.\${system} = let
        fetch = { word, hash }: pkgs.runCommand "source" { outputHash = hash; outputHashAlgo = "sha256"; } "printf \${word} > $out";
      in {
        ${fetched("original", `"${sri("original-text")}";`)}
        ${fetched("pasted", `"${sri("original-text")}"; # <- hash-mismatch`).replace("fetch {", "fetch' {")}
        ${fetched("fake", "pkgs.lib.fakeHash; # <- hash-mismatch")}
        ${fetched("empty", '""; # <- hash-mismatch').replace("fetch {", "fetch'' {")}
        pinned = fetch (builtins.fromJSON (builtins.readFile ./pin.json));
      };`.replace(
          "in {",
          // Fixed outputs with one name and one hash are one store path, so these have names of their own.
          `named = name: { word, hash }: pkgs.runCommand name { outputHash = hash; outputHashAlgo = "sha256"; } "printf \${word} > $out";
        fetch' = named "second"; fetch'' = named "third"; in {`,
        ),
      ),
      "pin.json": `{\n  "word": "pinned-text",\n  "hash": "${stale}"\n}\n`,
    };
    const machine = new Machine({ toolchain }).commit(files);
    const { report } = await runStage(machine);
    expectMarked(report, files, ["pin.json:3 hash-mismatch"]);
    expect(await bareCheck(machine)).not.toBe(0);

    await runStage(machine, {}, undefined, ["--fix"]);
    expect(machine.read("flake.nix")).toContain(`hash = "${sri("fake-text")}";`);
    expect(machine.read("pin.json")).toContain(createHash("sha256").update("pinned-text").digest("hex"));
    expect(await bareCheck(machine)).toBe(0);
  });

  test("an input's files are never blamed, in a subfolder of a shallow clone with its systems overridden", async () => {
    const machine = new Machine({ toolchain });
    const theirSystems = input(machine, "their-systems", { "default.nix": '[ "riscv64-linux" ]' });
    const ourSystems = input(machine, "our-systems", { "default.nix": `[ "${system}" ]` });
    const utils = input(machine, "utils", {
      ...utilities,
      "flake.nix": utilities["flake.nix"].replace("SYSTEMS", theirSystems),
    });
    const files = {
      "flake.nix": "# Another flake.\n{ outputs = _: { }; }\n",
      "lib.nix": "1\n2\n3\n",
      "sub dir/flake.nix": `{
        inputs.systems = { url = "${theirSystems}"; flake = false; };
        inputs.utils = { url = "${utils}"; inputs.systems.follows = "systems"; };
        outputs = { self, utils, systems }: utils.lib.eachDefaultSystem (system:
          let pkgs = import ./nixpkgs { }; in {
            checks.refused = import ./lib.nix utils;
            checks.counted = pkgs.writeText "count" "\${toString (self.revCount or null)}\${toString self.revCount}"; # <- shallow-clone
            checks.red = pkgs.runCommand "red" { } "exit 1"; # <- build-failed
          });
      }`,
      "sub dir/lib.nix": 'utils:\n\n\nutils.lib.fail "this" # <- evaluation\n',
    };
    const origin = join(machine.folder, "origin");
    machine.commit({ ...files, ...nixpkgsFiles("sub dir/nixpkgs") }, origin);
    expect((await machine.nix(["flake", "lock"], { cwd: join(origin, "sub dir") })).code).toBe(0);
    machine.commit({}, origin).git(["clone", "--depth=1", `file://${origin}`, machine.workspace]);

    const { report } = await runStage(machine, {
      "working-directory": "sub dir",
      "flake-args": `--override-input systems ${ourSystems}`,
    });
    expectMarked(report, files);
    expect(messageOf(report, "shallow-clone")).toContain("fetch-depth: 0");
    expect(machine.git(["status", "--porcelain"])).toBe("");
  });

  test("a missing or stale flake.lock is red and is not written", async () => {
    const machine = new Machine({ toolchain });
    const url = input(machine, "data", { file: "" });
    const withInputs = (...names: string[]) => ({
      "flake.nix": `{\n${names.map((name) => `inputs.${name} = { url = "${url}"; flake = false; };\n`).join("")}outputs = _: { }; }`,
    });
    const missing = await runStage(machine.commit(withInputs("first")));
    expect(missing.report.findings.map(lineOf)).toEqual(["flake.nix:2 stale-lock"]);
    expect(messageOf(missing.report, "stale-lock")).toMatch(/flake.lock is missing.*nix flake lock/);
    expect(existsSync(join(machine.workspace, "flake.lock"))).toBe(false);

    await machine.nix(["flake", "lock"]);
    const stale = await runStage(machine.commit(withInputs("first", "second")));
    expect(stale.report.findings.map(lineOf)).toEqual(["flake.nix:3 stale-lock"]);
    expect(messageOf(stale.report, "stale-lock")).toContain('out of date for "second"');
    expect([stale.code, machine.git(["status", "--porcelain"])]).toEqual([1, ""]);
  });

  test("a fault in flake.nix itself has its line, in an oddly named folder and a store that is elsewhere", async () => {
    const machine = new Machine({ toolchain });
    const cwd = join(machine.folder, "a b#?%é");
    const files = { "flake.nix": "{\n  outputs = _: {\n    a = ; # <- evaluation\n  };\n}\n" };
    machine.commit(files, cwd);
    const { report } = await runStage(machine, { "nix-config": `store = ${machine.folder}/store` }, { cwd });
    expectMarked(report, files);
  });

  test("endless recursion lands in the user's file", async () => {
    const files = flake(`checks.\${system}.endless = let f = n: f (n + 1) + 1; in f 0; # <- evaluation`);
    const { report } = await runStage(new Machine({ toolchain }).commit(files));
    expectMarked(report, files);
    expect(messageOf(report, "evaluation")).toContain("stack overflow");
  });
});
