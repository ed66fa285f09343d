import { mkdtempSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { cancellation, cancelOnSignals, exit } from "../../system/cancel.js";
import { stepEnvironment } from "../../system/environment.js";
import { describeError, UsageError } from "../../system/errors.js";
import { removeTree, temporaryFolder } from "../../system/temporary.js";
import { type Caller, readCaller } from "../calls.js";
import { nixVariables, startEvaluation } from "../evaluation/nix-tools.js";
import { bindInputs, type Offer } from "../inputs.js";
import type { Interpreter } from "../launchers.js";
import { type Problem, Refusal } from "../refusal.js";
import { prepare, type Runnable } from "../runnable.js";
import { Secrets } from "../secrets.js";
import { splitArguments } from "./arguments.js";
import { become } from "./foreground.js";
import { help } from "./help.js";

/** The whole of the commands `nixsh`, `nixshl` and `sbash`. */
export async function interpret(
  command: Interpreter,
  open: (script: string, leading: readonly string[]) => Promise<Runnable>,
): Promise<never> {
  const words = process.argv.slice(2);
  if (words[0] === "--help" || words[0] === "-h") {
    process.stdout.write(help[command]);
    return exit(0);
  }
  cancelOnSignals();
  try {
    const { leading, script, trailing } = splitArguments(command, words);
    return await runScript(command, script, () => open(script, leading), trailing);
  } catch (error) {
    const lines = error instanceof Refusal ? error.problems.map(describeProblem) : [describeError(error)];
    if (!cancellation.aborted) process.stderr.write(lines.map((line) => `${command}: ${line}\n`).join(""));
    return exit(error instanceof UsageError ? 2 : 1);
  }
}

async function runScript(
  command: Interpreter,
  file: string,
  open: () => Promise<Runnable>,
  args: readonly string[],
): Promise<never> {
  const caller = readCaller();
  const offer = offerOfEnvironment(caller);
  const searchPath = [process.env.PATH, caller?.environment.PATH].filter(Boolean).join(delimiter);
  const environment = {
    ...caller?.environment,
    ...(await nixVariables(process.env, offer.secrets)),
    PATH: caller?.environment.PATH ?? searchPath,
  };
  const nix = { environment, log: (text: string): void => void process.stderr.write(`${text}\n`) };
  const waiting = command === "sbash" ? [] : [startEvaluation(nix, true)];

  const runnable = await open();
  const folder = privateFolder(caller);
  const { inputs, problems } = await bindInputs(runnable.declarations, offer, folder);
  if (problems.length > 0) throw new Refusal(...problems.map((problem) => ({ file, ...problem })));
  const session = { folder, nix: { ...nix, waiting }, secrets: offer.secrets, searchPath };
  const prepared = await prepare(runnable, inputs, session);
  // One that found no use must not wait for as long as the script runs.
  for (const evaluation of waiting) void evaluation("null", () => {}).catch(() => {});
  return become(prepared, args);
}

function offerOfEnvironment(caller: Caller | undefined): Offer {
  const inWorkflow = process.env.GITHUB_ACTIONS === "true";
  const environment = inWorkflow ? { ...stepEnvironment(), TERM: process.env.TERM || "dumb" } : process.env;
  const values = new Map(Object.entries(environment).map(([name, value = ""]) => [name, value]));
  const names = process.env.NIXSH_SECRETS?.match(/[^\s,]+/g) ?? [];
  const advice = (name: string): string => {
    if (caller) return `Declare it in the calling script, or set it there, as in ${name}=value.`;
    return inWorkflow ? 'Set it in the step\'s "env".' : `Set it in the environment, as in ${name}=value.`;
  };
  return {
    layers: [{ source: "env", values }],
    secrets: new Secrets(new Map(names.map((name) => [name, values.get(name) ?? ""])), caller?.secrets),
    advice,
  };
}

function privateFolder(caller: Caller | undefined): string {
  if (!caller) return temporaryFolder("script");
  const folder = mkdtempSync(join(caller.folder, "script-"));
  process.on("exit", () => removeTree(folder));
  return folder;
}

function describeProblem({ file, line, column, message }: Problem): string {
  const near = relative("", file);
  const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
  return `${place.join(":")}: ${message}`;
}
