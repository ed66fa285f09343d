import { attributePath, type Flake, installable, nixString } from "../../nix/flake.js";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { isAtLeast } from "../../nix/nix.js";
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

/**
 * Gives outputs their derivations, and goes on past one that does not evaluate.
 * With `again`, Nix has already judged them, and nothing is reported.
 */
export async function evaluateOutputs(session: Session, outputs: readonly Output[], again = false): Promise<void> {
  const sets = new Map<string, Output[]>();
  for (const output of outputs) {
    const set = attributePath(output.path.slice(0, -1));
    if (!sets.get(set)?.push(output)) sets.set(set, [output]);
  }
  for (const members of sets.values()) {
    let left = members;
    for (let errors = 0; left.length > 0 && errors < mostErrors; ) {
      const batch = firstBatch(left);
      const run = await evaluateBatch(session, batch, again);
      const culprit = batch.find(({ derivations }) => !derivations);
      if (!again) session.blame(run, culprit?.path);
      if (culprit) errors++;
      left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
    }
  }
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
function evaluateBatch(session: Session, batch: readonly Output[], quietly: boolean): Promise<Logged> {
  const set = batch[0]?.path.slice(0, -1) ?? [];
  const [kind] = set;
  const { derivationsOf } = kinds[isKind(kind) ? kind : "packages"];
  const names = batch.map(({ path }) => path.at(-1) ?? "");
  const report = `builtins.trace ("${marker}" + builtins.toJSON [ name ((${derivationsOf}) set.\${name}) ]) null`;
  const args = evalArgs(session, set, `set: map (name: ${report}) ${nixList(names)}`);
  const byName = new Map(batch.map((output, index) => [names[index], output]));
  const take: NonNullable<Parameters<Session["run"]>[1]> = (event) => {
    if (event.kind !== "message" || !event.text.startsWith(`trace: ${marker}`)) return false;
    const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("["))) as [string, string[]];
    const output = byName.get(name);
    if (output) output.derivations = derivations;
    return true;
  };
  return quietly ? runLogged(session.flake, args, take) : session.run(args, take);
}
