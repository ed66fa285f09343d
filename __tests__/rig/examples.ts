import { cpSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "./machine.js";
import { project } from "./toolchains.js";

/** Makes one of the examples the machine's repository. */
export function withExample(machine: Machine, name: "hello" | "broken" | "nixpkgs"): Machine {
  cpSync(join(project, "examples", name), machine.workspace, { recursive: true });
  return machine.commit();
}
