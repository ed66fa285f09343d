import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { builtOn, checks } from "../cache/jobs.js";
import { flake } from "../rig/flakes.js";
import { serve } from "../rig/loopback.js";
import { Machine } from "../rig/machine.js";
import { stageOf } from "../rig/reports.js";
import { system, usualToolchains } from "../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "../stages/flake-check/gate.js";

const sri = (text: string) => `sha256-${createHash("sha256").update(text).digest("base64")}`;

/** A library that 25 others need, and one check on top of those. */
const tower = (patches: string) => ({
  ...flake(`checks.\${system}.top = let
      library = import ./library.nix pkgs;
      users = builtins.genList (n: pkgs.runCommand "user\${toString n}" { inherit library; } "touch $out") 25;
    in pkgs.runCommand "top" { inherit users; } "echo top >>/nix/builds; touch $out";`),
  "library.nix": `pkgs: pkgs.stdenv.mkDerivation {\n  pname = "zlib";\n  version = "1.3"; patches = [ ${patches} ]; installPhase = "echo zlib >>/nix/builds; touch $out"; }`,
});

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("`only-changed` builds what is changed or added, evaluates the rest, and builds all with no base", async () => {
    const machine = new Machine({ toolchain }).commit(
      checks({ same: "touch $out", old: "exit 1", edited: "touch $out" }),
    );
    machine.commit(checks({ same: "touch $out", old: "exit 1", edited: "echo >$out", fresh: "touch $out" }));
    const { report, stderr } = await runStage(machine, { "only-changed": "true", base: "HEAD^" });
    expect([report.result, report.plan, builtOn(machine)]).toEqual(["passed", undefined, ["edited", "fresh"]]);
    expect(rows(report)).toEqual({
      "checks.same": "unchanged",
      "checks.old": "unchanged",
      "checks.edited": "passed",
      "checks.fresh": "passed",
    });
    expect(stderr).toMatch(/Nix will build 2 derivations, and download nothing\.\n.*Ran /s);

    const all = await runStage(machine.write({ "nixgate.toml": 'base = "absent"' }), { "only-changed": "true" });
    expect(rows(all.report)).toMatchObject({ "checks.same": "passed", "checks.old": "failed" });
    expect(stageOf(all.report, "flake-check").note).toMatch(/"only-changed" left nothing out, as there is no base/);
  });

  test("`max-builds` fails before anything is built, and a large bill names its cause", async () => {
    const machine = new Machine({ toolchain })
      .commit(tower(""))
      .commit({ ...tower("./fix.patch"), "fix.patch": "", "README.md": "" });
    const cause =
      "The rebuild starts at zlib 1.3 (changed by library.nix and fix.patch), which 26 other derivations need.";
    const { report } = await runStage(machine, { "max-builds": "26", base: "HEAD^" });
    expect([report.result, rows(report), builtOn(machine)]).toEqual(["failed", { "checks.top": "blocked" }, []]);
    expect(report.findings).toMatchObject([{ rule: "max-builds", file: "library.nix", line: 2 }]);
    expect(messageOf(report, "max-builds")).toContain(
      `Nix would build 27 derivations, and "max-builds" is 26. Nothing was built.\n${cause}`,
    );

    const allowed = await runStage(machine, { "max-builds": "27", plan: "true", base: "HEAD^" });
    expect([allowed.code, builtOn(machine)]).toEqual([0, ["top", "zlib"]]);
    expect(allowed.stderr).toContain("Nix will build 27 derivations");
    expect(allowed.stderr).toContain(cause);
  });

  test("the bill has what will be downloaded, and not what a substituter has whole", async () => {
    const files = flake(`checks.\${system} = let tool = pkgs.runCommand "tool" { } "head -c 3M /dev/urandom >$out"; in {
      whole = pkgs.runCommand "whole" { } "head -c 5M /dev/urandom >$out";
      unit = pkgs.runCommand "unit" { inherit tool; passthru = { inherit tool; }; } "touch $out";
    };`);
    const first = new Machine({ toolchain }).commit(files);
    const cache = `file://${first.folder}/cache?compression=none`;
    expect(
      (await first.nix(["copy", "--to", cache, `.#checks.${system}.whole`, `.#checks.${system}.unit.tool`])).code,
    ).toBe(0);
    const nixConf = `substituters = ${cache}\nrequire-sigs = false\n`;
    const { stderr } = await runStage(new Machine({ toolchain, nixConf }).commit(files), {
      "flake-args": "--option substitute true",
    });
    expect(stderr).toContain("Nix will build 1 derivation, and download 3 MiB in 1 path.");
  });

  test.each(["plan", "only-changed"])(
    "with `%s`, a download that keeps its hash and moves is fetched again",
    async (input) => {
      const requests: string[] = [];
      const url = await serve((request, response) => {
        requests.push(request.url!);
        response.end(request.url!.replace("/mirror", ""));
      });
      const fetching = (moved: string, mirrored: string, mark = "") =>
        flake(`checks.\${system} = let
        fetch = name: path: hash: derivation {
          inherit name; system = "builtin"; builder = "builtin:fetchurl"; url = "${url}\${path}"; outputHashMode = "flat"; outputHash = hash;
        };
        using = source: pkgs.runCommand "unit" { inherit source; } "touch $out";
      in {
        moved = using (fetch "moved" "${moved}"
          "${sri("/v1")}");${mark}
        mirrored = using (fetch "mirrored" "${mirrored}" "${sri("/same")}");
        steady = using (fetch "steady" "/steady" "${sri("/steady")}");
      };`);
      const machine = new Machine({ toolchain }).commit(fetching("/v1", "/same"));
      expect((await runStage(machine)).code).toBe(0);
      const files = fetching("/v2", "/mirror/same", " # <- hash-mismatch");
      requests.length = 0;
      const { report } = await runStage(machine.commit(files), { [input]: "true", base: "HEAD^" });
      expectMarked(report, files);
      expect(report.findings[0]!.fix![0]!.text).toContain(sri("/v2"));
      expect(requests.sort()).toEqual(["/mirror/same", "/v2"]);
      expect(rows(report)).toMatchObject({ "checks.moved": "blocked", "checks.mirrored": "cached" });
    },
  );

  test("vendored dependencies are made again when their own files change, from a substituter's copy too", async () => {
    const files = (list: string, mark = "") => ({
      ...flake(`checks.\${system}.app = pkgs.runCommand "app" {
        vendor = pkgs.runCommand "vendor" {
          src = ./deps;
          outputHash = "${sri("left-pad")}";${mark}
        } "cat $src/list >$out";
      } "touch $out";`),
      "deps/list": list,
    });
    const first = new Machine({ toolchain }).commit(files("left-pad"));
    const cache = `file://${first.folder}/cache`;
    expect((await first.nix(["copy", "--to", cache, `.#checks.${system}.app.vendor`])).code).toBe(0);
    const changed = files("right-pad", " # <- hash-mismatch");
    const machine = new Machine({ toolchain, nixConf: `substituters = ${cache}\n` })
      .commit(files("left-pad"))
      .commit(changed);
    const inputs = { plan: "true", base: "HEAD^", "flake-args": "--option substitute true" };
    expectMarked((await runStage(machine, inputs)).report, changed);
  });
});

