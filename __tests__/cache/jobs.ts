import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { type CacheService, signature } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { type Files, Machine, type MachineOptions } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job, type JobOptions, runtimeToken, type Step } from "../rig/runner.js";
import { system } from "../rig/toolchains.js";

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
  /** Sets the clock of nixgate's processes ahead. */
  daysLater?: number;
}

/** Shell for an output that does not compress. */
export const noise = (kilobytes: number) => `head -c ${kilobytes}K /dev/urandom >$out`;
export const build = (name: string) => `nix build --no-link .#checks.${system}.${name}`;

/** A job on a new machine with an empty store. */
export function newJob(service: CacheService, files: Files, options: RunOptions = {}): Job {
  const machine = new Machine(options.machine).commit(files);
  const env: Record<string, string | undefined> = { ...service.env, ...options.job?.env };
  if (options.daysLater) {
    const clock = `const { now } = Date; Date.now = () => now() + ${options.daysLater} * 86400e3;`;
    machine.write({ "clock.cjs": clock }, machine.folder);
    env.NODE_OPTIONS = `--require ${machine.folder}/clock.cjs`;
  }
  const job = new Job(machine, { ...options.job, env });
  service.ref = job.env.GITHUB_REF!;
  [service.calls.length, service.lookups.length, service.traffic] = [0, 0, 0];
  return job;
}

/** The whole of such a job. */
export async function runJob(service: CacheService, files: Files, options: RunOptions = {}) {
  const job = newJob(service, files, options);
  const { machine } = job;
  const main = await job.action({ ...only("flake-check"), ...options.inputs });
  const later = options.later ? await job.run(options.later) : undefined;
  const [post] = await job.finish();
  const saved = service.calls.includes("FinalizeCacheEntryUpload");
  return { machine, job, main, later, post: post!, saved, built: builtOn(machine) };
}

export function expectGreen({ main, post }: { main: Step; post: Step }): void {
  expect([main.code, main.annotations, post.code], main.log).toEqual([0, [], 0]);
  expect(post.annotations.filter(({ level }) => level === "error")).toEqual([]);
  for (const secret of [signature, runtimeToken]) expect(main.stdout + post.stdout).not.toContain(secret);
}

export function procFile(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    // It has just ended.
    return "";
  }
}

/** The running processes that a job on this machine started, and whose command line holds `program`. */
export function processesOn({ home }: Machine, program = ""): number[] {
  const isOurs = (pid: string) => procFile(pid, "environ").includes(home) && procFile(pid, "cmdline").includes(program);
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name) && isOurs(name))
    .map(Number);
}

export function builtOn({ root }: Machine): string[] {
  const log = `${root}/nix/builds`;
  return existsSync(log) ? readFileSync(log, "utf8").trim().split("\n").sort() : [];
}
