import type { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";

/** How much of our own output may wait for its reader before the program that caused it has to wait too. */
const longestBacklog = 256 << 10;
/** The most that a program can have left in its pipe when it ends. */
const pipeCapacity = 1 << 20;

const floodBytes = 1 << 20;
/** What a line takes in memory besides its text. */
const lineBytes = 32;
let bytesRead = 0;

/** In a flood, the lines that are done with would alone grow V8's heap to over 200 MB before it cleared them away. */
function watchForFlood(chunk: Buffer): void {
  if (bytesRead > floodBytes) return;
  bytesRead += chunk.length + lineBytes * chunk.filter((byte) => byte === 0x0a).length;
  if (bytesRead > floodBytes) void import("node:v8").then((v8) => v8.setFlagsFromString("--optimize-for-size"));
}

const backlog = (): number => process.stdout.writableLength + process.stderr.writableLength;

/** Resolves once all that we have printed is with its reader, or the reader is gone. */
export async function outputWritten(): Promise<void> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
}

/**
 * Gives `listener` a program's output, and holds the program up while what the listener printed is unread.
 * Call the result when the program has ended: the rest of its output then comes at once.
 */
export function readAtLogSpeed(source: Readable, listener: (chunk: Buffer) => void): () => void {
  let unheld = 0;
  source.on("data", (chunk: Buffer) => {
    watchForFlood(chunk);
    const before = backlog();
    listener(chunk);
    unheld -= chunk.length;
    if (unheld > 0) return;
    source.pause();
    // Even with nothing to wait for, a flood must leave signals and timers their turn.
    const turn = backlog() > Math.max(before, longestBacklog) ? outputWritten() : setImmediate();
    void turn.then(() => source.resume());
  });
  return () => {
    unheld = pipeCapacity;
    source.resume();
  };
}
