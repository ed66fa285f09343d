import { likenessToShell } from "../../../nix/embedded/content/recognise.js";
import { outlineShell } from "../../../shell/commands.js";
import { GateError } from "../../../system/errors.js";

const readsItself = /\b(?:sed|tail|awk|dd|grep|unzip|exec)\b.*\$\{?(?:0|BASH_SOURCE)/;
const leaves = /^(?:exit(?=[\s;])|exec +[^\s\d<>{&])(?:\\\n|.)*\n/gm;
/** Any other last command may go on below its line, in quotes or a here-document. */
const plainExit = /^exit(?: +[\w$?]+)? *\n/;
const maxTries = 20;

/** The shell part of a script that has an archive, a table, prose or another language below its last command. */
export function withoutPayload(text: string): string {
  const mayReadItself = readsItself.test(text.replace(/\bdirname\b.*|\bbasename\b.*/g, ""));
  for (const { 0: line, index } of [...text.matchAll(leaves)].slice(0, maxTries)) {
    const script = text.slice(0, index + line.length);
    const rest = text.slice(script.length);
    if (!/\S/.test(rest)) break;
    // Commands that are only left over stay, as ShellCheck is right to call them unreachable.
    const isData = (mayReadItself && readsItself.test(script)) || (plainExit.test(line) && !isShell(rest));
    if (isData && endsAt(script, index)) return script;
  }
  return text;
}

function isShell(text: string): boolean {
  return likenessToShell({ text, segments: [] }) !== "none";
}

/** Whether a command starts at `offset`, outside every block and here-document. */
function endsAt(script: string, offset: number): boolean {
  try {
    return outlineShell(script).commands.some(({ start, parent, reach }) => start === offset && !parent && reach);
  } catch (error) {
    if (error instanceof GateError) return false;
    throw error;
  }
}
