import { runChecks } from "../command/run.js";
import { renderHelp } from "../output/help.js";
import { inert } from "../output/style.js";
import { readFlags } from "../settings/flags.js";
import { describeError, UsageError } from "../system/errors.js";
import { refuseWindows } from "../system/platform.js";
import { cancellation, cancelOnSignals, exit } from "../system/processes/cancel.js";
import { version } from "../system/version.js";

async function command(args: readonly string[]): Promise<number> {
  const flags = readFlags(args);
  const { switches, subcommand } = flags;
  const wantsHelp = switches.has("help") || switches.has("help-all");
  if (wantsHelp || switches.has("version")) {
    process.stdout.write(wantsHelp ? renderHelp(subcommand, switches.has("help-all")) : `nixgate ${version}\n`);
    return 0;
  }
  refuseWindows();
  if (subcommand !== "init") return runChecks(flags);
  const { init } = await import("../command/init/init.js");
  process.stdout.write(`${inert((await init(flags, process.cwd())).join("\n"))}\n`);
  return 0;
}

export async function main(): Promise<void> {
  cancelOnSignals();
  // A reader that has seen enough, such as `head`, changes no verdict.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const code = await command(process.argv.slice(2)).catch((error: unknown) => {
    process.stderr.write(cancellation.aborted ? "nixgate cancelled.\n" : `nixgate: ${inert(describeError(error))}\n`);
    return error instanceof UsageError ? 2 : 1;
  });
  await exit(code);
}
