import type { Environment } from "../system/environment.js";
import { UsageError } from "../system/errors.js";
import { InputText } from "./input-text.js";
import { describeInput, type InputName, type InputValues, inputNames, type inputs } from "./inputs.js";

export { severities } from "./inputs.js";
export type { Shard } from "./kinds.js";

/** `flake-check` is `flakeCheck`. */
type FieldName<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<FieldName<Rest>>}` : Name;
type InputFields = {
  readonly [Name in InputName as FieldName<Name>]: ReturnType<(typeof inputs)[Name]["kind"]["read"]>;
};

/** The inputs, checked and typed: one field for each row of inputs.ts. They are read once, before anything runs. */
export interface Settings extends InputFields {
  readonly cacheMaxBytes: number;
  /** The NAMEs of `nixgate .#NAME`. If there are any, only they are checked. */
  readonly targets: readonly string[];
  /** On inputs that were read as written, but may not be meant so. */
  readonly warnings: readonly string[];
}

export type Mode = Settings["flakeCheck"];
export type InstallSource = Settings["installFrom"][number];
export type Severity = Settings["shellcheckSeverity"];

function fieldOf(name: InputName): keyof InputFields {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof InputFields;
}

/** Paths are relative to `folder`. Secrets that are only named take their values from `environment`. */
export function readSettings(
  values: InputValues,
  folder: string,
  environment: Environment,
  targets: readonly string[] = [],
): Settings {
  const warnings: string[] = [];
  const context = { folder, environment, warn: (message: string): void => void warnings.push(message) };
  const read = (name: InputName): unknown => {
    const input = describeInput(name);
    return input.kind.read(new InputText(name, values[name], input.default), context);
  };
  const fields = Object.fromEntries(inputNames.map((name) => [fieldOf(name), read(name)])) as InputFields;
  const settings = { ...fields, cacheMaxBytes: fields.cacheMaxSize, targets, warnings };
  refuseIdleInputs(settings);
  return settings;
}

/** Work that was asked for and then not done would be a green run that checked nothing. */
function refuseIdleInputs(settings: Settings): void {
  const isSet = (name: InputName): boolean => {
    const value = settings[fieldOf(name)];
    return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
  };
  for (const name of inputNames) {
    const { needs } = describeInput(name);
    if (needs && isSet(name) && settings[fieldOf(needs)] === "false") {
      throw new UsageError(
        `Input "${name}" is set, but "${needs}" is false, so it would never run. Remove one of them.`,
      );
    }
  }
  const forFlakes = (["flake-args", "systems"] as const).find(isSet);
  if (settings.nixFile && forFlakes) {
    throw new UsageError(`Input "${forFlakes}" is set, but "nix-file" builds a file and no flake. Remove one of them.`);
  }
  if (settings.pushSecrets.size > 0 && !settings.pushCommand) {
    throw new UsageError('Input "push-secrets" is set, but there is no "push-command" to get them.');
  }
}
