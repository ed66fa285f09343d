import { compoundsAround, type ShellCommand } from "../../shell/outline.js";
import { parseShebang } from "../../system/shebang.js";
import { sourcesOf } from "./arguments.js";
import type { Flow } from "./flow/flow.js";
import { type Program, programNamed } from "./programs.js";
import { filled, hasValue, outlined, type Text, textOf, unknown } from "./text.js";

/** Code that a command gives to a program of the table. */
interface Code {
  /** As the script calls it. */
  readonly name: string;
  readonly program: Program;
  readonly options: ReadonlySet<string>;
  readonly code: Text;
  /** Whether it takes up the program's standard input. */
  readonly isInput: boolean;
}

/** Builtins, and everyday words. Among another program's arguments they start nothing. */
const onlyFirst = /^(?:eval|trap|alias|mapfile|readarray|source|\.|at|batch|script|watch)$/;
/** Their arguments start nothing at all. */
const startsNothing = /^(?:echo|printf|for|case|\[\[?)$/;
/** After one of these, a word that names a program most likely starts it, as in `docker exec db psql`. */
const launching = /^(?:exec|run|--|-c|--command|-exec|busybox)$/;

/** A path outside the store, or what a variable hides. */
const mayBeWritten = /^(?!\/nix\/store\/).*\/|^_$/;

/** Any word of a command may name such a program, as any program may start another. */
export function* codeOf(command: ShellCommand, flow: Flow): Generator<Code> {
  for (const given of flow.calls(command)) {
    const call = given.length === 0 && startsShell(command) ? [textOf("sh")] : given;
    const words = call.map(filled);
    const [first = ""] = words;
    if (startsNothing.test(first)) continue;
    if (call[0] && mayBeWritten.test(first)) yield* writtenScripts(call[0], command, flow);
    const isFunction = flow.functions.has(first);
    for (const [index, word] of words.entries()) {
      // As in `nix run nixpkgs#jq`.
      const name = word.slice(
        Math.max(word.lastIndexOf("/"), words[index - 1] === "run" ? word.lastIndexOf("#") : -1) + 1,
      );
      const program = onlyFirst.test(name) && (index > 0 || isFunction) ? undefined : programNamed(name);
      if (!program) continue;
      const args = call.slice(index + (words[index + 1] === "--" && word.includes("#") ? 2 : 1));
      const { options, code, files, isExplicit } = sourcesOf(program, args);
      for (const text of code) {
        if (index === 0 || isExplicit || looksLikeCode(text, args))
          yield { name, program, options, code: text, isInput: false };
      }
      const isStarted =
        index === 0 ||
        isFunction ||
        first === outlined(unknown) ||
        words.slice(0, index).some((other) => launching.test(other));
      for (const file of isStarted ? files : []) {
        for (const text of flow.streams.file(file, command))
          yield { name, program, options, code: text, isInput: filled(file) === "-" };
      }
      // The rest of the words are that program's own.
      if (index === 0 && code.length > 0) break;
    }
  }
}

/** A file that the script wrote and now runs, in the language of its shebang. */
function* writtenScripts(file: Text, command: ShellCommand, flow: Flow): Generator<Code> {
  for (const code of flow.streams.file(file, command).filter(hasValue)) {
    const name = parseShebang(outlined(code))?.name ?? "sh";
    const program = programNamed(name);
    if (program) yield { name, program, options: new Set(), code, isInput: false };
  }
}

/** As `sudo -i` does, with no command of its own. */
function startsShell(command: ShellCommand): boolean {
  const hasInput = [command, ...compoundsAround(command)].some(({ input, feeder }) => input ?? feeder);
  return hasInput && command.words.some(({ text }) => text === "sudo" || text === "doas");
}

/** `apt install jq "$PACKAGE"` starts no jq. It takes an argument in which the value has code around it. */
function looksLikeCode(code: Text, args: readonly Text[]): boolean {
  const values = new Set(code.filter(({ value }) => value));
  return args.some((arg) => /[\s"'({]|^s\W/.test(outlined(arg)) && arg.some((cell) => values.has(cell)));
}
