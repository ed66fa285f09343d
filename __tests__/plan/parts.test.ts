import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lockChanges } from "../../src/plan/compare/lock-changes.js";
import { compareVersions } from "../../src/plan/graph/versions.js";
import { hostEffects } from "../../src/plan/host-effects.js";
import type { HostFacts, UnitFacts } from "../../src/plan/host-facts.js";
import { Machine } from "../rig/machine.js";

test("versions are ordered as Nix orders them", async () => {
  const version = fc
    .array(fc.constantFrom("1", "2", "10", ".", ".", "-", "pre", "a", "rc"), { maxLength: 5 })
    .map((parts) => parts.join(""));
  const pairs = await fc.sample(fc.tuple(version, version), { seed: 1, numRuns: 500 });
  const list = pairs.map(([a, b]) => `(builtins.compareVersions "${a}" "${b}")`).join(" ");
  const { stdout } = await new Machine().nix(["eval", "--json", "--expr", `[ ${list} ]`]);
  expect(pairs.map(([a, b]) => compareVersions(a, b))).toEqual(JSON.parse(stdout));
});

const locks = (locked: object, more = {}) => ({
  root: "root",
  nodes: { root: { inputs: { a: "a", b: ["a"] } }, a: { locked: { ...locked }, ...more } },
});

test.each([
  [{ type: "github", owner: "NixOS", repo: "nixpkgs" }, "https://github.com/NixOS/nixpkgs/compare/1...2"],
  [{ type: "gitlab", owner: "a%2Fb", repo: "c" }, "https://gitlab.com/a/b/c/-/compare/1...2"],
  [{ type: "git", url: "https://user:token@codeberg.org/a/b.git" }, "https://codeberg.org/a/b/compare/1...2"],
  [{ type: "git", url: "ssh://git@github.com/a/b" }, "https://github.com/a/b/compare/1...2"],
  [{ type: "git", url: "https://example.org/a/b" }, undefined],
])("an input %j has the compare link %s", (source, compareUrl) => {
  const found = lockChanges(locks({ ...source, rev: "1" }), locks({ ...source, rev: "2" }));
  expect(found).toEqual([{ name: "a", from: expect.anything(), to: expect.anything(), compareUrl }]);
  expect(JSON.stringify(found)).not.toContain("token");
});

test("another owner stands out, and a channel's next tarball does not", () => {
  const github = (owner: string) => locks({ type: "github", owner, repo: "nixpkgs", rev: "1" });
  expect(lockChanges(github("NixOS"), github("N1xOS"))).toMatchObject([{ isRepointed: true, compareUrl: undefined }]);
  expect(lockChanges(github("NixOS"), github("nixos"))).toEqual([]);
  const channel = (release: string) =>
    locks(
      { type: "tarball", url: `https://example.org/${release}.tar.xz`, narHash: release },
      { original: { url: "https://example.org/latest.tar.xz" } },
    );
  expect(lockChanges(channel("1"), channel("2"))).toMatchObject([expect.not.objectContaining({ isRepointed: true })]);
});

test("a unit's change is told as a switch would carry it out", () => {
  const none = {
    firewall: null,
    users: null,
    groups: null,
    fileSystems: null,
    bootLoader: null,
    kernel: null,
    stateVersion: null,
    files: null,
  };
  const host = (derivation: string, units: Record<string, Partial<UnitFacts>>): HostFacts => ({
    ...none,
    units: Object.fromEntries(
      Object.entries(units).map(([name, unit]) => [
        name,
        { derivation, isWanted: true, onChange: "restart", withoutTriggers: null, ...unit },
      ]),
    ),
  });
  const units: Record<string, Partial<UnitFacts>> = {
    "plain.service": {},
    "reloading.service": { onChange: "reload" },
    "triggered.service": { withoutTriggers: "same" },
    "steady.service": { onChange: "nothing" },
    "timed.service": { isWanted: false },
    "same.service": { derivation: "same" },
    "group.target": {},
  };
  const effects = hostEffects(
    host("old", units),
    host("new", { ...units, "idle.service": { isWanted: false } }),
    (a, b) => a === b,
  );
  expect(effects.map(({ action, subject }) => `${action} ${subject}`)).toEqual([
    "restarts plain.service",
    "reloads reloading.service",
    "reloads triggered.service",
    "restarts, if running, timed.service",
    "changes, without restarting, steady.service",
    "adds, without starting, idle.service",
  ]);
});
