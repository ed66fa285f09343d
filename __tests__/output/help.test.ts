import { expect, test } from "vitest";
import { renderHelp } from "../../src/output/help.js";
import { subcommandNames, switchNames } from "../../src/settings/flags.js";
import { describeInput, inputNames } from "../../src/settings/inputs.js";

const flagsIn = (help: string) => help.match(/(?<=^ {2}--)[\w-]+/gm) ?? [];

test.each([undefined, ...subcommandNames])("the help of %s fits one screen, and is its own", (subcommand) => {
  const lines = renderHelp(subcommand, false).trimEnd().split("\n");
  expect(lines[0]).toMatch(new RegExp(`^nixgate ${subcommand ?? "runs"} `));
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
});

test("the whole help has every flag once, and the plan's none for other work", () => {
  const every = [...switchNames, ...inputNames.filter((name) => !describeInput(name).actionOnly)];
  expect(flagsIn(renderHelp(undefined, true)).toSorted()).toEqual(every.toSorted());
  expect(flagsIn(renderHelp("plan", true))).toContain("skip");
  expect(flagsIn(renderHelp("plan", true))).not.toContain("commands");
});
