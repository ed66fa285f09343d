import * as fc from "fast-check";
import { expect, test } from "vitest";
import { heapFor, roomFor } from "../../src/evaluator/capacity.js";
import { Pool } from "../../src/evaluator/pool.js";
import { split } from "../../src/evaluator/split.js";
import { memberUnit, wholeUnit } from "../../src/evaluator/units.js";

const names = (amount: number) => Array.from({ length: amount }, (_, index) => `n${index}`);
const hosts = (amount: number, details = {}) =>
  names(amount).map((name) => memberUnit(["nixosConfigurations", name], details));
const members = (kind: string, amount: number) => names(amount).map((name) => memberUnit([kind, "a-b", name]));
const sizes = (groups: unknown[][]) => groups.map((group) => group.length);

test("hosts go in small groups, as many for each worker, and alone where their derivations are needed", () => {
  expect(sizes(split(hosts(12), 2))).toEqual([3, 3, 3, 3]);
  expect(sizes(split(hosts(13), 2))).toEqual([3, 2, 2, 2, 2, 2]);
  expect(sizes(split(hosts(3), 4))).toEqual([1, 1, 1]);
  expect(sizes(split(hosts(3, { target: "toplevel" }), 1))).toEqual([1, 1, 1]);
});

test("a machine with memory to spare puts more hosts in a process", () => {
  const GiB = 2 ** 30;
  expect([7, 16, 24].map((size) => roomFor(2, size * GiB))).toEqual([1, 2, 4]);
  expect(sizes(split(hosts(6, { target: "toplevel" }), 2, 4))).toEqual([3, 3]);
  expect(sizes(split(hosts(12), 2, 2))).toEqual([6, 6]);
  expect(sizes(split(hosts(48), 2, 100))).toEqual([8, 8, 8, 8, 8, 8]);
});

test("the workers' first heaps take a third of the memory at most, and none where it is short", () => {
  const heap = (workers: number, size: number, free = size) => heapFor(workers, size * 2 ** 30, free * 2 ** 30);
  expect([heap(2, 6), heap(2, 64), heap(2, 24, 4)]).toEqual([2 ** 30, 2 ** 32, 2 ** 30]);
  expect([heap(1, 1), heap(16, 16), heap(2, 24, 1)]).toEqual([undefined, undefined, undefined]);
});

test("each unit is in exactly one process, beside those of its name", async () => {
  const amount = fc.nat(30);
  await fc.assert(
    fc.property(amount, amount, amount, fc.integer({ min: 1, max: 8 }), (checks, packages, machines, workers) => {
      const units = [
        ...members("checks", checks),
        ...members("packages", packages),
        ...hosts(machines),
        wholeUnit("lib"),
      ];
      const groups = split(units, workers);
      expect(
        groups
          .flat()
          .map(({ key }) => key)
          .sort(),
      ).toEqual(units.map(({ key }) => key).sort());
      const shares = groups.filter(([first]) => first!.path[0] !== "nixosConfigurations");
      expect(shares.length).toBeLessThanOrEqual(workers);
      expect(shares.filter((share) => share.some(({ path }) => path[2] === "n0")).length).toBeLessThanOrEqual(1);
    }),
    { seed: 1 },
  );
});

test("a pool keeps to its size, and runs a task alone when asked", async () => {
  const pool = new Pool(2);
  const log: string[] = [];
  const task = (name: string) => async () => {
    log.push(`+${name}`);
    await new Promise(setImmediate);
    log.push(`-${name}`);
  };
  await Promise.all([pool.run(task("a")), pool.run(task("b")), pool.alone(task("c")), pool.run(task("d"))]);
  expect(log.join(" ")).toBe("+a +b -a -b +c -c +d -d");
});
