import { realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { getInput } from "@actions/core";
import { type Outcome, refusal } from "../../report/report.js";
import { SettingsFileError } from "../../settings/file.js";
import { type InputValues, inputNames } from "../../settings/inputs.js";
import { describeOrigins } from "../../settings/origins.js";
import { readSettings, type Settings } from "../../settings/settings.js";
import { readSecrets } from "../../settings/values.js";
import { describeError, UsageError } from "../../system/errors.js";
import { findCheckoutRoot } from "../../system/git/git.js";
import { stepEnvironment } from "../../system/processes/environment.js";
import { nearMatch } from "../../system/text/wording.js";
import { maskSecrets, print } from "./log-text.js";

/** The runner only warns of an input that action.yml lacks. A misspelt one would leave its work undone, and green. */
function refuseMisspeltInputs(): void {
  for (const variable of Object.keys(process.env)) {
    if (!variable.startsWith("INPUT_")) continue;
    const given = variable.slice("INPUT_".length).toLowerCase();
    const meant = nearMatch(given, inputNames);
    if (meant && meant !== given) throw new UsageError(`There is no input "${given}". Did you mean "${meant}"?`);
  }
}

/** The runner passes an input that the workflow does not give as empty. */
function readInputs(): InputValues {
  refuseMisspeltInputs();
  const values = inputNames.map((name) => [name, getInput(name, { trimWhitespace: false })] as const);
  return Object.fromEntries(values.filter(([, text]) => text.trim() !== ""));
}

/** Secrets are masked first, since the refusal of another input quotes its value. */
export function readJobSettings(): Settings {
  const [values, environment] = [readInputs(), stepEnvironment()];
  maskSecrets([values["github-token"] ?? ""]);
  for (const input of ["secrets", "push-secrets"] as const) {
    maskSecrets(readSecrets(values[input] ?? "", environment, input).values());
  }
  const settings = readSettings(values, process.env.GITHUB_WORKSPACE || process.cwd(), environment);
  for (const line of describeOrigins(settings, "the workflow")) print(line);
  return settings;
}

/** The outcome of a run that `error` kept from starting. A fault in nixgate.toml is annotated on its line. */
export function refusalFor(error: unknown): Outcome {
  if (!(error instanceof SettingsFileError)) return refusal(describeError(error));
  const { report, changes } = refusal(error.fault);
  const folder = realpathSync(dirname(error.file.path));
  const root = findCheckoutRoot(folder);
  const place = { file: relative(root, join(folder, basename(error.file.path))), line: error.line };
  return {
    report: { ...report, findings: report.findings.map((finding) => ({ ...finding, ...place })) },
    root,
    changes,
  };
}
