import { getInput } from "@actions/core";
import { type InputValues, inputNames } from "../../settings/inputs.js";
import { UsageError } from "../../system/errors.js";
import { nearMatch } from "../../system/wording.js";

/** The runner only warns of an input that action.yml lacks. A misspelt one would leave its work undone, and green. */
function refuseMisspeltInputs(): void {
  for (const variable of Object.keys(process.env)) {
    if (!variable.startsWith("INPUT_")) continue;
    const given = variable.slice("INPUT_".length).toLowerCase();
    const meant = nearMatch(given, inputNames);
    if (meant && meant !== given) throw new UsageError(`There is no input "${given}". Did you mean "${meant}"?`);
  }
}

export function readInputs(): InputValues {
  refuseMisspeltInputs();
  return Object.fromEntries(inputNames.map((name) => [name, getInput(name, { trimWhitespace: false })]));
}
