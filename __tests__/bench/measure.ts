import { procFile } from "../cache/jobs.js";
import type { Result, Running } from "../rig/machine.js";
import type { Job } from "../rig/runner.js";

export interface Sample {
  seconds: number;
  /** The peak resident memory of the command's own process, or of the one that moves the cache if that is more. */
  megabytes: number;
}

function peakOf(pid: number): number {
  const children = procFile(pid, `task/${pid}/children`).split(" ");
  const ours = [pid, ...children.filter((child) => procFile(child, "cmdline").includes("transfer.js"))];
  return Math.max(...ours.map((own) => Number(/VmHWM:\s*(\d+)/.exec(procFile(own, "status"))?.[1] ?? 0) / 1024));
}

/** What all Nix processes at or below `pid` hold at this moment. */
export function heldByNix(pid: number | string): number {
  const status = procFile(pid, "status");
  const own = /^Name:\s*nix/.test(status) ? Number(/VmRSS:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024 : 0;
  const children = procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean);
  return children.reduce((sum, child) => sum + heldByNix(child), own);
}

/** Times a command that has just been started, and fails unless it exits with `code`. */
export async function measure(running: Running<Result>, code = 0, memoryOf = peakOf): Promise<Sample> {
  const started = performance.now();
  let megabytes = 0;
  const watcher = setInterval(() => {
    megabytes = Math.max(megabytes, memoryOf(running.child.pid!));
  }, 20);
  const result = await running.done.finally(() => clearInterval(watcher));
  const seconds = (performance.now() - started) / 1000;
  if (result.code !== code) throw new Error(`Exit ${result.code}:\n${(result.stdout + result.stderr).slice(-4000)}`);
  return { seconds, megabytes };
}

/** The action and then its post step, which saves the cache. */
export async function measureJob(job: Job, inputs: Record<string, string>) {
  const running = job.start(inputs);
  const main = await measure(running);
  const post = await measure(job.startPost());
  const { report } = await running.done;
  return { seconds: main.seconds + post.seconds, megabytes: Math.max(main.megabytes, post.megabytes), report };
}

/** Runs the contenders in turn, so that they share the machine's moods, and gives median times and peak memory. */
export async function compare<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Promise<Sample>>,
): Promise<Record<Name, Sample>> {
  const samples = new Map<string, Sample[]>();
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries<() => Promise<Sample>>(contenders)) {
      samples.set(name, [...(samples.get(name) ?? []), await contender()]);
    }
  }
  const summaries = [...samples].map(([name, all]) => {
    const seconds = all.map((sample) => sample.seconds).sort((a, b) => a - b)[all.length >> 1];
    return [name, { seconds, megabytes: Math.max(...all.map((sample) => sample.megabytes)) }];
  });
  return Object.fromEntries(summaries);
}

export interface Row {
  name: string;
  ours: Sample;
  baseline?: Sample;
  /** Upper bounds. `ratio` is ours over the baseline, after `plusSeconds` is taken off ours. */
  goal: { ratio?: number; plusSeconds?: number; seconds?: number; megabytes?: number };
}

/** Prints one row for docs/performance.md. A missed goal is reported, and fails nothing. */
export function record({ name, ours, baseline, goal }: Row): void {
  const { ratio, plusSeconds = 0, seconds, megabytes } = goal;
  const met =
    (ratio === undefined || ours.seconds <= ratio * baseline!.seconds + plusSeconds) &&
    ours.seconds <= (seconds ?? Infinity) &&
    ours.megabytes <= (megabytes ?? Infinity);
  const goals = [
    ratio && `${ratio}×${plusSeconds ? ` + ${plusSeconds} s` : ""}`,
    seconds && `${seconds} s`,
    megabytes && `${Math.round(megabytes)} MB`,
  ];
  const cells = [
    name,
    `${ours.seconds.toFixed(2)} s`,
    baseline ? `${baseline.seconds.toFixed(2)} s` : "",
    baseline ? `${(ours.seconds / baseline.seconds).toFixed(2)}×` : "",
    `${Math.round(ours.megabytes)} MB${baseline ? `, against ${Math.round(baseline.megabytes)} MB` : ""}`,
    goals.filter(Boolean).join(", "),
    goals.some(Boolean) ? (met ? "met" : "missed") : "",
  ];
  process.stdout.write(`| ${cells.join(" | ")} |\n`);
}
