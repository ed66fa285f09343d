import { type ReadyScript, writeFiles } from "../../nixsh/runnable.js";
import { outputWritten } from "../../system/processes/backpressure.js";
import { openPipe, type Pipe } from "../../system/processes/pipe.js";
import { type Exit, start } from "../../system/processes/process.js";
import type { StageContext } from "../stage.js";
import { maskStream } from "./masking.js";

/** Runs a script in the working directory, with standard input closed and its output streaming. */
export async function execute(prepared: ReadyScript, { settings, workspace, host }: StageContext): Promise<Exit> {
  const { program, args, environment } = prepared;
  // In a workflow the runner masks, and must see the script's own commands as they are.
  const secrets = host.job
    ? []
    : [...settings.secrets.values(), settings.githubToken ?? ""].filter((secret) => secret.trim());
  const channels = await Promise.all(
    [process[host.scriptOutput], process.stderr].map((stream): Pipe | Promise<Pipe> => {
      if (secrets.length > 0) return maskedPipe(secrets, stream);
      return { descriptor: stream.fd, drain: async () => {} };
    }),
  );
  try {
    // The script may write to our own streams, and must not overtake what we have printed.
    await outputWritten();
    writeFiles(prepared);
    const stdio = ["ignore" as const, ...channels.map(({ descriptor }) => descriptor)];
    return await start(program, args, { cwd: workspace.directory, env: environment, stdio }).exited;
  } finally {
    await Promise.all(channels.map((channel) => channel.drain()));
  }
}

async function maskedPipe(secrets: readonly string[], target: NodeJS.WriteStream): Promise<Pipe> {
  const masker = maskStream(secrets, (chunk) => target.write(chunk));
  const { descriptor, drain } = await openPipe(masker.write);
  return { descriptor, drain: () => drain().then(masker.end) };
}
