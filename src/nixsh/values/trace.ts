import { isDeepStrictEqual } from "node:util";
import type { Evaluated, Variant } from "../evaluation/driver.js";
import type { Evaluator } from "../evaluation/evaluator.js";
import type { NixSetting } from "../evaluation/nix-tools.js";
import type { Input } from "../inputs.js";
import { type Problem, Refusal, ValueRefused } from "../refusal.js";
import { isPlain, type Piece } from "./landing.js";
import { bracket, findMarks, joinParts, markOf, unmarked } from "./marks.js";
import { findLandings, type Mask, maskOf } from "./masks.js";
import { findSecrets, type Placeholder, placeholderOf, withSecretNames, withSecrets } from "./placeholders.js";

/** What a script evaluates to, with everything that came from outside marked. */
export interface Traced extends Omit<Evaluated, "type"> {
  readonly pieces: readonly Piece[];
}

/** One more call of the script, in which some values are changed, and the test that its result must pass. */
interface Probe {
  readonly variant: Variant;
  agrees(real: Evaluated, probed: Evaluated): boolean;
  /** `result` is absent when the changed values made the evaluation fail. */
  refusal(real: Evaluated, result: Evaluated | undefined): ValueRefused;
}

const plainValues = "letters, digits and _@%+=:,./-";

/** Evaluates a script in one Nix process. Only the values in `read` reach Nix, and secrets only as placeholders. */
export async function trace(
  evaluator: Evaluator,
  inputs: readonly Input[],
  read: ReadonlySet<string>,
  setting: NixSetting,
): Promise<Traced> {
  const seen = inputs.filter(({ name }) => read.has(name));
  const placeholders = seen
    .filter(({ secret }) => secret)
    .map(({ name, value, secret }) => placeholderOf(name, value, secret));
  const masks = seen
    .filter(({ secret, value }) => !secret && !isPlain(value))
    .map(({ name, value }, index) => maskOf(name, value, index));
  const marks = seen
    .filter(({ secret, value }) => !secret && isPlain(value))
    .map(({ name, value }) => markOf(name, value));
  const base: Variant = {
    values: Object.fromEntries([
      ...inputs.map(({ name, value }) => [name, read.has(name) ? value : ""]),
      ...placeholders.map(({ name, first }) => [name, first]),
    ]),
    masks: [],
    marks,
    bracket,
    placeholders: placeholders.map((placeholder) => ({
      placeholder: placeholder.first,
      complaint: transformed(placeholder),
    })),
  };
  const probes = [
    ...placeholders.map((placeholder) => secretProbe(base, placeholder)),
    ...(masks.length > 0 ? [maskProbe(base, masks)] : []),
  ];

  // A value in a derivation that Nix builds while it evaluates would run before we could refuse it.
  const evaluate = (variants: readonly Variant[], log: NixSetting["log"] = () => {}): Promise<Evaluated[] | Problem> =>
    evaluator.evaluate(variants, { ...setting, log }, masks.length === 0);
  const all = await evaluate([base, ...probes.map(({ variant }) => variant)], logOnce(setting, placeholders, masks));
  const results = Array.isArray(all) || probes.length === 0 ? all : await evaluate([base]);
  if (!Array.isArray(results)) throw failure(results, placeholders, masks);
  const [real, ...probed] = results as [Evaluated, ...Evaluated[]];

  const objection = async (
    { variant, agrees, refusal }: Probe,
    known?: Evaluated,
  ): Promise<ValueRefused | undefined> => {
    const outcome = known ? [real, known] : await evaluate([base, variant]);
    const result = Array.isArray(outcome) ? outcome[1] : undefined;
    return result && agrees(real, result) ? undefined : refusal(real, result);
  };
  for (const [index, probe] of probes.entries()) {
    const refused = await objection(probe, probed[index]);
    if (!refused) continue;
    // The masks are tried together, so with several it takes one more try each to name the right one.
    for (const mask of refused.rule === "unsafe-value" && masks.length > 1 ? masks : []) {
      const single = await objection(maskProbe(base, [mask]));
      if (single) throw single;
    }
    throw refused;
  }
  if (!Array.isArray(all)) throw failure(all, placeholders, masks);

  const landed = masks.length > 0 ? findLandings(real.text, probed.at(-1)?.text ?? "", masks) : [real.text];
  const variables = Object.entries(real.variables).map(([name, value]) => [
    name,
    withSecrets(unmarked(value, marks), placeholders, "first"),
  ]);
  return {
    pieces: joinParts(
      findMarks(landed ?? [], marks).flatMap((piece) =>
        typeof piece === "string" ? findSecrets(piece, placeholders, "first") : [piece],
      ),
    ),
    variables: Object.fromEntries(variables),
    text: real.text,
    context: real.context,
  };
}

