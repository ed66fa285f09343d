// How much of the machine the Nix processes that evaluate may take.
import { availableParallelism, freemem, totalmem } from "node:os";
import { readRegular } from "../nix/log/sources.js";
import { debug } from "../system/debug.js";
import type { Environment } from "../system/processes/environment.js";
import { byteSize } from "../system/text/wording.js";

const GiB = 2 ** 30;
/** Enough for one large NixOS configuration, or for a few whose derivations are not needed. */
const bytesPerWorker = 3 * GiB;
/** Each worker imports nixpkgs for itself, which more of them would not repay. */
const mostWorkers = 8;
/** Nix's own heap starts at 384 MiB. */
const [leastHeap, largestHeap] = [GiB / 2, 4 * GiB];

/** The machine's whole memory and not what is free, so that every run splits a flake in the same way. */
function machineBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
}

export function workersForMachine(): number {
  const [cores, bytes] = [availableParallelism(), machineBytes()];
  const workers = Math.max(1, Math.min(cores, Math.floor(bytes / bytesPerWorker), mostWorkers));
  debug(`Evaluating with ${workers} workers, for ${cores} cores and ${byteSize(bytes)} of memory.`);
  return workers;
}

/** How many times the usual memory each worker has. */
export function roomFor(workers: number, bytes = machineBytes()): number {
  return Math.max(1, Math.floor(bytes / workers / bytesPerWorker));
}

/**
 * Nix collects no garbage until its first heap is full, and most workers end before that. A heap costs only the memory
 * that is written to. All of them together get a third of the machine, as builds and a large host need the rest.
 */
export function heapFor(workers: number, bytes: number, freeBytes: number): number | undefined {
  const heap = Math.floor(Math.min(bytes / 3 / workers, freeBytes / 2 / workers, largestHeap));
  return heap >= leastHeap ? heap : undefined;
}

/** The variables for one of `workers` processes. What the user has set stays as it is. */
export function workerVariables(workers: number): Environment {
  const isUsers = Object.keys(process.env).some((name) => /^GC_(?:\w*HEAP|DONT_GC|FREE_SPACE)/.test(name));
  const heap = isUsers || isHeapCharged() ? undefined : heapFor(workers, machineBytes(), freemem());
  return heap ? { GC_INITIAL_HEAP_SIZE: String(heap) } : {};
}

/** Under `ulimit -v` or `-d`, or with no overcommit, even memory that is never used counts. */
function isHeapCharged(): boolean {
  const hasLimit = /^Max (?:address space|data size) +\d/m.test(readRegular("/proc/self/limits") ?? "");
  return hasLimit || readRegular("/proc/sys/vm/overcommit_memory")?.trim() === "2";
}
