import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { renderPlan } from "../../src/output/plan/terminal.js";
import type { Report } from "../../src/report/report.js";
import { hosted } from "../github/scenes.js";
import { CacheService } from "../rig/cache-service.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { type Files, Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { system, toolchains, usualToolchains } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";
import { fleet, outputOf } from "./fleet.js";
import { MadeUpCache } from "./made-up-cache.js";

/** A package set with overlays, as an input has it. Its compiler is built by another, and zlib has two outputs. */
const upstream = (release: string) => ({
  ...nixpkgsFiles("."),
  "set.nix": `system: overlay: let
    plain = import ./. { inherit system; };
    make = attrs: plain.stdenv.mkDerivation attrs // { overrideAttrs = more: make (attrs // more); };
    package = pname: version: more: make ({ inherit pname version; nativeBuildInputs = [ self.gcc ]; } // more);
    old = plain // {
      bootstrap = make { pname = "bootstrap"; version = "1"; release = "${release}"; };
      gcc = make { pname = "gcc"; version = "15.${release}"; nativeBuildInputs = [ self.bootstrap ]; };
      zlib = package "zlib" "1.3" { outputs = [ "out" "dev" ]; };
      curl = package "curl" "8.${release}" { buildInputs = [ self.zlib.dev ]; };
      htop = package "htop" "3.4" { };
      unfree = package "unfree" "2" { };
      browser = package "browser" "150" { buildInputs = [ self.curl ]; requiredSystemFeatures = [ "big-parallel" ]; };
      kernel = patches: package "linux" "6.18.2" { inherit patches; };
    };
    self = old // overlay self old;
  in self`,
});

const host = (packages: string, more = "") => `pkgs: {
  environment.systemPackages = with pkgs; [ ${packages} ];
  ${more}
}\n`;
const flake = (input: string) => `{
  inputs.nixpkgs = { url = "git+file://${input}"; flake = false; };
  outputs = { self, nixpkgs }: let
    host = system: file: let
      given = import file pkgs;
      pkgs = import "\${nixpkgs}/set.nix" system (builtins.head (given.nixpkgs.overlays or [ (_: _: { }) ]));
      kernel = pkgs.kernel (given.boot.kernelPatches or [ ]);
      parts = given.environment.systemPackages ++ [ kernel (pkgs.writeText "motd" (given.motd or "")) ];
    in { config = {
      nix = given.nix or { };
      boot.kernelPackages = { inherit kernel; };
      system.build.toplevel = pkgs.runCommandLocal "nixos-system-25.05" { inherit parts; } "";
    }; };
  in { nixosConfigurations = {
    web = host "${system}" ./web.nix;
    desk = host "aarch64-darwin" ./desk.nix;
    db = host "aarch64-linux" ./db.nix;
  }; };
}`;
const own = (version: string) =>
  `(pkgs.stdenv.mkDerivation { pname = "defined"; version = "${version}"; }) (pkgs.stdenv.mkDerivation { name = "copied" + "-1"; src = ./tool; })`;
const base = {
  "web.nix": host(`curl unfree ${own("1")}`),
  "desk.nix": host("browser htop"),
  "db.nix": host("htop"),
  "tool/main.c": "one",
};
const planOnly = { plan: "true", "flake-check": "false", base: "HEAD^" };

async function scene(machine = new Machine()) {
  const input = join(machine.folder, "nixpkgs");
  const lock = async (release: string) => {
    machine.commit(upstream(release), input);
    expect(await machine.nix(["flake", "update"])).toMatchObject({ code: 0 });
    machine.commit();
  };
  machine.commit({ "flake.nix": flake(input), ...base });
  await lock("1");
  const cache = await MadeUpCache.start(machine);
  const roots = async () => {
    const apply = "hosts: map (host: host.config.system.build.toplevel.drvPath) (builtins.attrValues hosts)";
    return JSON.parse((await machine.nix(["eval", "--json", ".#nixosConfigurations", "--apply", apply])).stdout);
  };
  cache.add(await roots(), (name) => name === "unfree-2");
  const plan = async (substituters = cache.url, more: Record<string, string> = {}, config = "") => {
    cache.asked = [];
    const env = { NIX_CONFIG: `substituters = ${substituters}\n${config}` };
    return (await runStage(machine, { ...planOnly, ...more }, { env })).report;
  };
  return { machine, cache, lock, roots, plan };
}

