import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { system, usualToolchains } from "../rig/toolchains.js";
import { checks, expectGreen, noise, runJob } from "./jobs.js";

// Commit 1371375 wrote entry.tar.zst under this key and version. Users have such entries, so none of it may change.
const fixture = join(import.meta.dirname, "fixtures/format-1");
const key = `nixgate-v1-${system}-gate-c974e17b8e7321ce-9922596f875fcab1`;
const version = "f84be8690213f455865ed841ae267c458e4c649f435231f69bb613efd9003bea";
const files = { "flake.nix": fs.readFileSync(join(fixture, "flake.nix")) };
const library = "/nix/store/h1yx7swh5qsnpx4dadxbk9gnr8cwjp0i-library";
const contents = {
  [library]: "library",
  "/nix/store/3inz5ylkcxkbqq3a0dlmdm5lyzppmcv1-library-doc": "manual",
  "/nix/store/fj5xmxzbn30h4nlcywsvsy58jj3k81ps-local": "same",
  "/nix/store/8107x05i0qhamwv8iv5vvyc2zad8lx66-program": `uses ${library}`,
  "/nix/store/3g2hh4p90002ig160nqnvb5l9n62v9zz-twin": "same",
};
const names = ["library", "library-doc", "local", "program", "twin"];
const paths = Object.keys(contents).join(" ");
const readAll = `nix-store --realise ${paths} >/dev/null; cat ${paths}`;

async function withFixture(): Promise<CacheService> {
  const service = await CacheService.start();
  service.add(key, version, join(fixture, "entry.tar.zst"));
  return service;
}

function findingsIn(service: CacheService): [string, string][] {
  const { rows } = JSON.parse(fs.readFileSync(join(service.unpack(), "findings.json"), "utf8"));
  return Object.entries<any>(rows).map(([hash, { value }]) => [hash, value]);
}

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("an entry of format 1 opens whole, and is carried into the present format", async () => {
    const service = await withFixture();
    const findings = findingsIn(service);
    expect(findings).toEqual([[expect.any(String), expect.stringContaining('"code":2086')]]);
    const run = async () => {
      const ran = await runJob(service, files, { machine: { toolchain }, later: readAll });
      expectGreen(ran);
      expect([ran.built, ran.later!.stdout], ran.later!.stderr).toEqual([
        [],
        `${Object.values(contents).join("\n")}\n`,
      ]);
      return ran;
    };
    expect((await run()).main.report.cache).toMatchObject({ status: "hit", key, built: 0 });
    expect([service.pathNames(), findingsIn(service)]).toEqual([names, findings]);

    service.evict(service.entries[0]!);
    expect((await run()).saved).toBe(false);
  });
});

test("what the job did not use is carried too, however old the entry is", async () => {
  const service = await withFixture();
  const findings = findingsIn(service);
  await runJob(service, { README: "" }, { inputs: { "flake-check": "false" }, daysLater: 400 });
  expect([service.pathNames(), findingsIn(service)]).toEqual([names, findings]);
});

test("it is carried whole or not at all", async () => {
  const service = await withFixture();
  const uploads = () => service.calls.filter((call) => call === "upload").length;
  service.intercept = (call, response) => call === "upload" && uploads() === 2 && response.writeHead(403).end();
  const { post } = await runJob(service, checks({ large: noise(100) }));
  expect([post.annotations, service.indexes]).toMatchObject([[{ level: "warning" }], [{ key }]]);
});

test("its damaged records and NARs are built again, and the rest is reused", async () => {
  const service = await withFixture();
  service.alter((folder) => {
    const record = (name: string) => join(folder, `${new RegExp(`(\\w{32})-${name}( |$)`).exec(paths)![1]}.narinfo`);
    const nar = (name: string) => join(folder, /^URL: (.*)$/m.exec(fs.readFileSync(record(name), "utf8"))![1]!);
    fs.writeFileSync(record("local"), "StorePath: nonsense\n");
    fs.writeFileSync(nar("program"), Buffer.alloc(fs.statSync(nar("program")).size, "noise"));
    fs.truncateSync(nar("twin"), 20);
    for (const name of ["paths.json", "findings.json", "nix-cache-info"]) fs.writeFileSync(join(folder, name), "{");
  });
  const later = `nix build --no-link .#checks.${system}.program`;
  const damaged = await runJob(service, files, { later });
  expectGreen(damaged);
  expect([damaged.built, damaged.main.report.cache!.note]).toEqual([
    ["local", "program", "twin"],
    "left out 2 damaged paths",
  ]);
  expect((await runJob(service, files, { later })).built).toEqual([]);
});
