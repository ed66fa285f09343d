import { unescape as decode } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";
import { Pool } from "../../../evaluator/pool.js";
import { readRegular } from "../../../nix/log/sources.js";
import { errorCode, GateError } from "../../../system/errors.js";
import { authorities, describeFault } from "../../../system/network/download.js";
import { loginIn } from "../../../system/network/netrc.js";
import { dispatcherFor } from "../../../system/network/proxy.js";
import { once } from "../../../system/once.js";
import type { FileReader } from "./cache.js";

const requestsAtOnce = 64;
const silenceMs = 10_000;
const pausesMs = [250, 1000];
/** In bytes. A record has one line for all its references. */
const largestRecord = 4 << 20;

/** Reads the files of a cache over HTTP, with Nix's own credentials, proxy and certificates. */
export function httpReader(url: URL, netrcFile: string | undefined, signal: AbortSignal): FileReader {
  const pool = new Pool(requestsAtOnce);
  const headers = { "user-agent": "nixgate", ...authorizationFor(url, netrcFile) };
  const connect = once(async () => {
    const [{ interceptors }, plain] = [await import("undici"), await dispatcherFor(url, await authorities())];
    signal.addEventListener("abort", () => void plain.destroy().catch(() => {}));
    return plain.compose(interceptors.redirect({ maxRedirections: 5 }));
  });

  const get = async (name: string): Promise<string | undefined> => {
    const dispatcher = await connect();
    signal.throwIfAborted();
    const path = `${url.pathname.replace(/\/+$/, "")}/${name}`;
    const limits = { headersTimeout: silenceMs, bodyTimeout: silenceMs };
    const answer = await dispatcher.request({ origin: url.origin, path, method: "GET", headers, ...limits });
    const { statusCode: status, body } = answer;
    if (status === 200) return unpack(await readUpTo(body, largestRecord), answer.headers["content-encoding"]);
    await body.dump();
    // S3 says 403 for a file that it lacks.
    if ([403, 404, 410].includes(status)) return undefined;
    const mayPass = status >= 500 || status === 408 || status === 429;
    throw mayPass ? new Error(`HTTP ${status}`) : new GateError(`HTTP ${status}`);
  };

  return (name) =>
    pool.run(async () => {
      for (let attempt = 0; ; attempt++) {
        try {
          return await get(name);
        } catch (error) {
          signal.throwIfAborted();
          if (/^UND_ERR_\w+_TIMEOUT$/.test(errorCode(error) ?? ""))
            throw new GateError(`nothing came for ${silenceMs / 1000} s`);
          const pause = error instanceof GateError ? undefined : pausesMs[attempt];
          if (pause === undefined) throw new GateError(describeFault(error));
          await sleep(pause, 0, { signal });
        }
      }
    });
}

function authorizationFor(url: URL, netrcFile: string | undefined): { authorization?: string } {
  const login = url.password
    ? { user: decode(url.username), password: decode(url.password) }
    : loginIn((netrcFile && readRegular(netrcFile)) || "", url.hostname);
  return login ? { authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString("base64")}` } : {};
}

async function readUpTo(body: AsyncIterable<Buffer>, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes > mostBytes) throw new GateError("its answer is too large for a record");
  }
  return Buffer.concat(chunks);
}

/** A cache that is written with `narinfo-compression` sends its records packed, whatever was asked for. */
async function unpack(data: Buffer, encoding: unknown): Promise<string> {
  if (!encoding) return data.toString();
  const { brotliDecompressSync: br, gunzipSync: gzip, zstdDecompressSync: zstd } = await import("node:zlib");
  const unpacker = new Map(Object.entries({ br, gzip, zstd })).get(String(encoding));
  return (unpacker?.(data, { maxOutputLength: largestRecord }) ?? data).toString();
}
