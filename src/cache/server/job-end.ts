import { existsSync, readFileSync } from "node:fs";
import { isRunning } from "../../system/processes/is-running.js";

/** GitHub ends a job on any runner after five days. */
const longestJobMs = 5 * 24 * 3600_000;

/** The process that runs the job's steps. A wrapper around this step, which ends with it, knows the step's state file. */
export function runnerProcess(): number {
  const stateFile = process.env.GITHUB_STATE;
  let pid = process.ppid;
  try {
    const about = (name: string): string => readFileSync(`/proc/${pid}/${name}`, "utf8");
    while (stateFile && (about("cmdline").includes(stateFile) || about("environ").includes(stateFile))) {
      pid = Number(/^PPid:\s*(\d+)/m.exec(about("status"))?.[1]);
    }
  } catch {
    // It is another user's or outside the container, or there is no /proc.
  }
  return pid;
}

/** For a job whose post step never comes: the runner has died, or has emptied its temporary folder. */
export function whenJobEnds(runner: number, jobFolder: string, end: () => void): void {
  // A step in a container has no parent there, so `runner` is 0. We then end with the container.
  const isJobRunning = (): boolean => (runner === 0 || isRunning(runner)) && existsSync(jobFolder);
  setInterval(() => isJobRunning() || end(), 500);
  setTimeout(end, longestJobMs);
}
