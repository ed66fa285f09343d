import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { openEntry } from "../cache/entry/restore.js";
import { packsFolderIn, restoredIn } from "../cache/handover.js";
import type { ServerOrder } from "../cache/server/control.js";
import { whenJobEnds } from "../cache/server/job-end.js";
import { binaryCache } from "../cache/server/serve.js";
import { announce, loopback, withdraw } from "../cache/server/substituter.js";
import { Packs } from "../cache/service/packs.js";
import { Transfers } from "../cache/service/transfers.js";
import { endingSignals } from "../system/processes/cancel.js";

/** Serves the cache to Nix until the job ends. It is started by cache/server/control.ts, and prints its port. */
export async function main(): Promise<void> {
  const { folder, jobFolder, searchPath, port, runner, secret, token } = (await json(process.stdin)) as ServerOrder;
  const transfers = new Transfers(folder, searchPath, token);
  const stop = (): void => {
    withdraw(folder);
    transfers.close();
    process.exit(0);
  };
  for (const signal of endingSignals) process.on(signal, stop);
  // The step that reads these ends before we do.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  whenJobEnds(runner, jobFolder, stop);

  const [{ index }, packs] = [openEntry(restoredIn(folder)), new Packs(packsFolderIn(folder), transfers)];
  // The main step holds an idle connection, to learn of our death.
  const patient = { keepAliveTimeout: 0, headersTimeout: 0, requestTimeout: 0 };
  const server = createServer(patient, binaryCache({ folder, secret, index, packs, stop }));
  server.listen(port, loopback, () => {
    const address = server.address() as AddressInfo;
    announce(folder, address.port, secret);
    process.stdout.write(`${address.port}\n`);
  });
}
