import { join } from "node:path";
import { byteSize, nearMatch } from "../system/wording.js";
import type { Place, Rule } from "./refusal.js";
import type { Declaration } from "./script.js";
import type { Secrets } from "./secrets.js";

/** The values that a script may ask for. */
export interface Offer {
  /** In the order in which a name is looked up. */
  readonly layers: readonly { readonly source: string; readonly values: ReadonlyMap<string, string> }[];
  readonly secrets: Secrets;
  /** A sentence on how to pass a name that is missing. */
  advice(name: string): string;
}

export interface Input {
  readonly name: string;
  readonly value: string;
  readonly source: string;
  readonly secret: boolean;
  /** For `KEY_FILE`: the secret `KEY`, which the file at `value` holds while the script runs. */
  readonly file?: { readonly name: string; readonly content: string };
}

export interface InputProblem extends Partial<Place> {
  readonly rule: Rule;
  readonly message: string;
}

export interface Bound {
  readonly inputs: readonly Input[];
  readonly problems: readonly InputProblem[];
}

/** Linux's bound on one entry of an environment, with its name and its final NUL. */
const maxEntryBytes = 128 << 10;

/** Looks up each declared name. Secrets' files will go into `folder`. */
export async function bindInputs(declarations: readonly Declaration[], offer: Offer, folder: string): Promise<Bound> {
  const inputs: Input[] = [];
  const problems: InputProblem[] = [];
  for (const { name, required, place } of declarations) {
    const input = (await lookUp(name, offer)) ?? (await secretFile(name, offer, folder));
    if (input) inputs.push(input);
    else if (required) problems.push({ ...place, rule: "missing-variable", message: describeMissing(name, offer) });
    if (input && Buffer.byteLength(`${name}=${input.value}`) >= maxEntryBytes) {
      const message = `${name} is larger than the ${byteSize(maxEntryBytes)} that a variable can hold. Pass a file.`;
      problems.push({ ...place, rule: "unsafe-value", message });
    }
  }
  return { inputs, problems };
}

async function lookUp(name: string, { layers, secrets }: Offer): Promise<Input | undefined> {
  for (const { source, values } of layers) {
    const value = values.get(name);
    if (value) return { name, value, source, secret: await secrets.covers(name, value) };
  }
  return undefined;
}

async function secretFile(name: string, offer: Offer, folder: string): Promise<Input | undefined> {
  const key = name.endsWith("_FILE") ? await lookUp(name.slice(0, -"_FILE".length), offer) : undefined;
  if (!key?.secret) return undefined;
  const file = { name: key.name, content: key.value };
  return { name, value: join(folder, key.name), source: "secrets", secret: false, file };
}

function describeMissing(name: string, { layers, secrets, advice }: Offer): string {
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
