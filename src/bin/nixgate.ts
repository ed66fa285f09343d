import { readFlags } from "../gate/flags.js";
import { localBaseline } from "../gate/local-baseline.js";
import { runGate } from "../gate/run.js";
import { readSettings } from "../gate/settings.js";
import { cancelOnSignals, exit } from "../system/cancel.js";
import { stepEnvironment, withholdSecrets } from "../system/environment.js";
import { describeError } from "../system/errors.js";

export async function main(): Promise<void> {
  cancelOnSignals();
  try {
    const settings = readSettings(readFlags(process.argv.slice(2)).values, process.cwd(), stepEnvironment());
    withholdSecrets(settings.secrets);
    const display = { begin: console.error, write: console.error, end: () => {}, progress: () => {} };
    const { report } = await runGate(settings, { display, scriptOutput: "stderr", baseline: localBaseline });
    console.log(JSON.stringify(report, null, 2));
    await exit(report.result === "passed" ? 0 : 1);
  } catch (error) {
    console.error(describeError(error));
    await exit(2);
  }
}
