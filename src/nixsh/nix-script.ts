import { basename, join } from "node:path";
import { shellWord } from "../shell/quote.js";
import type { Calls } from "./calls.js";
import { Evaluator } from "./evaluation/evaluator.js";
import { isPackageSet, namesReadByNix, reboundNames } from "./evaluation/instrument.js";
import { findNeighbours } from "./evaluation/neighbours.js";
import { realise } from "./evaluation/nix-tools.js";
import type { Input } from "./inputs.js";
import type { Launch } from "./launch.js";
import { Refusal, ValueRefused } from "./refusal.js";
import { environmentOf, findInterpreter, type Runnable, type Session } from "./runnable.js";
import { isShell, type NixScript, readNixScript, resultOf, variablesOf } from "./script.js";
import { trace } from "./values/trace.js";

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
        throw new Refusal({ file: script.file, ...place, rule: error.rule, message: error.message });
      }),
  };
}

async function prepareScript(
  script: NixScript,
  builds: boolean,
  inputs: readonly Input[],
  session: Session,
  calls: Calls,
): Promise<Launch> {
  const { folder, nix, searchPath } = session;
  const [interpreter = "", ...flags] = script.command;
  const program = findInterpreter(interpreter, searchPath, script.file);
  const decided = namesDecidedByNix(script, inputs);
  const neighbours = findNeighbours(script);
  const [traced, write] = await Promise.all([
    trace(new Evaluator(script, neighbours, decided, folder), inputs, namesReadByNix(script), nix),
    // It loads while Nix evaluates.
    import("./values/writer.js").then(({ writerFor }) => writerFor(basename(interpreter))),
  ]);
  const environment = { ...environmentOf(inputs.filter(({ name }) => !decided.includes(name))), ...traced.variables };

  const inShell = isShell(basename(interpreter));
  const stored = Object.keys(traced.context).filter((path) => traced.context[path]?.path);
  const pieces = calls.redirect(traced.pieces, stored, neighbours.callable, inShell);
  const textFile = join(folder, "text", basename(script.file));
  const { text, definitions } = write(pieces, environment, { script: script.file, text: textFile });
  const definitionsFile = join(folder, "values.sh");
  // On the first line, so that the shell's line numbers stay true.
  const files = new Map([[textFile, definitions ? `. ${shellWord(definitionsFile)}; ${text}` : text]]);
  if (definitions) files.set(definitionsFile, definitions);

  const message = builds ? await realise(traced.context, folder, nix) : undefined;
  // A script that is called through its launcher has left the text, and needs no store.
  const storePaths = Object.keys(traced.context).filter((path) => text.includes(path) || !traced.text.includes(path));
  if (message === undefined) return { program, args: [...flags, textFile], environment, files, storePaths };
  const place = script.source.position(resultOf(script.lambda.body).start);
  throw new Refusal({ file: script.file, ...place, rule: "build", message });
}

/** The declared names whose effective value is a default or a `let`'s. */
function namesDecidedByNix(script: NixScript, inputs: readonly Input[]): string[] {
  const rebound = reboundNames(script);
  const isGiven = (name: string): boolean => inputs.some((input) => input.name === name);
  return variablesOf(script.lambda)
    .filter(({ name, fallback }) => rebound.has(name) || !(isGiven(name) || isPackageSet(fallback)))
    .map(({ name }) => name);
}
