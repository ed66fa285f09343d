import { readFileSync } from "node:fs";
import { freemem, totalmem } from "node:os";

export interface Usage {
  /** Of the processor, so that neither a busy machine nor a download makes an output look heavy. */
  readonly seconds: number;
  readonly bytes: number;
}

const ticksPerSecond = 100;
/** About one NixOS configuration, for a system that does not tell. */
export const assumedBytes = 1.5 * 2 ** 30;

/** Of a process with those that it started, as `nix` may be a script. Undefined once it is gone, or without /proc. */
export function usageOf(pid: number | string): Usage | undefined {
  const read = (name: string): string => readFileSync(`/proc/${pid}/task/${pid}/${name}`, "utf8");
  try {
    const [user = 0, kernel = 0] = read("stat")
      .replace(/^.*\) /s, "")
      .split(" ")
      .slice(11, 13)
      .map(Number);
    const bytes = Number(/^VmRSS:\s*(\d+)/m.exec(read("status"))?.[1] ?? 0) * 1024;
    const children = read("children")
      .split(" ")
      .flatMap((child) => (child.trim() && usageOf(child)) || []);
    return {
      seconds: Math.max((user + kernel) / ticksPerSecond, ...children.map(({ seconds }) => seconds)),
      bytes: children.reduce((sum, child) => sum + child.bytes, bytes),
    };
  } catch {
    return undefined;
  }
}

/** The memory that is left while our processes hold `held` bytes. */
export function freeBytes(held: number): number {
  // macOS counts its file cache as used, and so does a container's own figure.
  if (process.platform !== "linux") return 0.75 * totalmem() - held;
  return Math.min(freemem(), (process.constrainedMemory() || Number.POSITIVE_INFINITY) - held);
}
