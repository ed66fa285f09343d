import { join } from "node:path";
import { isProgram } from "../../src/system/processes/process.js";
import { toolsFolder } from "../rig/toolchains.js";

/** The path of a program that scripts/setup-interop.sh installs. */
export function interopProgram(name: string): string {
  const path = join(toolsFolder, "interop/bin", name);
  if (!isProgram(path)) throw new Error(`${name} is missing. Run \`npm run test:interop\`, which sets it up.`);
  return path;
}
