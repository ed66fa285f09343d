import { describe, expect, test } from "vitest";
import type { Report } from "../../../../src/report/report.js";
import { Machine } from "../../../rig/machine.js";
import { system, toolchains } from "../../../rig/toolchains.js";
import { expectMarked, runStage } from "../gate.js";
import { commitWithNixpkgs } from "./nixpkgs.js";

const inFile = ({ findings }: Report, file: string) => findings.find((finding) => finding.file === file)!;
const hosts = (modules: Record<string, string>) =>
  Object.entries(modules)
    .map(([name, list]) => `nixosConfigurations.${name} = nixosSystem { modules = [ ${list} ]; };`)
    .join("\n");

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("a mistake in a module lands on its binding, once for all hosts", async () => {
    const machine = new Machine({ toolchain });
    const modules = {
      typo: "./common",
      sameTypo: "./common",
      type: "./type.nix",
      conflict: "./port-a.nix ./port-b.nix",
      asserted: "./asserted.nix",
      stray: "./stray.nix",
      home: "./home.nix",
      unfree: "./unfree.nix",
      lost: "./lost.nix",
      nobody: "./nobody.nix",
      folder: "./folder.nix",
      inline: '{ web.port = 1; }\n{ web.hots = "a"; } # <- evaluation\n',
    };
    const files = await commitWithNixpkgs(machine, `{ checks.\${system}.fine = pkgs.hello; ${hosts(modules)} }`, {
      "common/default.nix": '{\n  web.host = "a";\n  web.prot = 81; # <- evaluation\n}\n',
      "type.nix": `{ lib, ... }: {
        config = lib.mkMerge [
          (lib.mkIf false { web.sites."a".tls = true; })
          (lib.mkIf true { web = { sites = {
            b.tls = true;
            "a" = {
              tls = "yes"; # <- evaluation
            };
          }; }; })
        ];
      }`,
      "port-a.nix": "{\n  web.port = 80; # <- evaluation\n}\n",
      "port-b.nix": "{\n  web = {\n    port = 81; # <- evaluation\n  };\n}\n",
      "asserted.nix": `{
        sound.enable = true; # <- evaluation
        assertions = [ {
          assertion = false;
          message = "\${"web"} needs a certificate"; # <- evaluation
        } ];
      }`,
      "stray.nix": '{\n  config.web.host = "a";\n  web.port = 1; # <- evaluation\n}\n',
      "home.nix": "{\n  home-manager.users.alice = import ./alice.nix;\n}\n",
      "alice.nix": "_: {\n  programs.git.enabled = true; # <- evaluation\n}\n",
      "unfree.nix": "{ pkgs, ... }: {\n  packages = with pkgs; [\n    terraform # <- evaluation\n  ];\n}\n",
      "nobody.nix": "{ user, ... }: # <- evaluation\n{\n  web.host = user;\n}\n",
      "folder.nix": "{\n  imports = [\n    ./disks/root.nix # <- missing-file\n  ];\n}\n",
      "lost.nix": "{\n  imports = [\n    ./hardware.nix # <- missing-file\n  ];\n}\n",
    });
    const { report, code } = await runStage(machine, {}, undefined, ["--fix"]);

    expectMarked(report, files);
    expect(code).toBe(1);
    const typo = inFile(report, "common/default.nix");
    expect(typo.message).toMatch(/- In `common': 81\n.*It breaks (?=.*\.typo)(?=.*\.sameTypo)/s);
    expect(typo.suggestion).toEqual([{ line: 3, column: 7, endLine: 3, endColumn: 11, text: "port" }]);
    expect(machine.git(["status", "--porcelain"])).toBe("");
    const quoted = report.findings.filter(({ file }) => file !== "unfree.nix").map(({ message }) => message);
    expect(quoted.join("\n")).not.toMatch(/\/nix\/store|\/workspace/);
  });

  test("a mistake in perSystem lands on its binding, and not on a healthy check", async () => {
    const machine = new Machine({ toolchain });
    const files = await commitWithNixpkgs(
      machine,
      "mkFlake { imports = [ ./nix/shell.nix ]; perSystem = _: { checks.fine = pkgs.hello; }; }",
      { "nix/shell.nix": "{\n  perSystem = { pkgs, ... }: {\n    devShell = { }; # <- evaluation\n  };\n}\n" },
    );
    const { report } = await runStage(machine);
    expectMarked(report, files);
    expect(report.findings[0]?.suggestion?.map(({ text }) => text)).toEqual(["devShells"]);
  });

  test("a package that cannot be had lands where it is defined or asked for", async () => {
    const machine = new Machine({ toolchain });
    const refused = (meta: string) =>
      `{ stdenv }:\nstdenv.mkDerivation {\n  name = "own-1"; # <- evaluation\n  meta.${meta};\n}\n`;
    const files = await commitWithNixpkgs(
      machine,
      `{
        packages.\${system} = {
          lacking = pkgs.callPackage ./lacking.nix { };
          unfree = pkgs.callPackage ./unfree.nix { };
          broken = pkgs.callPackage ./broken.nix { };
          insecure = pkgs.callPackage ./insecure.nix { };
          surplus = pkgs.callPackage ./plain.nix {
            withGui = true; # <- evaluation
          };
        };
        checks.\${system}.again = self.packages.\${system}.broken;
        devShells.\${system} = {
          one = pkgs.mkShell { packages = [
            pkgs.hello
            pkgs.terraform # <- evaluation
          ]; };
          other = pkgs.mkShell { packages = with pkgs; [
            terraform # <- evaluation
          ]; };
          removed = import ./shell.nix pkgs;
          twice = pkgs.mkShell { # <- evaluation
            packages = if system == "" then [ pkgs.exa ]
              else [ pkgs.exa ];
          };
        };
      }`,
      {
        "lacking.nix": "{ stdenv\n, hello\n, libfoo # <- evaluation\n}: hello\n",
        "unfree.nix": refused("license.free = false"),
        "broken.nix": refused("broken = true"),
        "insecure.nix": refused('knownVulnerabilities = [ "CVE-1" ]'),
        "plain.nix": "{ hello }: hello\n",
        "shell.nix": "pkgs: pkgs.mkShell {\n  packages = with pkgs; [\n    exa # <- evaluation\n  ];\n}\n",
      },
    );
    const { report } = await runStage(machine);

    expectMarked(report, files);
    expect(inFile(report, "unfree.nix").message.split("\n")).toEqual([
      "Package ‘own-1’ in unfree.nix:3 has an unfree license (‘unfree’), refusing to evaluate.",
      "To use it anyway, take it from: import nixpkgs { inherit system; config.allowUnfree = true; }",
      expect.stringMatching(/^It breaks packages.*unfree\.$/),
    ]);
    expect(inFile(report, "insecure.nix").message).toContain('config.permittedInsecurePackages = [ "own-1" ];');
    expect(inFile(report, "broken.nix").message).toMatch(/config.allowBroken.*\n(?=.*\.broken)(?=.*\.again)/);
  });

  test("a package that fails before it has a name is one finding, and not also on what needs it", async () => {
    const machine = new Machine({ toolchain });
    const files = await commitWithNixpkgs(
      machine,
      `{
        packages.\${system}.tool = pkgs.callPackage ./tool.nix { stdenv = namelessStdenv; };
        checks.\${system}.smoke = pkgs.runCommand "smoke" { buildInputs = [ self.packages.\${system}.tool ]; } "";
      }`,
      { "tool.nix": '{ stdenv }:\nstdenv.mkDerivation { # <- evaluation\n  pname = "tool";\n}\n' },
    );
    const { report } = await runStage(machine);
    expectMarked(report, files);
    expect(report.findings[0]?.message).toMatch(/"pname" and "version".\n(?=.*\.tool)(?=.*\.smoke)/);
  });

  test("a missing semicolon lands on the line that lacks it, once for all stages", async () => {
    const files = {
      "flake.nix": `{ outputs = _: { checks.${system}.a = import ./a.nix; }; }`,
      "a.nix": '{\n  color = "#fff" # <- evaluation\n\n  # In points.\n  font.size = 1;\n}\n',
    };
    const { report } = await runStage(new Machine({ toolchain }).commit(files), { lint: "true" });
    expectMarked(report, files);
    expect(report.findings[0]?.suggestion).toEqual([{ line: 2, column: 17, endLine: 2, endColumn: 17, text: ";" }]);
  });

  test("warnings are advisory findings, each once, and traces stay in the log", async () => {
    const machine = new Machine({ toolchain });
    const files = await commitWithNixpkgs(
      machine,
      `let soon = name: pkgs.lib.warn "this check is going away" pkgs.hello; in { # <- evaluation-warning
        ${hosts({ a: "./old.nix", b: "./old.nix" })}
        nixosModuls = { }; # <- evaluation-warning
        checks.\${system} = { a = soon "a"; b = soon "b"; traced = builtins.trace "just looking" pkgs.hello; };
        packages.\${system} = {
          old = pkgs.hello-classic; # <- evaluation-warning
          unplaced = pkgs.lib.warn (toString 12345) pkgs.hello;
        };
      }`,
      { "old.nix": '{\n  web.host = "a";\n  opengl.enable = true; # <- evaluation-warning\n}\n' },
    );
    const { report, code, stderr } = await runStage(machine.write({ "old.nix": `${files["old.nix"]}\n` }));

    expectMarked(report, files, [" evaluation-warning"]);
    expect(report.findings.filter(({ level, advisory }) => level !== "warning" || !advisory)).toEqual([]);
    expect(inFile(report, "old.nix").message).toBe(
      "The option `opengl.enable' defined in `old.nix' has been renamed to `graphics.enable'.",
    );
    expect([code, report.result]).toEqual([0, "passed"]);
    expect(stderr).toContain("just looking");
  });
});
