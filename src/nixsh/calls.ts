import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { outlineShell } from "../shell/commands.js";
import { covers, invocation, programName, type ShellCommand } from "../shell/outline.js";
import { shellWord } from "../shell/quote.js";
import type { CallingScript } from "./caller.js";
import { type Interpreter, writeInterpreters, writeLauncher } from "./launchers.js";
import { codeWithHoles, insertAt, isPlain, type ScriptPiece } from "./values/insertion.js";

/**
 * These only read a file that they are given.
 * Any other command may well run a script among its arguments, as `xargs` or a `retry` function does.
 */
const readers = new Set(
  `. awk bash cat cmp cp diff echo grep head install ln ls nixsh nixshl printf rsync sbash scp sed sh sha256sum
  shellcheck source stat tail tar wc`.split(/\s+/),
);

/** Lets one script call others at run time, through launchers: small shell scripts that tell nixsh who is calling. */
export class ScriptCalls {
  private assignment: string | undefined;

  constructor(private readonly caller: CallingScript) {}

  /** Writes what a called script needs to know, and gives the assignment that tells it where that is. */
  private announce(): string {
    const file = join(this.caller.folder, "caller.json");
    if (!this.assignment) writeFileSync(file, JSON.stringify(this.caller), { mode: 0o600 });
    this.assignment = `NIXSH_CALLER=${shellWord(file)}`;
    return this.assignment;
  }

  /** A folder for the script's PATH, for calls such as `./two.nixsh` and `nixsh two.nixsh`. */
  interpreters(): string {
    return writeInterpreters(this.caller.folder, this.announce());
  }

  /**
   * For `${./two.nixsh}` Nix writes the path of a copy in the store, where its relative imports would fail. This puts a
   * launcher for the original there, which needs no PATH. The copy stays where a program such as `cat` only reads it.
   */
  redirect(
    pieces: readonly ScriptPiece[],
    stored: readonly string[],
    callable: ReadonlyMap<string, Interpreter>,
    inShell: boolean,
  ): readonly ScriptPiece[] {
    const copies = new Map<ScriptPiece, string>();
    let redirected = pieces;
    for (const copy of stored) {
      const [original, interpreter] = originalOf(copy, callable) ?? [];
      if (!original || !interpreter) continue;
      const name = basename(original);
      const launcher = { name, text: join(mkdtempSync(join(this.caller.folder, "call-")), name) };
      writeLauncher(launcher.text, this.announce(), interpreter, [original]);
      copies.set(launcher, copy);
      redirected = insertAt(redirected, copy, launcher);
    }
    if (copies.size === 0) return pieces;
    const { text, offsets } = codeWithHoles(
      redirected.map((piece) =>
        typeof piece !== "string" && !copies.has(piece) && isPlain(piece.text) ? piece.text : piece,
      ),
    );
    const commands = inShell ? outlineShell(text).commands : [];
    return redirected.map((piece, index) => {
      const copy = copies.get(piece);
      if (copy === undefined || typeof piece === "string") return piece;
      if (isOnlyRead(commands, offsets[index] ?? 0)) return copy;
      return isPlain(piece.text) ? piece.text : piece;
    });
  }
}

/** A copy is named `HASH-NAME`. Among several scripts of that name, the contents decide. */
function originalOf(copy: string, callable: ReadonlyMap<string, Interpreter>): [string, Interpreter] | undefined {
  const name = basename(copy).replace(/^\w+-/, "");
  const namesakes = [...callable].filter(([path]) => basename(path) === name);
  if (!existsSync(copy)) return namesakes[0];
  return namesakes.find(([path]) => readFileSync(path).equals(readFileSync(copy)));
}

function isOnlyRead(commands: readonly ShellCommand[], offset: number): boolean {
  // Inner commands end first, so the first that covers the offset is the innermost.
  const command = commands.find(({ words }) => words.some((word) => covers(word, offset)));
  const [program, ...args] = command ? invocation(command) : [];
  return readers.has(programName(program)) && args.some((word) => covers(word, offset));
}
