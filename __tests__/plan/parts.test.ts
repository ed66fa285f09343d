import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lockChanges } from "../../src/plan/compare/lock-changes.js";
import { parseUnitFile } from "../../src/plan/facts/readers/units.js";
import { compareVersions } from "../../src/plan/graph/versions.js";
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

test.each([
  [
    "https://channels.nixos.org/nixos-26.05/nixexprs.tar.xz",
    "https://channels.nixos.org/nixos-26.11/nixexprs.tar.xz",
    undefined,
  ],
  ["https://channels.nixos.org/nixos-26.05/nixexprs.tar.xz", "https://example.org/nixos-26.11/nixexprs.tar.xz", true],
  ["https://github.com/a/b/archive/v1.2.tar.gz", "https://github.com/a/b/archive/v1.3.tar.gz", undefined],
  ["https://github.com/a/b/archive/v1.2.tar.gz", "https://github.com/c/b/archive/v1.2.tar.gz", true],
])("an archive that moves from %s to %s comes from elsewhere: %s", (from, to, isRepointed) => {
  const archive = (url: string) => locks({ type: "tarball", url, narHash: url }, { original: { url } });
  expect(lockChanges(archive(from), archive(to)).map((input) => input.isRepointed)).toEqual([isRepointed]);
});

test("a unit file reads back as it was written, however it is laid out", async () => {
  const [name, value] = [fc.stringMatching(/^[A-Z][a-z]{0,5}$/), fc.stringMatching(/^[a-z=/][a-z=/ #]{0,8}[a-z]$/)];
  const gap = fc.constantFrom("", " ", "\t", "\r");
  const setting = fc.tuple(name, name, value, gap, fc.constantFrom("", "\n# A=b", "\n; [X]", "\n"));
  const property = fc.property(fc.array(setting), (settings) => {
    const text = settings.map(
      ([section, key, given, space, noise]) => `[${section}]${noise}\n${key}${space}=${space}${given}${space}`,
    );
    const expected = Map.groupBy(settings, ([section, key]) => `${section}.${key}`);
    const values = [...expected].map(([key, same]) => [key, same.map((each) => each[2])] as const);
    expect(parseUnitFile(text.join("\n"))).toEqual(new Map(values));
  });
  await fc.assert(property, { seed: 1 });
});