test("a download is fetched again also where its output was renamed", async () => {
  const url = await serve((request, response) => response.end(request.url));
  const files = (version: string, mark = "") =>
    flake(`checks.\${system}.app_${version} = derivation {
      name = "source"; system = "builtin"; builder = "builtin:fetchurl"; url = "${url}/${version}"; outputHashMode = "flat";
      outputHash = "${sri("/1")}";${mark}
    };`);
  const machine = new Machine().commit(files("1"));
  expect((await runStage(machine)).code).toBe(0);
  const renamed = files("2", " # <- hash-mismatch");
  expectMarked((await runStage(machine.commit(renamed), { plan: "true", base: "HEAD^" })).report, renamed);
});

test("a download whose new address does not answer is said to be unchecked, and is not red", async () => {
  const url = await serve((request, response) => response.writeHead(request.url === "/old" ? 200 : 404).end("source"));
  const files = (path: string) =>
    flake(`checks.\${system}.app = derivation { name = "source"; system = "builtin"; builder = "builtin:fetchurl";
      url = "${url}${path}"; outputHashMode = "flat"; outputHash = "${sri("source")}"; };`);
  const machine = new Machine().commit(files("/old"));
  await runStage(machine);
  const { report } = await runStage(machine.commit(files("/gone")), { plan: "true", base: "HEAD^" });
  expect([report.result, report.plan!.outputs[0]!.downloads]).toEqual(["passed", ["source"]]);
  expect(stageOf(report, "flake-check").unchecked!.join()).toMatch(/The hash of source.*could not be fetched/);
});

test("a lock update fetches none of an input's own downloads again", async () => {
  const requests: string[] = [];
  const url = await serve((request, response) => response.end(String(requests.push(request.url!) && "source")));
  const machine = new Machine().commit();
  const input = `${machine.folder}/input`;
  const update = async (path: string) => {
    const download = `derivation { name = "source"; system = "builtin"; builder = "builtin:fetchurl"; url = "${url}${path}"; outputHashMode = "flat"; outputHash = "${sri("source")}"; }`;
    machine.commit({ "default.nix": download }, input);
    const outputs = `{ input, ... }: { checks.${system}.source = import input; }`;
    machine.commit({
      "flake.nix": `{ inputs.input = { url = "git+file://${input}"; flake = false; }; outputs = ${outputs}; }`,
    });
    await machine.nix(["flake", "update"]);
    return runStage(machine.commit(), { plan: "true", base: "HEAD~2" });
  };
  await update("/old");
  const { report } = await update("/new");
  expect([report.result, report.plan!.inputs.length, requests]).toEqual(["passed", 1, ["/old"]]);
});
