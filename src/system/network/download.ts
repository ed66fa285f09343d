import { createHash } from "node:crypto";
import { createWriteStream, existsSync, readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { describeError, errorCode, GateError } from "../errors.js";
import { cancellation } from "../processes/cancel.js";
import { byteSize } from "../text/wording.js";
import { proxyOptions } from "./proxy.js";

/** The host did not deliver. A fault of this machine, such as a full disk, is not one. */
export class DownloadError extends GateError {}

export interface DownloadOptions {
  readonly maxBytes: number;
  readonly onProgress?: (text: string) => void;
  readonly onRetry?: (text: string) => void;
}

/** An answer that is not the file. */
class Refusal extends Error {
  constructor(
    message: string,
    readonly final: boolean,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

const pausesMs = [250, 500, 1000, 2000];
const longestPauseMs = 30_000;
const silenceMs = 30_000;
const maxRedirects = 10;
const localFault = /^(ENOSPC|EDQUOT|EROFS|EIO|EFBIG)$/;
const certificateFault = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

/** Streams `url` into `file`, retrying with back-off, and gives the SHA-256 of what arrived. */
export async function download(url: string, file: string, options: DownloadOptions): Promise<string> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await save(await request(new URL(url), maxRedirects), file, options);
    } catch (error) {
      cancellation.throwIfAborted();
      if (error instanceof GateError || localFault.test(errorCode(error) ?? "")) throw error;
      const refusal = error instanceof Refusal ? error : undefined;
      const pause = refusal?.final || certificateFault.test(errorCode(error) ?? "") ? undefined : pausesMs[attempt];
      const problem = `Cannot download ${withoutCredentials(url)}: ${describeFault(error)}`;
      if (pause === undefined) throw new DownloadError(`${problem}${attempt > 0 ? ` (${attempt + 1} attempts)` : ""}.`);
      options.onRetry?.(`${problem}. Trying again.`);
      await sleep(Math.min(Math.max(pause, refusal?.retryAfterMs ?? 0), longestPauseMs), 0, { signal: cancellation });
    }
  }
}

export function withoutCredentials(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, "$1");
}

export function describeFault(error: unknown): string {
  if (errorCode(error) === "ECONNRESET") return "the connection was cut";
  // When every address of a host fails, Node's error has a code and no message.
  return describeError(error) || (errorCode(error) ?? "no answer");
}

async function request(url: URL, redirectsLeft: number): Promise<IncomingMessage> {
  const secure = url.protocol === "https:";
  const { get } = secure ? await import("node:https") : await import("node:http");
  const ca = secure ? await authorities() : undefined;
  const settings = { ...(await proxyOptions(url, ca)), ca };
  const response = await new Promise<IncomingMessage>((answered, failed) => {
    const silent = (): Error => new Error(`nothing came for ${silenceMs / 1000} s`);
    const sent = get(url, { ...settings, headers: { "user-agent": "nixgate" }, signal: cancellation });
    // A socket's own timeout does not cover the wait for a proxy.
    const waiting = setTimeout(() => {
      failed(silent());
      sent.destroy();
    }, silenceMs);
    sent.on("error", failed).on("close", () => clearTimeout(waiting));
    sent.on("response", (answer: IncomingMessage) => {
      clearTimeout(waiting);
      sent.setTimeout(silenceMs, () => answer.destroy(silent()));
      answered(answer);
    });
  });
  const { statusCode: status = 0, headers } = response;
  if (status === 200) return response;
  response.destroy();
  if (status >= 300 && status < 400 && headers.location) {
    const next = new URL(headers.location, url);
    if (redirectsLeft === 0) throw new Refusal("it redirects without end", true);
    if (next.protocol !== "https:" && next.protocol !== url.protocol) {
      throw new Refusal(`it redirects from ${url.protocol} to ${next.protocol}`, true);
    }
    return request(next, redirectsLeft - 1);
  }
  const passing = status >= 500 || status === 408 || status === 429;
  throw new Refusal(`HTTP ${status}`, !passing, Number(headers["retry-after"]) * 1000 || 0);
}

/** Node's own authorities, and those that Nix was told to trust, such as a company proxy's. */
export async function authorities(): Promise<string[] | undefined> {
  const { NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
  if (!NIX_SSL_CERT_FILE && !SSL_CERT_FILE) return undefined;
  const files = [NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS];
  const named = files.flatMap((file) => (file && existsSync(file) ? [readFileSync(file, "utf8")] : []));
  return [...(await import("node:tls")).rootCertificates, ...named];
}

async function save(response: IncomingMessage, file: string, options: DownloadOptions): Promise<string> {
  const hash = createHash("sha256");
  const total = Number(response.headers["content-length"]);
  let bytes = 0;
  async function* measure(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > options.maxBytes) throw new Refusal(`it is larger than ${byteSize(options.maxBytes)}`, true);
      hash.update(chunk);
      options.onProgress?.(total ? `${byteSize(bytes)} of ${byteSize(total)}` : byteSize(bytes));
      yield chunk;
    }
  }
  await pipeline(response, measure, createWriteStream(file, { highWaterMark: 1 << 22 }));
  return hash.digest("hex");
}
