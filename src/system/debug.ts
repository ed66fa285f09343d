import { basename, resolve } from "node:path";

let sink: ((text: string) => void) | undefined;

/** Turns the debug log on, for `--verbose` and `RUNNER_DEBUG=1`. The sink must hide secrets. */
export function showDebugLog(write: (text: string) => void): void {
  sink = write;
}

/** A command that is run, or a decision with its reason: what a bug report needs. */
export function debug(text: string): void {
  sink?.(text);
}

export function isVerbose(): boolean {
  return sink !== undefined;
}

let commands = 0;

/** Logs the start of a command. The result logs its end, such as "exited with status 1", under the same number. */
export function debugCommand(words: readonly string[], cwd = "."): (ending: string) => void {
  if (!sink) return () => {};
  const [number, started] = [++commands, performance.now()];
  debug(`#${number} runs in ${resolve(cwd)}: ${words.map(quoted).join(" ")}`);
  return (ending) => {
    debug(`#${number} ${basename(words[0] ?? "")} ${ending} after ${Math.round(performance.now() - started)} ms`);
  };
}

/** Nothing inside is escaped, as a secret that was rewritten would no longer be recognised and hidden. */
function quoted(word: string): string {
  if (/^[\w@%+=:,./#-]+$/.test(word)) return word;
  return word.includes("'") ? `"${word}"` : `'${word}'`;
}