const compiles = (report: Report, name: string) =>
  outputOf(report, name).compiles?.map((each) => `${each.name} ${each.input ?? `${each.file}:${each.line}`}`);
const risks = ({ plan }: Report) => plan!.risks.map(({ kind, message }) => `${kind}: ${message}`);

async function expectAsNix(cache: MadeUpCache, report: Report) {
  for (const output of report.plan!.outputs.filter(({ change }) => change === "changed")) {
    const { built, downloadBytes } = await cache.addedBy(output);
    const packages = built.flatMap(({ name }) => (/^(?:motd|nixos-system)/.test(name) ? [] : name));
    expect([output.compiles?.map(({ name, version }) => `${name}-${version}`).sort(), output.downloadBytes]).toEqual([
      packages.sort(),
      downloadBytes,
    ]);
  }
}

test.each(usualToolchains)("each host's builds are Nix's own, with their lines, on Nix $version", async (toolchain) => {
  const { machine, cache, plan } = await scene(new Machine({ toolchain }));
  const overlay = "nixpkgs.overlays = [ (_: old: {\nzlib = old.zlib.overrideAttrs { patched = true; };\n}) ];";
  machine.commit({
    "web.nix": host(`curl unfree htop ${own("2")}`, 'motd = "hello";'),
    "desk.nix": host("browser htop", `${overlay}\nboot.kernelPatches = [ "desk" ];`),
    "db.nix": host("htop", 'motd = "hello";\nboot.kernelPatches = [ "db" ];'),
    "tool/main.c": "two",
  });
  const report = await plan();
  expect(cache.asked).toEqual([...new Set(cache.asked)]);
  expect(["web", "desk", "db"].map((name) => compiles(report, name))).toEqual([
    ["defined web.nix:2", "copied tool/main.c:1", "htop web.nix:2"],
    ["browser desk.nix:4", "linux desk.nix:6", "zlib desk.nix:4", "curl desk.nix:4"],
    ["linux db.nix:4"],
  ]);
  const text = renderPlan(report.plan!, (_, plain) => plain);
  expect(text).toContain(`3 risks on 2 of 3 hosts
  compile db: builds linux 6.18.2, which no cache has (db.nix:4)
  compile desk: builds browser 150, zlib 1.3 and curl 8.1, which no cache has (desk.nix:4)
  compile desk: builds linux 6.18.2, which no cache has (desk.nix:6)
`);
  expect(text).toMatch(/\nweb\n {2}builds defined 2 and htop 3.4, which no cache has \(web.nix:2\)\n/);
  expect(text).toMatch(/\ndb: downloads [\d.]+ KiB\n/);
  await expectAsNix(cache, report);
});

test("an update is routine once the cache has it, and a risk while it is ahead", async () => {
  const { cache, lock, roots, plan } = await scene();
  await lock("2");
  cache.add(await roots(), (name) => /^(?:unfree|curl|defined|copied)/.test(name));
  const ahead = await plan();
  expect(ahead.plan!.risks).toMatchObject([
    { kind: "compile", message: "builds browser 150 and curl 8.2, which no cache has", file: "flake.lock" },
    { kind: "compile", message: "builds curl 8.2, which no cache has", outputs: ["nixosConfigurations.web"] },
  ]);
  await expectAsNix(cache, ahead);

  cache.add(await roots(), (name) => name === "unfree-2");
  const cached = await plan();
  expect([risks(cached), compiles(cached, "web"), compiles(cached, "desk")]).toEqual([[], ["unfree nixpkgs"], []]);
  await expectAsNix(cache, cached);
});

const patched = { "db.nix": host("htop", 'boot.kernelPatches = [ "db" ];') };

test("a cache that fails makes the answer unknown, and with none it is not asked", async () => {
  const { machine, cache, plan } = await scene();
  machine.commit(patched);
  cache.intercept = (request, response) => request.url!.endsWith(".narinfo") && response.writeHead(503).end();
  const failing = await plan(cache.url.replace("//", "//me:hunter2@"));
  expect([risks(failing), outputOf(failing, "db").compiles]).toEqual([
    [`unknown: what must be built is unknown, as ${cache.url} cannot be asked: HTTP 503`],
    undefined,
  ]);
  for (const report of [await plan(""), await plan(cache.url, {}, "substitute = false")])
    expect([risks(report), report.plan!.notes, outputOf(report, "db").compiles]).toEqual([[], [], undefined]);
});

