import { outlineShell } from "../../../shell/commands.js";
import { GateError } from "../../../system/errors.js";

const readsItself = /\b(?:sed|tail|awk|dd|grep|unzip|exec)\b.*\$\{?(?:0|BASH_SOURCE)/;
const leaves = /^(?:exit|exec +[^\s\d<>{])(?:\\\n|.)*\n/gm;
const maxTries = 20;

/** The shell part of a script that reads an archive, a table or another language from below its own last command. */
export function withoutPayload(text: string): string {
  if (!readsItself.test(text.replace(/\bdirname\b.*|\bbasename\b.*/g, ""))) return text;
  for (const { 0: line, index } of [...text.matchAll(leaves)].slice(0, maxTries)) {
    const script = text.slice(0, index + line.length);
    if (!/\S/.test(text.slice(script.length))) break;
    if (readsItself.test(script) && endsAt(script, index)) return script;
  }
  return text;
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
