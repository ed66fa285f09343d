import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** A SOCKS5 proxy (RFC 1928) with no password, which takes every host for 127.0.0.1. `ports` has those asked for. */
export async function socksProxy(): Promise<{ url: string; ports: number[] }> {
  const ports: number[] = [];
  const server = createServer((client) => {
    client.on("error", () => {});
    client.once("data", () => {
      client.write(Buffer.from([5, 0]));
      client.once("data", (request: Buffer) => {
        const port = request.readUInt16BE(request.length - 2);
        ports.push(port);
        const target = connect(port, "127.0.0.1", () => client.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0])));
        client.pipe(target.on("error", () => {})).pipe(client);
      });
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { url: `socks5h://127.0.0.1:${(server.address() as AddressInfo).port}`, ports };
}
