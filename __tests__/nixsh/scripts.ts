import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { actionFolder, type CommandOptions, type Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";

/** A nixsh script whose pattern is on line 2 and whose text starts on line 4. */
export const script = (pattern: string, text: string, shebang = "nixsh") =>
  `#!/usr/bin/env ${shebang}\n{ ${pattern} }:\n''\n${text}\n''\n`;

/** Puts the interpreters on the machine's PATH, as installing the package does. */
export function withInterpreters(machine: Machine): Machine {
  const links = ["nixsh", "nixshl", "sbash"].map((name) => [name, { link: join(actionFolder, "dist", `${name}.js`) }]);
  return machine.write({ ...Object.fromEntries(links), node: { link: node24 } }, machine.bin);
}

/** Writes one script and runs it, with no `nixsh` on the PATH. */
export function nixsh(machine: Machine, text: string, env: CommandOptions["env"] = {}) {
  return machine.write({ "s.nixsh": text }).command("nixsh", ["s.nixsh"], { env });
}

/** The files below `folders` that hold `text`. */
export function filesHolding(text: string, ...folders: string[]): string[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => readFileSync(file).includes(text));
}
