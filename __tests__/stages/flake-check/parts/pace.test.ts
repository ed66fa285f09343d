import { expect, test } from "vitest";
import { Pace, Timeline } from "../../../../src/stages/flake-check/parts/pace.js";
import { provesHeavy } from "../../../../src/stages/flake-check/parts/scheduler.js";

/** A process that has spent these times on its members. The last is still running. */
function running(pace: Pace, times: number[]): Timeline {
  const timeline = new Timeline(pace);
  pace.running.add(timeline);
  for (const seconds of times) {
    timeline.enter("hosts");
    timeline.now += seconds;
  }
  return timeline;
}

test.each([
  ["hosts that share nothing", [1, 0.8], [1, 0], 10, true],
  ["hosts that share nixpkgs", [8, 6, 0], [8, 0], 9, true],
  ["many packages that share nixpkgs", [0.6, 0.05, 0.05, 0.05], [0.6, 0.05, 0.05], 200, true],
  ["few packages that share nixpkgs", [0.6, 0.05, 0.05, 0.05], [0.6, 0.05, 0.05], 20, false],
  ["one heavy import", [5, 0.01, 0.01, 0.01], [4.7], 100, false],
  ["one heavy import that the first member does not need", [0.01, 5, 0.02, 0.02], [5, 0], 100, false],
  ["one heavy import, and one slow member", [5, 1.5], [5, 0], 40, false],
  ["three heavy imports, met one by one", [2, 2, 2, 0.01, 0.01, 0.01], [6, 0], 40, false],
])("%s", (_, lead, scout, left, isWorthIt) => {
  const pace = new Pace();
  const timeline = running(pace, lead);
  running(pace, scout);
  const members = new Map([["hosts", left]]);
  expect(pace.isWorthDividing(timeline, members, members, 2)).toBe(isWorthIt);
});

test("members stop getting a process each once a second one proves cheap", () => {
  const pace = new Pace();
  running(pace, [1, 1, 0]);
  running(pace, [1, 0]);
  expect(pace.isSeparable("hosts")).toBe(true);
  running(pace, [1, 0.01, 0]);
  expect(pace.isSeparable("hosts")).toBe(false);
});

test.each([
  ["one heavy import", "checks", [5, 0.01, 0.01], false],
  ["an import that is still being read", "checks", [5], false],
  ["a second slow check", "checks", [1, 0.6], true],
  ["many light checks", "checks", Array(100).fill(0.01), true],
  ["the first slow host", "nixosConfigurations", [0.3], true],
])("whether %s is worth a second process", (_, kind, times, expected) => {
  const evaluation = { timeline: running(new Pace(), times), member: [kind, "a"], namesMembers: true };
  expect(provesHeavy(evaluation as any)).toBe(expected);
});
