import { join } from "node:path";
import { byteSize, nearMatch } from "../system/text/wording.js";
import type { RefusalRule, ScriptLocation } from "./refusal.js";
import type { Declaration } from "./script.js";
import type { Secrets } from "./secrets.js";

/** The values that a script may ask for: the environment, and in a workflow its `secrets` and `vars`. */
export interface OfferedValues {
  /** In the order in which a name is looked up. */
  readonly layers: readonly { readonly source: string; readonly values: ReadonlyMap<string, string> }[];
  readonly secrets: Secrets;
  /** A sentence on how to pass a name that is missing. */
  advice(name: string): string;
}

/** A variable that a script gets. */
export interface Input {
  readonly name: string;
  readonly value: string;
  /** The layer that it came from. */
  readonly source: string;
  /** The name of the secret that it is or holds. */
  readonly secret?: string;
  /** For `KEY_FILE`: the secret `KEY`, which the file at `value` holds while the script runs. */
  readonly file?: { readonly name: string; readonly content: string };
}

export interface InputProblem extends Partial<ScriptLocation> {
  readonly rule: RefusalRule;
  readonly message: string;
}

export interface BoundInputs {
  readonly inputs: readonly Input[];
  readonly problems: readonly InputProblem[];
  /** On values that were given and that the script does not get. */
  readonly warnings: readonly (Partial<ScriptLocation> & { readonly message: string })[];
}

/** Linux's bound on one entry of an environment, with its name and its final NUL. */
const maxEntryBytes = 128 << 10;
/** `gh secret set` drops a key's last line feed, and OpenSSH reads no key without it. */
const endsLikePem = /(?:^|\n)-{4,5} ?END [^\n]*-{4}\r?$/;
/** Every login has these, so `{ user ? "deploy" }` is no misspelling of USER. */
const ofEveryLogin = /^(?:HOME|HOSTNAME|LANG|PATH|PWD|SHELL|TERM|USER)$/;
/** The one variable for which empty is an answer, and not a sign that it is missing: no output has changed. */
const changedOutputs = "NIXGATE_CHANGED";

/** Looks up each declared name. Secrets' files will go into `folder`. */
export async function bindInputs(
  declarations: readonly Declaration[],
  offer: OfferedValues,
  folder: string,
): Promise<BoundInputs> {
  const inputs: Input[] = [];
  const problems: InputProblem[] = [];
  const warnings: BoundInputs["warnings"][number][] = [];
  for (const { name, required, place } of declarations) {
    const input = (await lookUp(name, offer)) ?? (await secretFile(name, offer, folder));
    if (input) inputs.push(input);
    else if (required) problems.push({ ...place, rule: "missing-variable", message: describeMissing(name, offer) });
    const unused = input ? describeHidden(input, offer) : !required && describeMisspelt(name, declarations, offer);
    if (unused) warnings.push({ ...place, message: unused });
    if (input && Buffer.byteLength(`${name}=${input.value}`) >= maxEntryBytes) {
      const message = `${name} is larger than the ${byteSize(maxEntryBytes)} that a variable can hold. Pass a file.`;
      problems.push({ ...place, rule: "unsafe-value", message });
    }
  }
  return { inputs, problems, warnings };
}

async function lookUp(name: string, { layers, secrets }: OfferedValues): Promise<Input | undefined> {
  for (const { source, values } of layers) {
    const value = values.get(name);
    if (value || (value === "" && name === changedOutputs))
      return { name, value, source, secret: await secrets.within(name, value) };
  }
  return undefined;
}

async function secretFile(name: string, offer: OfferedValues, folder: string): Promise<Input | undefined> {
  const key = name.endsWith("_FILE") ? await lookUp(name.slice(0, -"_FILE".length), offer) : undefined;
  if (!key?.secret) return undefined;
  const file = { name: key.name, content: endsLikePem.test(key.value) ? `${key.value}\n` : key.value };
  return { name, value: join(folder, key.name), source: "secrets", file };
}

/** A warning where the environment wins over another value in `vars` or `secrets`. */
function describeHidden({ name, value, source }: Input, { layers }: OfferedValues): string | undefined {
  const hidden = layers.find((layer) => layer.source !== "default" && (layer.values.get(name) || value) !== value);
  if (!hidden || source !== "env") return undefined;
  return `${name} is set in "${hidden.source}" and in the environment, and the script gets the environment's value. To pass your own, rename it or set it there.`;
}

/** GitHub writes the names of variables and secrets in upper case. */
function describeMisspelt(
  name: string,
  declarations: readonly Declaration[],
  { layers }: OfferedValues,
): string | undefined {
  const folded = (other: string): string => other.toUpperCase().replaceAll("-", "_");
  const isMeant = (other: string): boolean =>
    folded(other) === folded(name) && !declarations.some((declared) => declared.name === other);
  for (const { source, values } of layers) {
    const [other] = [...values].find(([key, value]) => value && isMeant(key)) ?? [];
    if (!other || (source !== "vars" && source !== "secrets" && ofEveryLogin.test(other))) continue;
    return `${name} is not set, so the script gets its default. ${other} is set, but names must match exactly. Write ${other} in the script to use it.`;
  }
  return undefined;
}

function describeMissing(name: string, { layers, secrets, advice }: OfferedValues): string {
  if (name === "NIXGATE_HOSTS") return `${name} is required, but is set only with "build", "plan" or "only-changed".`;
  if (name === changedOutputs) return `${name} is required, but is set only when "plan" or "only-changed" is on.`;
  const isEmpty = layers.some(({ values }) => values.has(name));
  const state = isEmpty ? "is empty, which counts as missing" : "is missing";
  const offered = layers.flatMap(({ values }) => [...values.keys()].filter((key) => values.get(key)));
  const files = offered.filter((key) => secrets.isNamed(key)).map((key) => `${key}_FILE`);
  const near = nearMatch(name, [...offered, ...files]);
  return `${name} is required, but ${state}.${near ? ` Did you mean ${near}?` : ""} ${advice(name)}`;
}

/** The secrets among the inputs, those that come as files included. */
export function secretsOf(inputs: readonly Input[]): Map<string, string> {
  const secrets = new Map<string, string>();
  for (const { name, value, secret, file } of inputs) {
    if (secret) secrets.set(name, value);
    if (file) secrets.set(file.name, file.content);
  }
  return secrets;
}