/** Each call of the script repeats its traces, and only the first has the real values. */
function logOnce({ log }: NixSetting, placeholders: readonly Placeholder[], masks: readonly Mask[]): NixSetting["log"] {
  if (placeholders.length + masks.length === 0) return log;
  const shown = new Set<string>();
  return (text) => {
    const named = withSecretNames(text, placeholders);
    if (!shown.has(named) && !masks.some(({ marker }) => text.includes(marker))) log(named);
    shown.add(named);
  };
}

function failure(problem: Problem, placeholders: readonly Placeholder[], masks: readonly Mask[]): Error {
  const message = withSecretNames(problem.message, placeholders);
  const [mask] = masks;
  if (mask && message.includes("allow-import-from-derivation")) {
    const reason = `The script imports from a derivation, which could run the value of ${mask.name} before it is checked.`;
    return new ValueRefused("unsafe-value", mask.name, `${reason} ${safeSpelling(mask.name)}`);
  }
  const isAboutSecret =
    message !== problem.message || placeholders.some((placeholder) => message === transformed(placeholder));
  return new Refusal({ ...problem, message, rule: isAboutSecret ? "secret-in-nix" : problem.rule });
}

function safeSpelling(name: string): string {
  return `Write "$${name}" to read it at run time, or give it a plain value (${plainValues}).`;
}

/** A second line, where the variable itself was never named as a secret. */
function whySecret({ name, secret }: Placeholder): string {
  return secret === name ? "" : `\n${name} counts as one because it holds the value of the secret ${secret}.`;
}

function transformed(placeholder: Placeholder): string {
  const { name } = placeholder;
  return (
    `${name} is a secret, and Nix code transforms or inspects it. Nix sees only a placeholder, so the result would ` +
    `be wrong. Work on "$${name}" at run time instead.${whySecret(placeholder)}`
  );
}

function sameContext(real: Evaluated, probed: Evaluated | undefined): boolean {
  return isDeepStrictEqual(real.context, (probed ?? real).context);
}

function secretProbe(base: Variant, placeholder: Placeholder): Probe {
  const { name, second } = placeholder;
  // A neutral value, so that the comparison says nothing of the secret.
  const neutral = [{ ...placeholder, value: "\0'\"" }];
  const texts = ({ text, variables }: Evaluated, which: "first" | "second"): string[] =>
    [text, ...Object.entries(variables).flat()].map((part) => withSecrets(part, neutral, which));
  const stored =
    `${name} is a secret, and it flows into a derivation or another file in the Nix store, which everyone can read. ` +
    `Let the program read "$${name}" at run time instead.${whySecret(placeholder)}`;
  return {
    variant: { ...base, values: { ...base.values, [name]: second } },
    agrees: (real, probed) =>
      sameContext(real, probed) && isDeepStrictEqual(texts(real, "first"), texts(probed, "second")),
    refusal: (real, result) =>
      new ValueRefused("secret-in-nix", name, sameContext(real, result) ? transformed(placeholder) : stored),
  };
}

function maskProbe(base: Variant, masks: readonly Mask[]): Probe {
  const name = masks[0]?.name ?? "";
  const values = { ...base.values, ...Object.fromEntries(masks.map((mask) => [mask.name, mask.masked])) };
  return {
    variant: { ...base, values, masks },
    agrees: (real, probed) => sameContext(real, probed) && findLandings(real.text, probed.text, masks) !== undefined,
    refusal: (real, result) => {
      const fate = sameContext(real, result) ? "Nix code reshapes it" : "it flows into a derivation";
      const reason = `The value of ${name} holds special characters and ${fate}, so they could become code.`;
      return new ValueRefused("unsafe-value", name, `${reason} ${safeSpelling(name)}`);
    },
  };
}
