// Finds where the values are in the text that a script evaluates to. Nix gives back one string, so each kind of value
// has a way to show: a plain one by marks.ts, one with special characters by masks.ts, and a secret by placeholders.ts.
import { isDeepStrictEqual } from "node:util";
import type { ScriptCall, ScriptResult } from "../evaluation/driver.js";
import type { ScriptEvaluator } from "../evaluation/evaluator.js";
import type { NixSetting } from "../evaluation/nix-tools.js";
import type { Input } from "../inputs.js";
import { type ScriptProblem, ScriptRefusal, ValueRefused } from "../refusal.js";
import { isPlain, type ScriptPiece } from "./insertion.js";
import { joinMarked, markEdge, withoutMarks } from "./marks.js";
import { findInsertions, type Mask, maskOf } from "./masks.js";
import { findSecrets, type Placeholder, placeholderOf, withSecretNames, withSecrets } from "./placeholders.js";

/** What a script evaluates to, with its text split into code and insertions. */
export interface TracedScript extends Omit<ScriptResult, "type"> {
  readonly pieces: readonly ScriptPiece[];
}

/** One more call of the script, in which some values are changed, and the test that its result must pass. */
interface Trial {
  readonly call: ScriptCall;
  agrees(real: ScriptResult, tried: ScriptResult): boolean;
  /** `result` is absent when the changed values made the evaluation fail. */
  refusal(real: ScriptResult, result: ScriptResult | undefined): ValueRefused;
}

const plainValues = "letters, digits and _@%+=:,./-";

