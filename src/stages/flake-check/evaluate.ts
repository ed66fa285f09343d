import { attributePath, type Flake, installable, nixString } from "../../nix/flake.js";
import type { LogEvent } from "../../nix/log/events.js";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { isAtLeast } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import { groupBy } from "./groups.js";
import { isKind, kinds, type Output, type OutputPath } from "./outputs.js";
import type { Session } from "./session.js";

/** Linux allows one argument 128 KiB. */
const longestNameList = 96 << 10;
/** Each error ends its process, and a fault that all outputs share would start one for each. */
const mostErrors = 25;
const marker = "nixgate-derivations ";

/** An installable that Nix does not look for under `packages` first, where it can be told so. */
export function exactly(flake: Flake, path: OutputPath): string {
  const canSayExactly = flake.nix.flavor !== "lix" && isAtLeast(flake.nix.version, "2.19");
  return installable(flake, path).replace("#", canSayExactly ? "#." : "#");
}

/** The arguments that apply a Nix function to an attribute of the flake. */
export function evalArgs({ flake, commonArgs }: Session, path: OutputPath, apply: string): string[] {
  return ["eval", "--json", exactly(flake, path), "--apply", apply, ...commonArgs];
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

/** Gives outputs their derivations, and reports those that do not evaluate. */
export async function evaluateOutputs(session: Session, outputs: readonly Output[]): Promise<void> {
  const failures = await findDerivations(session, outputs, (args, onEvent) => session.run(args, { onEvent }));
  for (const { run, output } of failures) session.blame(run, output);
}

/** For outputs that `nix flake check` has evaluated without naming their derivations. Nothing is logged or reported. */
export function evaluateAgain(session: Session, outputs: readonly Output[]): Promise<FailedEvaluation[]> {
  return findDerivations(session, outputs, (args, onEvent) => runLogged(session.flake, args, onEvent));
}

type Runner = (args: readonly string[], onEvent: (event: LogEvent) => boolean) => Promise<Logged>;

async function findDerivations(
  session: Session,
  outputs: readonly Output[],
  runner: Runner,
): Promise<FailedEvaluation[]> {
  const failures: FailedEvaluation[] = [];
  for (const members of groupBy(outputs, ({ path }) => attributePath(path.slice(0, -1))).values()) {
    for (let left = members; left.length > 0 && failures.length < mostErrors; ) {
      const batch = firstBatch(left);
      const run = await evaluateBatch(session, batch, runner);
      const culprit = batch.find(({ derivations }) => !derivations);
      if (run.code !== 0) failures.push({ run, output: culprit?.path });
      else if (culprit) throw new GateError(`Nix did not name the derivation of ${culprit.name}.`);
      left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
    }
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
function evaluateBatch(session: Session, batch: readonly Output[], runner: Runner): Promise<Logged> {
  const set = batch[0]?.path.slice(0, -1) ?? [];
  const [kind] = set;
  const { derivationsOf } = kinds[isKind(kind) ? kind : "packages"];
  const names = batch.map(({ path }) => path.at(-1) ?? "");
  const report = `builtins.trace ("${marker}" + builtins.toJSON [ name ((${derivationsOf}) set.\${name}) ]) null`;
  const args = evalArgs(session, set, `set: map (name: ${report}) ${nixList(names)}`);
  const byName = new Map(batch.map((output, index) => [names[index], output]));
  return runner(args, (event) => {
    if (event.kind !== "message" || !event.text.startsWith(`trace: ${marker}`)) return false;
    const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("["))) as [string, string[]];
    const output = byName.get(name);
    if (output) output.derivations = derivations;
    return true;
  });
}
