import { findProgram } from "../../src/system/processes/process.js";
import type { Machine } from "../rig/machine.js";

/** Gives the machine the Node and the npm that run the tests. */
export function withNpm(machine: Machine): Machine {
  machine.write({ node: { link: process.execPath }, npm: { link: findProgram("npm")! } }, machine.bin);
  return machine.write({ ".npmrc": "offline=true\nupdate-notifier=false\n" }, machine.home);
}
