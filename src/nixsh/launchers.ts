import { mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { shellWord } from "../shell/quote.js";

const interpreters = ["nixsh", "nixshl", "sbash"] as const;
export type Interpreter = (typeof interpreters)[number];

export function isInterpreter(name: string | undefined): name is Interpreter {
  return interpreters.some((interpreter) => interpreter === name);
}

/**
 * Writes `nixsh`, `nixshl` and `sbash` into a new folder under `parent`, and gives that folder.
 * They need no `node` on the PATH, and take the variables in `secretNames` for secrets.
 */
export function writeLaunchers(parent: string, secretNames: readonly string[] = []): string {
  return writeInterpreters(parent, `NIXSH_SECRETS=${shellWord(secretNames.join(" "))}" \${NIXSH_SECRETS-}"`);
}

/** Like `writeLaunchers`, with one assignment in the shell's syntax for the interpreters' environment. */
export function writeInterpreters(parent: string, assignment: string): string {
  const folder = mkdtempSync(join(parent, "bin-"));
  for (const name of interpreters) writeLauncher(join(folder, name), assignment, name, []);
  return folder;
}

/** Writes a shell script that starts one of our interpreters with the Node that is running now. */
export function writeLauncher(file: string, assignment: string, name: Interpreter, args: readonly string[]): void {
  // All of our programs lie in one folder.
  const program = join(dirname(realpathSync(process.argv[1] ?? "")), `${name}.js`);
  const command = [process.execPath, program, ...args].map(shellWord).join(" ");
  writeFileSync(file, `#!/bin/sh\nexport ${assignment}\nexec ${command} "$@"\n`, { mode: 0o755 });
}
