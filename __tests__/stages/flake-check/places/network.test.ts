import { expect, test } from "vitest";
import { flake } from "../../../rig/flakes.js";
import { serve } from "../../../rig/loopback.js";
import { Machine } from "../../../rig/machine.js";
import { system, usualToolchains } from "../../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, runStage } from "../gate.js";

const inputs = { "nix-config": "download-attempts = 1" };
const hash = `"${"0".repeat(52)}"`;
/** Answers with the status that the path starts with. */
const serveStatuses = () => serve(({ url = "" }, response) => response.writeHead(Number(url.slice(1, 4))).end());

test.each(usualToolchains)("a server that fails is one finding with no line, on Nix $version", async (toolchain) => {
  const origin = await serveStatuses();
  const files = flake(`checks.\${system} = let
    fetch = path: import <nix/fetchurl.nix> { url = "${origin}/\${path}"; sha256 = ${hash}; };
  in {
    many = pkgs.writeText "many" (toString (builtins.genList (n: fetch "503-\${toString n}") 12));
    evaluated = import (builtins.fetchTarball { url = "${origin}/502.tar"; sha256 = ${hash}; });
    misspelt = fetch "404"; # <- build-failed
    online = pkgs.runCommand "online" { } "echo '${origin}: Connection refused'; exit 1"; # <- build-failed
  };`);
  const { report, code } = await runStage(new Machine({ toolchain }).commit(files), inputs);

  expectMarked(report, files, [" machine"]);
  expect(code).toBe(1);
  expect(messageOf(report, "machine")).toContain(`from ${new URL(origin).host} (HTTP error 50`);
  expect(messageOf(report, "machine")).toMatch(/code is not at fault.*It blocks (?=.*\.many)(?=.*\.evaluated)/s);
});

test("a download that several stages need is reported once", async () => {
  const origin = await serveStatuses();
  const files = flake(`checks.\${system}.tool = import <nix/fetchurl.nix> { url = "${origin}/503"; sha256 = ${hash}; };
    formatter.\${system} = pkgs.writeShellScriptBin "format" "# \${self.checks.\${system}.tool}";`);
  const { report } = await runStage(new Machine().commit(files), { ...inputs, format: "true" });
  expect(report.findings.map(lineOf)).toEqual([" machine"]);
});

test("with nixpkgs' fetcher, the mirrors decide together whether the network failed", async () => {
  const attempt = (url: string, words: string) => `trying ${url}\ncurl: ${words}\n`;
  const [down, absent] = ["(6) Could not resolve host: x", "(22) The requested URL returned error: 404"];
  const logs = {
    "down.log": attempt("https://user:s3cret@own.example/a", down) + attempt("https://all.example/sha256/0", absent),
    "wrong.log": attempt("https://one.example/a", absent) + attempt("https://two.example/a", down),
  };
  const files = flake(`checks.\${system} = let
    fetch = name: log: pkgs.runCommand name { outputHash = ${hash}; outputHashAlgo = "sha256"; } "cat \${log}; exit 1";
  in {
    down = fetch "down" ./down.log;
    wrong = fetch "wrong" ./wrong.log; # <- build-failed
  };`);
  const { report } = await runStage(new Machine().commit({ ...files, ...logs }));
  expectMarked(report, files, [" machine"]);
  expect(messageOf(report, "machine")).toMatch(/from own\.example \(Could not resolve host\)\..*spelt right/s);
  expect(messageOf(report, "machine")).toContain(`It blocks checks.${system}.down.`);
});
