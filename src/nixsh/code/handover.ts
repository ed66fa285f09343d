import { compoundsAround, type ShellCommand } from "../../shell/outline.js";
import { parseShebang } from "../../system/text/shebang.js";
import { codeInArguments } from "./arguments.js";
import type { ValueFlow } from "./flow/flow.js";
import { languageOf } from "./languages/languages.js";
import type { Language } from "./languages/scanner.js";
import { programNamed } from "./programs.js";
import { hasValue, type TracedText, textOf, unknown, withHoles, withValues } from "./traced-text.js";

/** Code that a command gives to a program of the table. */
export interface CodeHandover {
  /** The program, as the script calls it. */
  readonly name: string;
  readonly advice: string;
  readonly language: Language | "shell";
  readonly code: TracedText;
  /** The code comes on standard input, which leaves none for what the code runs. */
  readonly isInput?: boolean;
}

/** Builtins, and everyday words. Among another program's arguments they start nothing. */
const onlyFirst = /^(?:eval|trap|alias|mapfile|readarray|source|\.|at|batch|script|watch)$/;
/** Their arguments start nothing at all. */
const startsNothing = /^(?:echo|printf|for|case|\[\[?)$/;
/** After one of these, a word that names a program most likely starts it, as in `docker exec db psql`. */
const launching = /^(?:exec|run|--|-c|--command|-exec|busybox)$/;
/** A path outside the store, or an unknown one. The script may have written that file itself. */
const mayBeWritten = /^(?!\/nix\/store\/).*\/|^_$/;

/** Looks at every argument for a program of the table, as any program may start another. */
export function* handoversIn(
  given: readonly TracedText[],
  command: ShellCommand,
  flow: ValueFlow,
): Generator<CodeHandover> {
  const call = given.length === 0 && startsShell(command) ? [textOf("sh")] : given;
  const words = call.map(withValues);
  const [first = ""] = words;
  if (startsNothing.test(first)) return;
  if (call[0] && mayBeWritten.test(first)) yield* writtenScripts(call[0], command, flow);
  const isFunction = flow.functions.has(first);
  for (const [index, word] of words.entries()) {
    // In `nix run nixpkgs#jq -- ARGS`, the name follows a `#`.
    const name = word.replace(words[index - 1] === "run" ? /^.*[/#]/s : /^.*\//s, "");
    const program = onlyFirst.test(name) && (index > 0 || isFunction) ? undefined : programNamed(name);
    if (!program) continue;
    const args = call.slice(index + (words[index + 1] === "--" && word.includes("#") ? 2 : 1));
    const { options, code, files, isExplicit } = codeInArguments(program, args);
    const recipient = { name, advice: program.advice, language: languageOf(program.language, options) };
    for (const text of code)
      if (index === 0 || isExplicit || looksLikeCode(text, args)) yield { ...recipient, code: text };
    const mayStartOthers = isFunction || first === withHoles(unknown);
    const isStarted = index === 0 || mayStartOthers || words.slice(0, index).some((other) => launching.test(other));
    for (const file of isStarted ? files : []) {
      for (const text of flow.streams.file(file, command))
        yield { ...recipient, code: text, isInput: withValues(file) === "-" };
    }
    // The rest of the words are that program's own.
    if (index === 0 && code.length > 0) return;
  }
}

/** A file that the script wrote and now runs, in the language of its shebang. */
function* writtenScripts(file: TracedText, command: ShellCommand, flow: ValueFlow): Generator<CodeHandover> {
  for (const code of flow.streams.file(file, command).filter(hasValue)) {
    const name = parseShebang(withHoles(code))?.name ?? "sh";
    const program = programNamed(name);
    if (program) yield { name, advice: program.advice, language: languageOf(program.language), code };
  }
}

/** `echo … | sudo -i`, with no command of its own, starts a shell. */
function startsShell(command: ShellCommand): boolean {
  const hasInput = [command, ...compoundsAround(command)].some(({ input, feeder }) => input ?? feeder);
  return hasInput && command.words.some(({ text }) => text === "sudo" || text === "doas");
}

/** `apt install jq "$PACKAGE"` starts no jq. A call shows by an argument in which the value has code around it. */
function looksLikeCode(code: TracedText, args: readonly TracedText[]): boolean {
  const values = new Set(code.filter(({ value }) => value));
  return args.some((arg) => /[\s"'({]|^s\W/.test(withHoles(arg)) && arg.some((traced) => values.has(traced)));
}
