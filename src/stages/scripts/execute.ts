import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { type Prepared, writeFiles } from "../../nixsh/runnable.js";
import { type Exit, runChecked, start } from "../../system/process.js";
import type { StageContext } from "../stage.js";
import { maskStream } from "./masking.js";

interface Channel {
  /** For the script to write to. */
  readonly descriptor: number;
  /** Resolves once what the script wrote has been passed on. */
  drain(): Promise<void>;
}

/** A daemon that the script leaves behind may hold its output open for ever. */
const drainMs = 1000;

/** Runs a script in the working directory, with standard input closed and its output streaming. */
export async function execute(prepared: Prepared, { settings, workspace, host }: StageContext): Promise<Exit> {
  const { program, args, environment, folder } = prepared;
  // In a workflow the runner masks, and must see the script's own commands as they are.
  const secrets = host.job
    ? []
    : [...settings.secrets.values(), settings.githubToken ?? ""].filter((secret) => secret.trim());
  const channels = await Promise.all(
    [process[host.scriptOutput], process.stderr].map((stream, index): Channel | Promise<Channel> => {
      if (secrets.length > 0) return maskedChannel(join(folder, `output-${index}`), secrets, stream);
      return { descriptor: stream.fd, drain: async () => {} };
    }),
  );
  try {
    writeFiles(prepared);
    const stdio = ["ignore" as const, ...channels.map(({ descriptor }) => descriptor)];
    return await start(program, args, { cwd: workspace.directory, env: environment, stdio }).exited;
  } finally {
    await Promise.all(channels.map((channel) => channel.drain()));
  }
}

/** A named pipe, as Node's own are sockets, on which `> /dev/stderr` fails. */
async function maskedChannel(path: string, secrets: readonly string[], target: NodeJS.WriteStream): Promise<Channel> {
  await runChecked("mkfifo", [path]);
  const source = new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
  const descriptor = openSync(path, "w");
  const masker = maskStream(secrets, (chunk) => target.write(chunk));
  source.on("data", masker.write);
  return {
    descriptor,
    async drain(): Promise<void> {
      closeSync(descriptor);
      await finished(source, { signal: AbortSignal.timeout(drainMs) }).catch(() => source.destroy());
      masker.end();
    },
  };
}
