import { expect } from "vitest";
import type { Finding, Report } from "../../../src/report/report.js";
import type { CommandOptions, Machine } from "../../rig/machine.js";
import { flags, itemStatuses, only } from "../../rig/reports.js";
import { system } from "../../rig/toolchains.js";

/** Runs the gate with this stage alone. */
export const runStage = (
  machine: Machine,
  inputs: Record<string, string> = {},
  options?: CommandOptions,
  more: string[] = [],
) => machine.gate([...flags({ ...only("flake-check"), ...inputs }), ...more], options);

/** The stage's items by name, without the system. */
export const rows = (report: Report) =>
  Object.fromEntries(
    Object.entries(itemStatuses(report, "flake-check")).map(([name, status]) => [
      name.replace(`.${system}`, ""),
      status,
    ]),
  );

/** `file:line rule`. Versions of Nix differ on columns. */
export const lineOf = ({ file, line, rule }: Finding) => `${[file, line].filter(Boolean).join(":")} ${rule}`;

/** The places that `# <- RULE` comments mark in the files, in the form of `lineOf`. */
const marked = (files: Record<string, unknown>) =>
  Object.entries(files).flatMap(([file, text]) =>
    String(text)
      .split("\n")
      .flatMap(
        (line, index) =>
          / # <- (.+)$/
            .exec(line)?.[1]
            ?.split(" ")
            .map((rule) => `${file}:${index + 1} ${rule}`) ?? [],
      ),
  );

export function expectMarked(report: Report, files: Record<string, unknown>, more: string[] = []) {
  expect(report.findings.map(lineOf).sort(), JSON.stringify(report.findings, null, 1)).toEqual(
    [...marked(files), ...more].sort(),
  );
}

export const messageOf = (report: Report, rule: string) =>
  report.findings.find((finding) => finding.rule === rule)?.message;
