import { existsSync, readFileSync } from "node:fs";
import type { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { type Files, Machine, type MachineOptions } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job, type JobOptions } from "../rig/runner.js";

/**
 * A flake with one check for each script. Every builder notes its name in /nix/builds, which is the machine's own:
 * that tells what was built without taking the word of the code under test.
 */
export function checks(scripts: Record<string, string>, more = ""): Files {
  const lines = Object.entries(scripts).map(([name, script]) => {
    const runner = name.startsWith("local") ? "runCommandLocal" : "runCommand";
    return `${name} = pkgs.${runner} "${name}" { } ''echo ${name} >>/nix/builds; ${script}'';`;
  });
  return flake(`checks.\${system} = rec { ${lines.join("\n")} };\n${more}`);
}

export interface RunOptions {
  inputs?: Record<string, string>;
  machine?: MachineOptions;
  job?: JobOptions;
  /** A later step. */
  later?: string;
}

/** A whole job on a new machine with an empty store. */
export async function runJob(service: CacheService, files: Files, options: RunOptions = {}) {
  const machine = new Machine(options.machine).commit(files);
  const job = new Job(machine, { ...options.job, env: { ...service.env, ...options.job?.env } });
  service.calls.length = 0;
  const main = await job.action({ ...only("flake-check"), ...options.inputs });
  const later = options.later ? await job.run(options.later) : undefined;
  const [post] = await job.finish();
  const saved = service.calls.includes("FinalizeCacheEntryUpload");
  return { machine, job, main, later, post: post!, saved, built: builtOn(machine) };
}

export function builtOn({ root }: Machine): string[] {
  const log = `${root}/nix/builds`;
  return existsSync(log) ? readFileSync(log, "utf8").trim().split("\n").sort() : [];
}