/** Evaluates a script in one Nix process. Only the values in `read` reach Nix, and secrets only as placeholders. */
export async function trace(
  evaluator: ScriptEvaluator,
  inputs: readonly Input[],
  read: ReadonlySet<string>,
  setting: NixSetting,
): Promise<TracedScript> {
  const seen = inputs.filter(({ name }) => read.has(name));
  const placeholders = seen
    .filter(({ secret }) => secret)
    .map(({ name, value, secret }) => placeholderOf(name, value, secret));
  const masks = seen
    .filter(({ secret, value }) => !secret && !isPlain(value))
    .map(({ name, value }, index) => maskOf(name, value, index));
  const base: ScriptCall = {
    values: Object.fromEntries([
      ...inputs.map(({ name, value }) => [name, read.has(name) ? value : ""]),
      ...placeholders.map(({ name, first }) => [name, first]),
    ]),
    masks: [],
    plain: seen.filter(({ secret, value }) => !secret && isPlain(value)).map(({ name }) => name),
    markEdge,
    placeholders: placeholders.map((placeholder) => ({
      placeholder: placeholder.first,
      complaint: transformed(placeholder),
    })),
  };
  const trials = [
    ...placeholders.map((placeholder) => secretTrial(base, placeholder)),
    ...(masks.length > 0 ? [maskTrial(base, masks)] : []),
  ];

  // A value in a derivation that Nix builds while it evaluates would run before we could refuse it.
  const evaluate = (
    calls: readonly ScriptCall[],
    log: NixSetting["log"] = () => {},
  ): Promise<ScriptResult[] | ScriptProblem> => evaluator.evaluate(calls, { ...setting, log }, masks.length === 0);
  const all = await evaluate([base, ...trials.map(({ call }) => call)], logOnce(setting, placeholders, masks));
  // If that fails, the first call alone tells whether the script is broken or a trial is.
  const results = Array.isArray(all) || trials.length === 0 ? all : await evaluate([base]);
  if (!Array.isArray(results)) throw failure(results, placeholders, masks);
  const [real, ...tried] = results as [ScriptResult, ...ScriptResult[]];

  const refusalBy = async (
    { call, agrees, refusal }: Trial,
    known?: ScriptResult,
  ): Promise<ValueRefused | undefined> => {
    const outcome = known ? [real, known] : await evaluate([base, call]);
    const result = Array.isArray(outcome) ? outcome[1] : undefined;
    return result && agrees(real, result) ? undefined : refusal(real, result);
  };
  for (const [index, trial] of trials.entries()) {
    const refused = await refusalBy(trial, tried[index]);
    if (!refused) continue;
    // The masks are tried together, so with several it takes one more try each to name the right one.
    for (const mask of refused.rule === "unsafe-value" && masks.length > 1 ? masks : []) {
      const single = await refusalBy(maskTrial(base, [mask]));
      if (single) throw single;
    }
    throw refused;
  }
  if (!Array.isArray(all)) throw failure(all, placeholders, masks);

  const unmasked = masks.length > 0 ? findInsertions(real.text, tried.at(-1)?.text ?? "", masks) : [real.text];
  const pieces = (unmasked ?? []).flatMap((piece) =>
    typeof piece === "string" ? findSecrets(piece, placeholders, "first") : [piece],
  );
  const empty = seen.filter(({ value }) => value === "").map(({ name }) => name);
  const variables = Object.entries(real.variables).map(([name, value]) => [
    name,
    withSecrets(withoutMarks(value), placeholders, "first"),
  ]);
  return {
    pieces: joinMarked(pieces, empty),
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

function failure(problem: ScriptProblem, placeholders: readonly Placeholder[], masks: readonly Mask[]): Error {
  const message = withSecretNames(problem.message, placeholders);
  const [mask] = masks;
  if (mask && message.includes("allow-import-from-derivation")) {
    const reason = `The script imports from a derivation, which could run the value of ${mask.name} before it is checked.`;
    return new ValueRefused("unsafe-value", mask.name, `${reason} ${safeSpelling(mask.name)}`);
  }
  const isAboutSecret =
    message !== problem.message || placeholders.some((placeholder) => message === transformed(placeholder));
  return new ScriptRefusal({ ...problem, message, rule: isAboutSecret ? "secret-in-nix" : problem.rule });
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

function sameContext(real: ScriptResult, tried: ScriptResult | undefined): boolean {
  return isDeepStrictEqual(real.context, (tried ?? real).context);
}

/** With the other placeholder, the result must differ only in the placeholder. */
function secretTrial(base: ScriptCall, placeholder: Placeholder): Trial {
  const { name, second } = placeholder;
  // A neutral value, so that the comparison says nothing of the secret.
  const neutral = [{ ...placeholder, value: "\0'\"" }];
  const texts = ({ text, variables }: ScriptResult, which: "first" | "second"): string[] =>
    [text, ...Object.entries(variables).flat()].map((part) => withSecrets(part, neutral, which));
  const stored =
    `${name} is a secret, and it flows into a derivation or another file in the Nix store, which everyone can read. ` +
    `Let the program read "$${name}" at run time instead.${whySecret(placeholder)}`;
  return {
    call: { ...base, values: { ...base.values, [name]: second } },
    agrees: (real, tried) =>
      sameContext(real, tried) && isDeepStrictEqual(texts(real, "first"), texts(tried, "second")),
    refusal: (real, result) =>
      new ValueRefused("secret-in-nix", name, sameContext(real, result) ? transformed(placeholder) : stored),
  };
}

/** With masked values, the result must differ only in the masked characters. */
function maskTrial(base: ScriptCall, masks: readonly Mask[]): Trial {
  const name = masks[0]?.name ?? "";
  const values = { ...base.values, ...Object.fromEntries(masks.map((mask) => [mask.name, mask.masked])) };
  return {
    call: { ...base, values, masks },
    agrees: (real, tried) => sameContext(real, tried) && findInsertions(real.text, tried.text, masks) !== undefined,
    refusal: (real, result) => {
      const fate = sameContext(real, result) ? "Nix code reshapes it" : "it flows into a derivation";
      const reason = `The value of ${name} holds special characters and ${fate}, so they could become code.`;
      return new ValueRefused("unsafe-value", name, `${reason} ${safeSpelling(name)}`);
    },
  };
}
