import { cpSync } from "node:fs";
import { join } from "node:path";
import { project } from "../project.js";
import type { Machine } from "./machine.js";

/** Makes one of the examples the machine's repository. */
export function withExample(machine: Machine, name: "hello" | "broken" | "nixpkgs"): Machine {
  cpSync(join(project, "examples", name), machine.workspace, { recursive: true });
  return machine.commit();
}
