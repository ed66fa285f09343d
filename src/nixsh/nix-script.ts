import { basename, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { shellWord } from "../shell/quote.js";
import type { ScriptCalls } from "./calls.js";
import { ScriptEvaluator } from "./evaluation/evaluator.js";
import { isPackageSet, namesReadByNix, reboundNames } from "./evaluation/instrument.js";
import { findNamedFiles } from "./evaluation/named-files.js";
import { realise } from "./evaluation/nix-tools.js";
import type { Input } from "./inputs.js";
import type { ScriptLaunch } from "./launch.js";
import { ScriptRefusal, ValueRefused } from "./refusal.js";
import { environmentOf, findInterpreter, type Runnable, type ScriptSession } from "./runnable.js";
import { isShell, type NixScript, readNixScript, resultOf, variablesOf } from "./script.js";
import { trace } from "./values/trace.js";
import type { writeScript } from "./values/writer.js";

export interface NixScriptOptions {
  /** Whether the store paths that the text mentions are built first. */
  readonly builds: boolean;
  /** Overrides the shebang's interpreter and flags. */
  readonly command?: readonly string[];
}

export function openNixScript(path: string, { builds, command }: NixScriptOptions): Runnable {
  const script = readNixScript(path, command);
  return {
    declarations: script.declarations,
    prepare: (inputs, session, calls) =>
      prepareScript(script, builds, inputs, session, calls).catch((error: unknown) => {
        if (!(error instanceof ValueRefused)) throw error;
        const place = script.declarations.find(({ name }) => name === error.variable)?.place;
        throw new ScriptRefusal({ file: script.file, ...place, rule: error.rule, message: error.message });
      }),
  };
}

async function prepareScript(
  script: NixScript,
  builds: boolean,
  inputs: readonly Input[],
  session: ScriptSession,
  calls: ScriptCalls,
): Promise<ScriptLaunch> {
  const { folder, nix, searchPath } = session;
  const [interpreter = "", ...flags] = script.command;
  const program = findInterpreter(interpreter, searchPath, script.file);
  const decided = namesDecidedByNix(script, inputs);
  const namedFiles = findNamedFiles(script);
  const read = namesReadByNix(script);
  const [traced, write] = await Promise.all([
    trace(new ScriptEvaluator(script, namedFiles, decided, folder), inputs, read, nix),
    loadWriter(
      script,
      inputs.filter(({ name }) => read.has(name)),
    ),
  ]);
  const environment = { ...environmentOf(inputs.filter(({ name }) => !decided.includes(name))), ...traced.variables };

  const inShell = isShell(basename(interpreter));
  const stored = Object.keys(traced.context).filter((path) => traced.context[path]?.path);
  const pieces = calls.redirect(traced.pieces, stored, namedFiles.callable, inShell);
  const textFile = join(folder, "text", basename(script.file));
  const paths = { script: script.file, text: textFile };
  const { text, definitions } = await write(pieces, basename(interpreter), environment, paths);
  const definitionsFile = join(folder, "values.sh");
  // On the first line, so that the shell's line numbers stay true.
  const files = new Map([[textFile, definitions ? `. ${shellWord(definitionsFile)}; ${text}` : text]]);
  if (definitions) files.set(definitionsFile, definitions);

  const message = builds ? await realise(traced.context, folder, nix) : undefined;
  // A script that is called through its launcher has left the text, and needs no store.
  const storePaths = Object.keys(traced.context).filter((path) => text.includes(path) || !traced.text.includes(path));
  if (message === undefined) return { program, args: [...flags, textFile], environment, files, storePaths };
  const place = script.source.position(resultOf(script.lambda.body).start);
  throw new ScriptRefusal({ file: script.file, ...place, rule: "build", message });
}

/** Loads what writes the values into the text, while Nix evaluates. */
async function loadWriter(script: NixScript, read: readonly Input[]): Promise<typeof writeScript> {
  // Nix starts to evaluate once its input is closed, and that takes a turn of the event loop.
  await setImmediate();
  const { preload, writeScript: write } = await import("./values/writer.js");
  const values = read.map(({ name, value }) => ({ name, text: value }));
  await preload([script.source.text, ...values], basename(script.command[0] ?? ""));
  return write;
}

/** The declared names whose effective value is a default or a `let`'s. */
function namesDecidedByNix(script: NixScript, inputs: readonly Input[]): string[] {
  const rebound = reboundNames(script);
  const isGiven = (name: string): boolean => inputs.some((input) => input.name === name);
  return variablesOf(script.lambda)
    .filter(({ name, fallback }) => rebound.has(name) || !(isGiven(name) || isPackageSet(fallback)))
    .map(({ name }) => name);
}
