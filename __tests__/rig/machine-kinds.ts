import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "../../src/system/files/temporary.js";
import { Machine, type MachineOptions } from "./machine.js";
import { Job, type JobOptions } from "./runner.js";
import { nobody } from "./system-folders.js";

/** The user of GitHub's runner, who makes the folders that a container is given. */
export const runnerUser = 1001;

export const giveTo = (uid: number, ...paths: string[]) =>
  void execFileSync("chown", ["-R", `${uid}:${uid}`, ...paths]);

export function container(options: MachineOptions = {}): Machine {
  const machine = new Machine({ container: true, ...options });
  chmodSync(machine.temp, 0o1777);
  return machine;
}

/** A `container:` job: root runs the steps, with no USER, and the runner's user owns the checkout and HOME. */
export function containerJob(machine: Machine, options: JobOptions = {}): Job {
  const job = new Job(machine, { ...options, env: { USER: undefined, ...options.env } });
  giveTo(runnerUser, machine.workspace, machine.home, job.temp);
  return job;
}

/** The next job of a self-hosted runner, which keeps all but its temporary folder, and runs as a user without sudo. */
export function keptRunnerJob(machine: Machine, options: JobOptions = {}): Job {
  removeTree(join(machine.folder, "runner-temp"));
  giveTo(nobody, join(machine.root, "nix"));
  return new Job(machine, { uid: nobody, ...options, env: { USER: "nobody", ...options.env } });
}

/** What actions/checkout leaves on an image with no git: the files of an archive, with no `.git`. */
export function asArchive(machine: Machine): Machine {
  rmSync(join(machine.workspace, ".git"), { recursive: true });
  return machine;
}
