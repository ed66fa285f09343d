import { delimiter } from "node:path";
import { describeError, UsageError } from "../../system/errors.js";
import { cancellation, cancelOnSignals, exit } from "../../system/processes/cancel.js";
import { stepEnvironment } from "../../system/processes/environment.js";
import { type CallingScript, readCaller } from "../caller.js";
import { nixVariables, startEvaluation } from "../evaluation/nix-tools.js";
import type { OfferedValues } from "../inputs.js";
import type { Interpreter } from "../launchers.js";
import { describeProblem, ScriptRefusal } from "../refusal.js";
import { Secrets } from "../secrets.js";
import { help } from "./help.js";
import type { CommandSetting } from "./run-script.js";

/** The whole of the commands `nixsh`, `nixshl` and `sbash`. */
export async function interpret(command: Interpreter): Promise<never> {
  const words = process.argv.slice(2);
  if (words[0] === "--help" || words[0] === "-h") {
    process.stdout.write(help[command]);
    return exit(0);
  }
  cancelOnSignals();
  try {
    const setting = await openSetting(command);
    // Nix is starting by now, so most of our code loads meanwhile.
    const { runScript } = await import("./run-script.js");
    return await runScript(command, words, setting);
  } catch (error) {
    const lines = error instanceof ScriptRefusal ? error.problems.map(describeProblem) : [describeError(error)];
    if (!cancellation.aborted) process.stderr.write(lines.map((line) => `${command}: ${line}\n`).join(""));
    return exit(error instanceof UsageError ? 2 : 1);
  }
}

async function openSetting(command: Interpreter): Promise<CommandSetting> {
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
  return { caller, offer, searchPath, nix: { ...nix, waiting } };
}

function offerOfEnvironment(caller: CallingScript | undefined): OfferedValues {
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
