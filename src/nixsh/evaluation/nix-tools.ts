import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isError, type NixError, readError } from "../../nix/log/errors.js";
import { plainText, readEvent } from "../../nix/log/events.js";
import { GateError } from "../../system/errors.js";
import type { Environment } from "../../system/processes/environment.js";
import { describeExit, findProgram, type RunOptions, run } from "../../system/processes/process.js";
import { readLines } from "../../system/text/lines.js";
import type { Secrets } from "../secrets.js";
import type { ScriptResult } from "./driver.js";

/** Where Nix runs for a script. */
export interface NixSetting {
  /** Its whole environment. Nix is looked up on this PATH. */
  readonly environment: Environment;
  /** Takes Nix's traces, warnings and build logs, a line or more at a time. */
  log(text: string): void;
  /** Nix processes that were started early, with builds allowed. Each can evaluate one expression. */
  readonly waiting?: WaitingNix[];
}

/** A started Nix that waits for the expression to evaluate. */
export type WaitingNix = (expression: string, log: NixSetting["log"]) => Promise<NixResult>;

export type NixResult = { readonly stdout: string; readonly error?: never } | { readonly error: NixError };

const forNix =
  /^(?:HOME|USER|TMPDIR|LANG|TZ|SSH_AUTH_SOCK|LD_LIBRARY_PATH|(?:AWS|NIX|NIXPKGS|XDG|SSL_CERT|LC)_\w+|GIT_(?:SSH|SSL|CONFIG)\w*|\w+_proxy)$/i;

/** Nix repeats this on every start, and it says nothing about the script. */
const aboutSettings = /^warning: (?:Ignoring setting|unknown setting|ignoring the client-specified setting)/;

/** The variables that Nix needs. It gets no other, so `builtins.getEnv` is no way around the pattern. */
export async function nixVariables(environment: NodeJS.ProcessEnv, secrets: Secrets): Promise<Environment> {
  const variables: Record<string, string> = {};
  for (const [name, value = ""] of Object.entries(environment)) {
    // Nix cannot do without these two, even if a secret happens to be part of a folder's name.
    const isVital = name === "PATH" || name === "NIX_USER_CONF_FILES";
    if (isVital || (forNix.test(name) && !(await secrets.covers(name, value)))) variables[name] = value;
  }
  return variables;
}

/** Nix's own installer puts it in the default profile, which only a login shell has on its PATH. */
export function findNixTool(tool: string, { environment }: NixSetting): string {
  const program = findProgram(tool, environment.PATH ?? "") ?? findProgram(tool, "/nix/var/nix/profiles/default/bin");
  if (program) return program;
  throw new GateError(`This script needs Nix, and there is no ${tool} on the PATH.`);
}

/** Runs one of Nix's classic commands, which need no experimental feature. */
async function runNixTool(
  tool: string,
  args: readonly string[],
  nix: NixSetting,
  streams: Pick<RunOptions, "input" | "onStart"> = {},
): Promise<NixResult> {
  const { environment, log } = nix;
  const program = findNixTool(tool, nix);
  let error: NixError | undefined;
  const lines = readLines((line) => {
    const event = readEvent(line);
    if (event?.kind === "output") log(plainText(event.line));
    else if (event?.kind === "build") log(`building ${event.derivation}`);
    else if (event?.kind !== "message") return;
    else if (isError(event.level, event.text)) error ??= readError(event.text);
    else if (event.level <= 2 && !aboutSettings.test(event.text)) log(event.text);
  });
  const exit = await run(program, ["--log-format", "internal-json", ...args], {
    env: environment,
    ...streams,
    onStderr: lines.write,
  });
  lines.end();
  if (exit.code === 0) return { stdout: exit.stdout };
  if (error) await throwIfMachineFault(error);
  return { error: error ?? readError(`${tool} ${describeExit(exit)}.`) };
}

/** A fault of the machine is not the script's. Its code loads only now, as every start would pay for it. */
async function throwIfMachineFault(error: NixError): Promise<void> {
  const fault = (await import("../../nix/log/causes/machine.js")).machineFault(error);
  if (fault) throw new (await import("../../nix/outputs.js")).ToolFailure(fault, "");
}

/** `flakes` is for the locked nixpkgs alone. Pure mode would keep Nix from reading the script. */
const evaluationFlags = ["--eval", "--strict", "--json", "--read-write-mode", "--show-trace"]
  .concat(["--option", "extra-experimental-features", "flakes"])
  .concat(["--option", "pure-eval", "false"]);

/** Nix takes as long to start as we take to read a script, so the two can overlap. */
export function startEvaluation(nix: NixSetting, mayBuild: boolean): WaitingNix {
  const restriction = mayBuild ? [] : ["--option", "allow-import-from-derivation", "false"];
  let { log } = nix;
  let send: (expression: string) => void;
  const input = new Promise<string>((resolve) => {
    send = resolve;
  });
  const args = [...evaluationFlags, ...restriction, "-"];
  const early = earlyAnswer();
  const ended = runNixTool(
    "nix-instantiate",
    args,
    { ...nix, log: (text) => log(text) },
    { input, onStart: early.onStart },
  );
  const result = Promise.race([ended, early.answer]);
  // Its failure matters only if it is used.
  result.catch(() => {});
  return (expression, ownLog) => {
    log = ownLog;
    send(expression);
    return result;
  };
}

const shortLog = 4096;

/**
 * Nix takes some milliseconds to exit. A whole answer that mentions nothing in the store leaves it nothing to finish,
 * so that one need not wait.
 */
function earlyAnswer(): Pick<RunOptions, "onStart"> & { answer: Promise<NixResult> } {
  let give: (result: NixResult) => void;
  const answer = new Promise<NixResult>((resolve) => {
    give = resolve;
  });
  const onStart: RunOptions["onStart"] = ({ child }) => {
    let logged = 0;
    child.stderr?.on("data", (chunk: Buffer) => {
      logged += chunk.length;
    });
    child.stdout?.once("data", async (chunk: Buffer) => {
      // Nix logs before it answers, so a short log has arrived by the end of this turn. A long one may be held up.
      await setImmediate();
      const stdout = chunk.toString();
      const isLogShown = logged < shortLog && child.stderr?.readableLength === 0;
      if (isLogShown && isWholeWithoutStore(stdout)) give({ stdout });
    });
  };
  return { onStart, answer };
}

function isWholeWithoutStore(answer: string): boolean {
  try {
    return (JSON.parse(answer) as ScriptResult[]).every(({ context }) => Object.keys(context).length === 0);
  } catch {
    return false;
  }
}

/**
 * Builds or fetches what a text mentions, and keeps it from garbage collection by a link in `folder`.
 * Gives Nix's complaint if that fails.
 */
export async function realise(
  context: ScriptResult["context"],
  folder: string,
  nix: NixSetting,
): Promise<string | undefined> {
  const wanted = Object.entries(context).flatMap(([path, { outputs }]) =>
    outputs ? [`${path}!${outputs.join(",")}`] : [],
  );
  if (wanted.length === 0) return undefined;
  const { error } = await runNixTool("nix-store", ["--realise", "--add-root", join(folder, "built"), ...wanted], nix);
  return error?.message;
}
