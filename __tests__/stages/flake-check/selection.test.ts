import fc from "fast-check";
import { expect, test } from "vitest";
import { partOf, readPatterns, select } from "../../../src/stages/flake-check/selection.js";

const system = "x86_64-linux";
const available = {
  checks: new Map([["checks", ["checks", "python3.12", "unit", "vm-a", "vm-b"]]] as const),
  build: new Map([
    ["packages", ["default", "docs"]],
    ["devShells", ["default"]],
  ] as const),
};
const choose = (input: "checks" | "build", patterns: string) =>
  select(input, readPatterns(input, patterns.split(" "), system), available[input], system)
    .map((path) => (input === "checks" ? path[2] : `${path[0]}.${path[2]}`))
    .join(" ");

test.each([
  ["checks", "vm-*", "vm-a vm-b"],
  ["checks", "!vm-?", "checks python3.12 unit"],
  ["checks", "!vm-a vm-*", "vm-b"],
  ["checks", "c*", "checks"],
  ["checks", "checks", "checks"],
  ["checks", "python3.12", "python3.12"],
  ["checks", `.#checks.${system}."python3.12" checks.unit checks.*.vm-a`, "python3.12 unit vm-a"],
  ["build", "*.default", "packages.default devShells.default"],
  ["build", "packages !packages.docs", "packages.default"],
  ["build", `packages.${system}`, "packages.default packages.docs"],
] as const)("%s: %s", (input, patterns, expected) => {
  expect(choose(input, patterns)).toBe(expected);
});

test.each([
  ["checks", "unit !uint", 'Did you mean "unit"?'],
  ["checks", "unit !unit", "nothing would run"],
  ["checks", "none*", "The flake has checks, python3.12, unit, vm-a and vm-b."],
  ["checks", "checks.aarch64-darwin.unit", "this machine builds for x86_64-linux"],
  ["build", "package.default", "Did you mean packages?"],
  ["build", "docs", "write packages.docs"],
  ["build", "apps.*", "The flake has no apps"],
  ["build", "!", "must start with"],
] as const)("%s: %s is refused", (input, patterns, message) => {
  expect(() => choose(input, patterns)).toThrow(message);
});

test("the shards together hold everything once, and are even", () => {
  const property = fc.property(fc.uniqueArray(fc.nat()), fc.integer({ min: 1, max: 12 }), (entries, total) => {
    const parts = Array.from({ length: total }, (_, index) => partOf(entries, { index: index + 1, total }));
    expect(parts.flat().sort()).toEqual([...entries].sort());
    expect(parts[0]!.length - parts.at(-1)!.length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 5 });
});
