import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { restoreCache, saveCache } from "@actions/cache";
import type { TransferReply, TransferRequest } from "../cache/service/transfers.js";
import { describeError } from "../system/errors.js";
import { endingSignals } from "../system/processes/cancel.js";
import { type LineReader, readLines } from "../system/text/lines.js";

const write = process.stdout.write.bind(process.stdout);
const reply = (message: TransferReply): void => void write(`${JSON.stringify(message)}\n`);
/** Requests run side by side, and each needs to know what was printed for it. */
const printed = new AsyncLocalStorage<LineReader>();

async function move({ verb, path, keys }: TransferRequest): Promise<string | undefined> {
  const [key = ""] = keys;
  if (verb === "save") return (await saveCache([path], key)) === -1 ? undefined : key;
  return restoreCache([path], key, [...keys], { lookupOnly: verb === "look" });
}

/** The connections on which an answer has begun. The library tells nobody how a download is getting on. */
const sockets = new Set<Socket>();
const bytesReceived = (): number => [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0);

/** Says each second whether more has arrived. Requests share connections, so data for one counts for all. */
function reportProgress(id: number): NodeJS.Timeout {
  let before = bytesReceived();
  return setInterval(() => {
    if (bytesReceived() > before) reply({ id, isReceiving: true });
    before = bytesReceived();
  }, 1000);
}

async function answer(request: TransferRequest): Promise<void> {
  const { id } = request;
  const lines = readLines((line) => reply({ id, line }));
  const progress = reportProgress(id);
  const key = await printed
    .run(lines, () => move(request))
    .catch((error: unknown) => void reply({ id, line: `Error: ${describeError(error)}` }));
  clearInterval(progress);
  lines.end();
  reply({ id, key });
}

/** Started by cache/service/transfers.ts. It reads the token and then requests, a line of JSON each. */
export async function main(): Promise<void> {
  // We lead a process group, which holds our tar.
  const end = (): void => void process.kill(-process.pid, "SIGKILL");
  for (const signal of endingSignals) process.on(signal, end);
  subscribe("http.client.response.finish", (event) =>
    sockets.add((event as { response: IncomingMessage }).response.socket),
  );
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    printed.getStore()?.write(Buffer.from(chunk));
    return true;
  };
  for await (const line of createInterface({ input: process.stdin })) {
    const message: TransferRequest | { readonly token: string } = JSON.parse(line);
    if ("verb" in message) void answer(message);
    // The library finds it there. It is not enumerable, so that tar and zstd do not inherit it.
    else process.env = Object.defineProperty({ ...process.env }, "ACTIONS_RUNTIME_TOKEN", { value: message.token });
  }
  end();
}
