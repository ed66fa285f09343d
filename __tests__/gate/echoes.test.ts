import { expect, test } from "vitest";
import { withoutEchoes } from "../../src/gate/echoes.js";
import type { Finding } from "../../src/report/report.js";

const place = { level: "error", message: "m", file: "tests/a.nix", line: 2 } as const;

test.each([
  [undefined, ["shellcheck"]],
  [true, ["shellcheck", "format"]],
] as const)("a syntax error with advisory %s leaves the findings of %j", (advisory, stages) => {
  const findings: Finding[] = [
    { ...place, stage: "shellcheck", rule: "nix-syntax", advisory },
    { ...place, stage: "lint", rule: "nix-syntax", advisory },
    { ...place, stage: "format", rule: "formatter-failed" },
  ];
  expect(withoutEchoes(findings).map(({ stage }) => stage)).toEqual(stages);
});
