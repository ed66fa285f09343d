import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Environment } from "../../system/processes/environment.js";
import { type Started, start } from "../../system/processes/process.js";

/**
 * Starts another of our bundled programs, and sends it `order` as a line of JSON.
 * The runner's token goes that way, since other processes can read an environment or a command line.
 */
export function startProgram(name: string, order: object, cwd: string, env: Environment): Started {
  const program = join(dirname(realpathSync(process.argv[1] ?? "")), `${name}.js`);
  const started = start(process.execPath, [program], { cwd, env });
  started.child.stdin?.on("error", () => {}).write(`${JSON.stringify(order)}\n`);
  return started;
}
