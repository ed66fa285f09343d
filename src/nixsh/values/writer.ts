import type { Environment } from "../../system/processes/environment.js";
import { programNamed } from "../code/programs.js";
import { isShell } from "../script.js";
import type { ScriptPiece } from "./insertion.js";
import type { ScriptPaths } from "./own-path.js";
import { type CodeCheck, type ShellText, writeShell } from "./shell-text.js";

/** As `prod`, `v1.2-rc` or `refs/heads/main`. */
const simpleWord = /^\w+(?:[./-]\w+)*$/;
const noCheck: CodeCheck = (_text, _outline, insertions) => ({ insertions, inTraps: [] });

/** Puts the values into a script for `interpreter`, or refuses one. The check of its code is loaded only if needed. */
export async function writeScript(
  pieces: readonly ScriptPiece[],
  interpreter: string,
  environment: Environment,
  paths: ScriptPaths,
): Promise<ShellText> {
  if (!isShell(interpreter))
    return { text: (await import("./guard.js")).writeOther(pieces, interpreter), definitions: "" };
  const check = mayBecomeCode(pieces, environment) ? (await import("./guard.js")).checkShellCode : noCheck;
  return writeShell(pieces, environment, check, paths);
}

/** Loads the check if a text like `guess` would need it. There is time for that while Nix evaluates. */
export async function preload(guess: readonly ScriptPiece[], interpreter: string): Promise<void> {
  if (!isShell(interpreter) || mayBecomeCode(guess, {})) await import("./guard.js");
}

/**
 * Whether a shell script's values need the check in guard.ts. A simple word is data to every shell, unless it ends a
 * here-document or names a variable in arithmetic. Other languages can take it for code, as jq takes `env.TOKEN`.
 */
export function mayBecomeCode(pieces: readonly ScriptPiece[], environment: Environment): boolean {
  const values = pieces.flatMap((piece) => (typeof piece === "string" ? [] : piece.text));
  if (values.length === 0) return false;
  const namesVariable = (value: string): boolean =>
    (value.match(/[A-Za-z_]\w*/g) ?? []).some((name) => Object.hasOwn(environment, name));
  if (values.some((value) => !simpleWord.test(value) || namesVariable(value))) return true;
  const script = pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
  return [script, ...Object.values(environment)].some((text) => text.includes("<<") || namesOtherLanguage(text));
}

/** A `trap` counts too, as a value in its code is written in a way of its own. */
function namesOtherLanguage(text: string): boolean {
  const words = text.replace(/\\[nt]/g, " ").match(/\w[\w./-]*/g) ?? [];
  return words.some((word) => word === "trap" || (programNamed(word)?.language ?? "shell") !== "shell");
}
