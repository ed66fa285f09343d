import { relative, resolve } from "node:path";
import { UsageError } from "../system/errors.js";
import { statEntry } from "../system/files/file-state.js";
import type { Environment } from "../system/processes/environment.js";
import { readSettingsFile, type SettingsFile, SettingsFileError, settingsFileName } from "./file.js";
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
  /** The NAMEs of `nixgate .#NAME`. If there are any, only they are checked. */
  readonly targets: readonly string[];
  readonly file: SettingsFile | undefined;
  /** What the workflow or a flag gave. It wins over the file. */
  readonly given: ReadonlySet<InputName>;
  /** What the file holds for a stage that is turned off for this run. */
  readonly unused: ReadonlySet<InputName>;
  /** On inputs that were read as written, but may not be meant so. */
  readonly warnings: readonly string[];
}

export type Mode = Settings["flakeCheck"];
export type InstallSource = Settings["installFrom"][number];
export type Severity = Settings["shellcheckSeverity"];

export function fieldOf(name: InputName): keyof InputFields {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof InputFields;
}

/**
 * Joins the given values, nixgate.toml and the defaults, in that order. A value that is given as empty means the
 * default. Paths are relative to `folder`. Secrets that are only named take their values from `environment`.
 */
export function readSettings(
  values: InputValues,
  folder: string,
  environment: Environment,
  targets: readonly string[] = [],
): Settings {
  const warnings: string[] = [];
  const context = { folder, environment, warn: (message: string): void => void warnings.push(message) };
  const read = (name: InputName, text: string | undefined): unknown => {
    const input = describeInput(name);
    return input.kind.read(new InputText(name, text, input.default), context);
  };
  const fromValues = Object.fromEntries(
    inputNames.map((name) => [fieldOf(name), read(name, values[name])]),
  ) as InputFields;
  const given = new Set(inputNames.filter((name) => values[name] !== undefined));
  const file = findFile(fromValues, folder);

  const fromFile: Record<string, unknown> = {};
  const unused = new Set<InputName>();
  for (const [name, { text }] of file?.entries ?? []) {
    // A bad value is refused even where it would not be used.
    const value = onItsLine(file, name, () => read(name, text));
    const { needs } = describeInput(name);
    if (given.has(name)) continue;
    if (needs && fromValues[fieldOf(needs)] === "false") unused.add(name);
    else fromFile[fieldOf(name)] = value;
  }
  const settings = withImplied({ ...fromValues, ...fromFile, targets, file, given, unused, warnings });
  refuseIdleInputs(settings);
  return settings;
}

function withImplied(settings: Settings): Settings {
  const implied = inputNames.flatMap((name) => (isSet(settings, name) && describeInput(name).turnsOn) || []);
  const turnedOn = implied.filter((name) => !isSet(settings, name)).map((name) => [fieldOf(name), "true"]);
  return { ...settings, ...Object.fromEntries(turnedOn) };
}

/** An input, and the inputs that make no sense once it is off. */
export function withDependants(name: InputName): InputName[] {
  return inputNames.filter((other) => [other, describeInput(other).needs, describeInput(other).turnsOn].includes(name));
}

function findFile({ workingDirectory, config }: InputFields, folder: string): SettingsFile | undefined {
  if (config?.toLowerCase() === "none") return undefined;
  const path = resolve(workingDirectory, config ?? settingsFileName);
  if (statEntry(path)) return readSettingsFile({ path, name: relative(folder, path) || "." });
  if (config) throw new UsageError(`Input "config" names ${config}, but there is no file at ${path}.`);
  return undefined;
}

/** Puts a refusal on the line that sets `name`, if the file does. */
function onItsLine<Result>(file: SettingsFile | undefined, name: InputName, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const line = file?.entries.get(name)?.line;
    if (!file || !line || !(error instanceof UsageError)) throw error;
    throw new SettingsFileError(file, line, error.message.replace(/^Input /, ""));
  }
}

/** Whether an input asks for anything. */
export function isSet(settings: Settings, name: InputName): boolean {
  const value = settings[fieldOf(name)];
  return Array.isArray(value) ? value.length > 0 : ![undefined, false, "false"].some((off) => off === value);
}

/** Work that was asked for and then not done would be a green run that checked nothing. */
function refuseIdleInputs(settings: Settings): void {
  const { file, given } = settings;
  const refuse = (name: InputName, other: InputName, state: string): never => {
    const blamed = given.has(name) ? other : name;
    return onItsLine(given.has(blamed) ? undefined : file, blamed, () => {
      throw new UsageError(`Input "${name}" is set, but "${other}" ${state}. Remove one of them.`);
    });
  };
  for (const name of inputNames.filter((name) => isSet(settings, name))) {
    const { needs } = describeInput(name);
    if (needs && !isSet(settings, needs)) refuse(name, needs, "is false, so it would never run");
    const isForFlakes = name === "flake-args" || name === "systems";
    if (isForFlakes && settings.nixFile) refuse(name, "nix-file", "builds a file and no flake");
  }
  if (settings.pushSecrets.size > 0 && !settings.pushCommand) {
    throw new UsageError('Input "push-secrets" is set, but there is no "push-command" to get them.');
  }
}
