import { placeOf, type Report, type StageName } from "../../src/report/report.js";

export const stageOf = (report: Report, name: StageName) => report.stages.find((stage) => stage.name === name)!;

export const statuses = (report: Report) => Object.fromEntries(report.stages.map(({ name, status }) => [name, status]));

export const itemStatuses = (report: Report, name: StageName) =>
  Object.fromEntries(stageOf(report, name).items.map(({ name, status }) => [name, status]));

/** Each finding as `file:line:column rule`. */
export const places = ({ findings }: Pick<Report, "findings">) =>
  findings.map((finding) => `${placeOf(finding)} ${finding.rule}`.trim());

const switchable = ["flake-check", "format", "shellcheck", "lint"];

/** Inputs that turn off every checking stage but the named ones. */
export const only = (...stages: StageName[]) =>
  Object.fromEntries(switchable.filter((name) => !stages.includes(name as StageName)).map((name) => [name, "false"]));

/** Inputs as the command's flags. */
export const flags = (inputs: Record<string, string>) =>
  Object.entries(inputs).map(([name, value]) => `--${name}=${value}`);
