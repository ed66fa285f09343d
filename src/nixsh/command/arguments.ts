import { existsSync } from "node:fs";
import { UsageError } from "../../system/errors.js";
import { parseShebang } from "../../system/text/shebang.js";
import { type Interpreter, isInterpreter } from "../launchers.js";
import { variableName } from "../sbash.js";
import { interpreterOf, readHead } from "../script.js";

export interface CommandWords {
  /** For nixsh the interpreter and its flags, and for sbash the names. */
  readonly leading: readonly string[];
  readonly script: string;
  readonly trailing: readonly string[];
}

/** The kernel puts the shebang's words before the script and its arguments after it, with nothing to mark either. */
export function splitArguments(command: Interpreter, words: readonly string[]): CommandWords {
  const byShebang = words.findIndex((word, index) => repeatsShebang(word, words.slice(0, index)));
  const index =
    byShebang >= 0 ? byShebang : command === "sbash" ? sbashScript(words) : Math.max(words.findIndex(mayBeNixsh), 0);
  const script = words[index];
  if (script === undefined) throw new UsageError(`Name a script to run. See ${command} --help.`);
  if (readHead(script) !== undefined)
    return { leading: words.slice(0, index), script, trailing: words.slice(index + 1) };
  if (script.startsWith("-")) throw new UsageError(`There is no option ${script}. See ${command} --help.`);
  throw new UsageError(
    existsSync(script) ? `${script} is not a file that can be read.` : `There is no script ${script}.`,
  );
}

function repeatsShebang(file: string, before: readonly string[]): boolean {
  const shebang = parseShebang(readHead(file) ?? "");
  if (!shebang || !isInterpreter(shebang.name)) return false;
  return shebang.args.length === before.length && shebang.args.every(({ text }, index) => text === before[index]);
}

function sbashScript(words: readonly string[]): number {
  const index = words.findIndex(
    (word) => !variableName.test(word) || interpreterOf(word, readHead(word) ?? "") === "sbash",
  );
  return index < 0 ? words.length - 1 : index;
}

/** An interpreter may be named by its path, so a file is the script only if it is no program. */
function mayBeNixsh(word: string): boolean {
  const head = readHead(word);
  if (interpreterOf(word, head ?? "") || word.endsWith(".nix")) return true;
  return head !== undefined && !head.includes("\0") && !parseShebang(head);
}
