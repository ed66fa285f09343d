import { join } from "node:path";
import { attributePath, type Flake, installable, nixString } from "../../nix/flake.js";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { isAtLeast } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import type { Output, OutputPath } from "./outputs.js";
import type { Session } from "./session.js";

/** Linux allows one argument 128 KiB. */
const longestNameList = 96 << 10;
/** Each error ends its process, and a fault that all outputs share would start one for each. */
const mostErrors = 25;
const marker = "nixgate-derivations ";

/** An installable that Nix does not look for under `packages` first, where it can be told so. */
function exactly(flake: Flake, path: OutputPath): string {
  const canSayExactly = flake.nix.flavor !== "lix" && isAtLeast(flake.nix.version, "2.19");
  return installable(flake, path).replace("#", canSayExactly ? "#." : "#");
}

/** The arguments that apply a Nix function to an attribute of the flake, or of the Nix file. */
export function evalArgs({ flake, commonArgs }: Session, path: OutputPath, apply: string): string[] {
  const source = flake.entry
    ? ["--file", join(flake.root, flake.entry), attributePath(path)]
    : [exactly(flake, path), ...commonArgs];
  // Processes that run side by side would find the evaluation cache locked.
  return ["eval", "--json", "--no-eval-cache", ...source, "--apply", apply];
}

export function nixList(texts: readonly string[]): string {
  return `[ ${texts.map(nixString).join(" ")} ]`;
}

/** The names in a set of outputs, sorted: none if there is no such set, and the failed run if it does not evaluate. */
export async function listNames(session: Session, set: OutputPath): Promise<string[] | Logged> {
  const run = await runLogged(session.flake, evalArgs(session, set, "builtins.attrNames"));
  if (run.code === 0) return JSON.parse(run.stdout) as string[];
  return run.errors.some(({ message }) => /^flake '.*' does not provide attribute/.test(message)) ? [] : run;
}

/** A command that failed, and the output that it had come to. */
export interface FailedEvaluation {
  readonly run: Logged;
  readonly output: OutputPath | undefined;
}

/** For checks that `nix flake check` has evaluated without naming their derivations. Nothing is logged or reported. */
export async function evaluateAgain(session: Session, checks: readonly Output[]): Promise<FailedEvaluation[]> {
  const failures: FailedEvaluation[] = [];
  for (let left = checks; left.length > 0 && failures.length < mostErrors; ) {
    const batch = firstBatch(left);
    const run = await evaluateBatch(session, batch);
    const culprit = batch.find(({ derivations }) => !derivations);
    if (run.code !== 0) failures.push({ run, output: culprit?.path });
    else if (culprit) throw new GateError(`Nix did not name the derivation of ${culprit.name}.`);
    left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
  }
  return failures;
}

function firstBatch(outputs: readonly Output[]): Output[] {
  let size = 0;
  const end = outputs.findIndex(({ name }, index) => {
    size += Buffer.byteLength(name);
    return size > longestNameList && index > 0;
  });
  return outputs.slice(0, end < 0 ? undefined : end);
}

/** Results leave through `trace`, one by one, so that an error loses none of those before it. */
function evaluateBatch(session: Session, batch: readonly Output[]): Promise<Logged> {
  const set = batch[0]?.path.slice(0, -1) ?? [];
  const names = batch.map(({ path }) => path.at(-1) ?? "");
  const report = `builtins.trace ("${marker}" + builtins.toJSON [ name [ set.\${name}.drvPath ] ]) null`;
  const args = evalArgs(session, set, `set: map (name: ${report}) ${nixList(names)}`);
  const byName = new Map(batch.map((output, index) => [names[index], output]));
  return runLogged(session.flake, args, (event) => {
    if (event.kind !== "message" || !event.text.startsWith(`trace: ${marker}`)) return;
    const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("["))) as [string, string[]];
    const output = byName.get(name);
    if (output) output.derivations = derivations;
  });
}
