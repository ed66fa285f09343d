import { setImmediate } from "node:timers/promises";
import { stopSignal } from "./processes/cancel.js";

/** A download gets on by one turn of the event loop for each slice. */
const sliceMs = 1;

/** Gives the items in turn, and lets downloads, child processes and signals be served while the caller works. */
export async function* paced<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let until = performance.now() + sliceMs;
  for (const item of items) {
    yield item;
    if (performance.now() < until) continue;
    await setImmediate();
    stopSignal().throwIfAborted();
    until = performance.now() + sliceMs;
  }
}
