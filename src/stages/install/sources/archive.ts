import { createReadStream, createWriteStream } from "node:fs";
import { basename, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { StageLog } from "../../../host/log.js";
import { describeError, GateError } from "../../../system/errors.js";
import { download, withoutCredentials } from "../../../system/network/download.js";
import { cancellation } from "../../../system/processes/cancel.js";
import { toolEnvironment } from "../../../system/processes/environment.js";
import { findProgram, runChecked } from "../../../system/processes/process.js";

export interface Release {
  readonly url: string;
  readonly sha256: string;
  /** Completes "… but X is HASH", such as "the pinned hash". */
  readonly hashSource: string;
}

const maxArchiveBytes = 1024 ** 3;

/** Gives the archive's path in `folder`. No program reads a byte of it before its hash is known to be right. */
export async function fetchVerified(release: Release, folder: string, log: StageLog): Promise<string> {
  const shown = withoutCredentials(release.url);
  const file = join(folder, "release.tar.xz");
  log.write(`Downloading ${shown}`);
  const actual = await download(release.url, file, {
    maxBytes: maxArchiveBytes,
    onProgress: (amount) => log.progress(`downloading ${basename(shown)}, ${amount}`),
    onRetry: log.write,
  });
  if (actual === release.sha256) return file;
  const mismatch = `Its SHA-256 is ${actual}, but ${release.hashSource} is ${release.sha256}.`;
  throw new GateError(`The download of ${shown} has the wrong hash, so nothing was installed. ${mismatch}`);
}

/** Unpacks a .tar.xz archive into `folder`, without the archive's own top folder. */
export async function unpack(archive: string, folder: string): Promise<void> {
  const tar = (...source: string[]): Promise<unknown> =>
    runChecked("tar", ["-x", "-p", "-o", "--strip-components=1", "-C", folder, ...source], {
      env: { ...toolEnvironment(), XZ_DEFAULTS: "--threads=0" },
    });
  try {
    // The tar of macOS reads xz by itself.
    if (process.platform === "darwin" || findProgram("xz")) await tar("-J", "-f", archive);
    else await tar("-f", await decompress(archive));
  } catch (error) {
    // tar gives no reason for a short write.
    const reason = describeError(error).replace(/Wrote only \d+ of \d+ bytes/g, "No space left on device");
    throw new GateError("Cannot unpack the release archive", { cause: new Error(reason) });
  }
}

async function decompress(archive: string): Promise<string> {
  const { XzReadableStream } = (await import("xz-decompress")).default;
  const plain = archive.replace(/\.xz$/, "");
  const compressed = Readable.toWeb(createReadStream(archive)) as ReadableStream<Uint8Array>;
  await pipeline(new XzReadableStream(compressed), createWriteStream(plain), { signal: cancellation });
  return plain;
}
