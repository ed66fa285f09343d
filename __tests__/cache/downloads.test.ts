import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { serve } from "../rig/loopback.js";
import { systemBin } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { usualToolchains } from "../rig/toolchains.js";
import { build, expectGreen, type RunOptions, runJob } from "./jobs.js";

const hash = `sha256-${createHash("sha256").update("one").digest("base64")}`;
const fetchScript = "import sys, urllib.request as r; r.urlretrieve(sys.argv[1], sys.argv[2])";

/** A host on which /v1 and /mirror hold "one", and /v2 holds something else. */
async function setUp(options: RunOptions = {}, readerAttributes = "") {
  const service = await CacheService.start();
  const host = await serve(({ url }, response) => response.end(url === "/v2" ? "two" : "one"));
  const files = (path: string, curl: string) =>
    flake(`checks.\${system} = let
      make = run: name: more: script: run name more "echo \${name} >>/nix/builds || true; \${script}";
      curl = pkgs.writeShellScriptBin "curl" ''python3 -c '${fetchScript}' "$@" # ${curl}'';
      download = make pkgs.runCommand "download" {
        url = "${host}/${path}";
        outputHash = "${hash}";
        nativeBuildInputs = [ curl ];
      } "curl $url $out";
    in rec {
      reader = make pkgs.runCommand "reader" { ${readerAttributes} } "cat \${download} >$out";
      indirect = make pkgs.runCommand "indirect" { } "cat \${reader} >$out";
      local = make pkgs.runCommandLocal "local" { } "cat \${download} >$out";
      other = make pkgs.runCommand "other" { } "touch $out";
    };`);
  return (path: string, curl = "8.0", more: RunOptions = {}) =>
    runJob(service, files(path, curl), { ...options, ...more });
}

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("a new URL with the old hash fails as it does without the cache, and a new curl fetches nothing", async () => {
    const run = await setUp({ machine: { toolchain } });
    expectGreen(await run("v1"));

    const newCurl = await run("v1", "8.1");
    expectGreen(newCurl);
    expect(newCurl.built).toEqual(toolchain.atLeast("2.19") ? [] : ["local"]);

    const stale = await run("v2", "8.1", { later: build("local") });
    expect([stale.main.code, stale.later!.code === 0, stale.built], stale.main.log).toEqual([
      1,
      false,
      ["download", "download"],
    ]);
    expect(stale.main.report.findings).toMatchObject([{ rule: "hash-mismatch", file: "flake.nix" }]);
    const passed = stale.main.report.stages.flatMap(({ items }) => items).filter(({ status }) => status === "cached");
    expect(passed.map(({ name }) => name)).toEqual([expect.stringMatching(/other$/)]);
    expect(stale.main.report.cache!.note).toMatch(/^left \d cached paths unused, to check a changed download/);
  });
});

test("a move to a mirror is fetched once, and then both addresses are known", async () => {
  const run = await setUp();
  await run("v1");
  const moved = await run("mirror");
  expectGreen(moved);
  expect([moved.built, moved.post.log]).toEqual([
    ["download", "indirect", "local", "reader"],
    expect.stringContaining("0 new"),
  ]);
  expect([(await run("mirror")).built, (await run("v1")).built]).toEqual([[], []]);
});

test("a later step's Nix is held to the same", async () => {
  const run = await setUp({ inputs: only(), later: build("indirect") });
  expect((await run("v1")).later!.code).toBe(0);
  expect((await run("v2")).later!.stderr).toContain("hash mismatch");
});

test("so is a store that is elsewhere than its paths say", async () => {
  // Nix builds in such a store only with a sandbox, which here needs the machine's programs.
  // Never give it /etc: for a download, Nix writes /etc/hosts and /etc/resolv.conf, and would empty the real ones.
  const sandbox = `sandbox = true\nsandbox-paths = /usr /bin /lib /lib64? ${systemBin}`;
  const run = await setUp({ inputs: { "nix-config": `store = /nix/elsewhere\n${sandbox}`, checks: "reader" } });
  const first = await run("v1");
  expect([first.main.code, first.saved], first.main.log).toEqual([0, true]);
  expect((await run("v2")).main.report.findings).toMatchObject([{ rule: "hash-mismatch" }]);
});

test("so is a content-addressed derivation", async () => {
  const inputs = { "nix-config": "extra-experimental-features = ca-derivations", checks: "indirect" };
  const run = await setUp(
    { inputs },
    '__contentAddressed = true; outputHashMode = "recursive"; outputHashAlgo = "sha256";',
  );
  expectGreen(await run("v1"));
  expect((await run("v1", "8.1")).built).toEqual([]);
  expect((await run("v2")).main.report.findings).toMatchObject([{ rule: "hash-mismatch" }]);
});
