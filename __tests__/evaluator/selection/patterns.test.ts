import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Catalogue } from "../../../src/evaluator/selection/catalogue.js";
import { chooseBuilds, chooseChecks } from "../../../src/evaluator/selection/choice.js";
import { shareOf } from "../../../src/evaluator/selection/selection.js";
import type { Listing } from "../../../src/evaluator/wrapper/listing.js";

const system = "x86_64-linux";
const members = {
  checks: ["checks", "python3.12", "unit", "vm-a", "vm-b", "x-linux"],
  packages: ["default", "docs"],
  devShells: ["default"],
};
const catalogue: Catalogue = {
  system,
  tops: new Map(Object.keys(members).map((kind) => [kind, [system]])),
  leaves: Object.entries(members).flatMap(([kind, names]) => names.map((name) => [kind, system, name])),
  unlisted: [],
};

/** None of these patterns needs a deeper look, so there is no listing. */
async function choose(input: "checks" | "build", patterns: string) {
  const texts = patterns.split(" ");
  if (input === "checks")
    return chooseChecks(texts, catalogue)
      .map(({ path }) => path[2])
      .join(" ");
  const units = await chooseBuilds(texts, catalogue, undefined as unknown as Listing, () => false, []);
  return units.map(({ path }) => `${path[0]}.${path[2]}`).join(" ");
}

test.each([
  ["checks", "vm-*", "vm-a vm-b"],
  ["checks", "!vm-?", "checks python3.12 unit x-linux"],
  ["checks", "!vm-a vm-*", "vm-b"],
  ["checks", "c*", "checks"],
  ["checks", "*-linux", "x-linux"],
  ["checks", "checks", "checks"],
  ["checks", "python3.12", "python3.12"],
  ["checks", `.#checks.${system}."python3.12" checks.unit checks.*.vm-a`, "python3.12 unit vm-a"],
  ["build", "*.default", "packages.default devShells.default"],
  ["build", "packages !packages.docs", "packages.default"],
  ["build", ".#", "packages.default"],
  ["build", "!packages.docs", "packages.default"],
  ["build", "auto !packages.docs devShells", "packages.default devShells.default"],
  ["build", `packages.${system}`, "packages.default packages.docs"],
] as const)("%s: %s", async (input, patterns, expected) => {
  expect(await choose(input, patterns)).toBe(expected);
});

test.each([
  ["checks", "unit !uint", 'Did you mean "unit"?'],
  ["checks", "unit !unit", "nothing would run"],
  ["checks", "none*", "The flake has checks, python3.12, unit, vm-a, vm-b and x-linux."],
  ["checks", "checks.aarch64-darwin.unit", "this machine builds for x86_64-linux"],
  ["build", "packages.aarch64-darwin.docs", "this machine builds for x86_64-linux"],
  ["build", "package.default", "Did you mean packages?"],
  ["build", "auto !packages.dcos", 'Did you mean "docs"?'],
  ["build", "apps.*", "The flake has no apps"],
  ["build", "!", "names nothing"],
] as const)("%s: %s is refused", async (input, patterns, message) => {
  await expect(choose(input, patterns)).rejects.toThrow(message);
});

test("the shards together hold everything once, and are even", async () => {
  const property = fc.property(fc.uniqueArray(fc.nat()), fc.integer({ min: 1, max: 12 }), (entries, total) => {
    const shares = Array.from({ length: total }, (_, index) => shareOf(entries, { index: index + 1, total }));
    expect(shares.flat().sort()).toEqual([...entries].sort());
    expect(shares[0]!.length - shares.at(-1)!.length).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 5 });
});