test("a host's own caches are asked only under flake-caches", async () => {
  const { machine, cache, roots, plan } = await scene();
  const second = await MadeUpCache.start(machine);
  const settings = `nix.settings.substituters = [ "${second.url}/" ];`;
  machine.commit({ "db.nix": host("htop", settings) });
  machine.commit({ "db.nix": host("htop", `${settings}\nboot.kernelPatches = [ "db" ];`) });
  second.add(await roots());
  const without = await plan();
  expect([compiles(without, "db"), second.asked]).toEqual([["linux db.nix:4"], []]);
  expect(without.plan!.notes).toEqual([
    expect.stringMatching(`own caches \\(${second.url}\\) were left out.*flake-caches`),
  ]);
  const asked = await plan(cache.url, { "flake-caches": "true", "plan-text": "false" });
  expect([compiles(asked, "db"), risks(asked), asked.plan!.notes.join()]).toEqual([
    [],
    [],
    expect.not.stringContaining("caches"),
  ]);
});

test("a cache behind a password, with packed records, is asked as Nix asks it", async () => {
  const { machine, cache, plan } = await scene();
  machine.commit(patched).write({ netrc: "machine 127.0.0.1 login me password hunter2\n" }, machine.folder);
  cache.intercept = ({ headers, url }, response) => {
    const text = cache.fileAt(url!.slice(1));
    if (headers.authorization !== `Basic ${btoa("me:hunter2")}`) return response.writeHead(403).end();
    return text && response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(text));
  };
  expect(risks(await plan())).toEqual([expect.stringMatching(/^unknown: .* refuses to show it$/)]);
  const report = await plan(cache.url, {}, `netrc-file = ${machine.folder}/netrc`);
  expect(risks(report)).toEqual(["compile: builds linux 6.18.2, which no cache has"]);
});

const buildable = (version: string): Files => fleet({ web: `kernel = "${version}";` });
const top = ".#nixosConfigurations.web.config.system.build.toplevel";

test.each(toolchains)("a store that only Nix can read is asked through Nix $version", async (toolchain) => {
  const machine = new Machine({ toolchain }).commit(buildable("6.1"));
  const other = join(machine.folder, "other");
  expect(await machine.nix(["build", "--no-link", top])).toMatchObject({ code: 0 });
  const { stdout } = await machine.run(["bash", "-c", "ls -d /nix/store/*-{cc-1,linux-6.1}"]);
  await machine.nix(["copy", "--no-check-sigs", "--to", other, ...stdout.trim().split("\n")]);
  machine.commit(buildable("6.1.1"));
  const { report } = await runStage(machine, planOnly, { env: { NIX_CONFIG: `substituters = local?root=${other}` } });
  expect([risks(report), outputOf(report, "web").compiles]).toMatchObject([
    ["compile: builds linux 6.1.1, which no cache has"],
    [{ name: "linux" }],
  ]);
});

test("neither the runner's store nor nixgate's own cache counts, and a saved base has no answers", async () => {
  const [{ machine, repository }, service] = [await hosted(), await CacheService.start()];
  const cache = await MadeUpCache.start(machine);
  const inputs = {
    ...only("flake-check"),
    plan: "true",
    cache: "true",
    build: top.slice(2),
    "nix-config": `substituters = ${cache.url}`,
  };
  const serverUrl = repository.serverUrl.replace("127.0.0.1", "github.localhost");
  const env = { ...service.env, GITHUB_SERVER_URL: serverUrl, RUNNER_DEBUG: "1" };
  repository.commit("main", buildable("6.1"));
  const push = repository.push("main", {}, { env });
  const { report: first } = await push.action(inputs);
  await push.finish();
  expect(first.result).toBe("passed");

  repository.commit("topic", buildable("6.1.1"));
  const run = async () => {
    const job = repository.pullRequest("topic", { env });
    const { report, log } = await job.action(inputs);
    await job.finish();
    expect(log).toContain("The cache has the base");
    return report;
  };
  const uncached = await run();
  expect([risks(uncached), compiles(uncached, "web")]).toEqual([[], ["linux flake.nix:2"]]);
  expect(outputOf(uncached, "web").downloadBytes).toBe(0);
  cache.add([outputOf(uncached, "web").baseDerivation!], (name) => name.startsWith("nixos-system"));
  expect(risks(await run())).toEqual(["compile: builds linux 6.1.1, which no cache has"]);
});
