import { type Nix, nixEnvironment } from "../../nix/nix.js";
import { redactor } from "../../report/redact.js";
import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { describeExit, findProgram, run } from "../../system/processes/process.js";
import { readLines } from "../../system/text/lines.js";
import { count, listed } from "../../system/text/wording.js";
import type { PathInfo } from "../store/queries.js";
import { Complaint } from "./complaint.js";

export type PushSettings = Pick<
  Settings,
  "pushCommand" | "pushSecrets" | "secrets" | "githubToken" | "workingDirectory"
>;

export interface Built {
  readonly nix: Nix;
  readonly paths: readonly PathInfo[];
}

/** A push that hangs would otherwise run into the job's own limit, which fails the job. */
const timeoutMs = 60 * 60_000;

/** Runs `push-command`, and gives a sentence on what happened. A failure is thrown, for the caller to warn of. */
export async function push(
  settings: PushSettings,
  findBuilt: () => Promise<Built | undefined>,
  print: (line: string) => void,
): Promise<string> {
  const { pushCommand = "", pushSecrets, workingDirectory: cwd } = settings;
  const empty = [...pushSecrets].flatMap(([name, value]) => (value.trim() ? [] : [name]));
  if (empty.length > 0) {
    const subject = `${listed(empty)} ${empty.length === 1 ? "is" : "are"} empty`;
    return `Nothing was pushed, as ${subject}. A pull request from a fork gets no secrets.`;
  }
  const built = await findBuilt();
  if (!built?.paths.length) return "Nothing was built, so nothing was pushed.";

  const env = { ...nixEnvironment(built.nix), ...Object.fromEntries(pushSecrets) };
  const bash = findProgram("bash", env.PATH);
  const options = bash ? ["--noprofile", "--norc", "-e", "-o", "pipefail"] : ["-e"];
  const redact = redactor(settings);
  const complaint = new Complaint();
  const show = (line: string): void => {
    print(redact(line));
    complaint.add(redact(line));
  };
  const [stdout, stderr] = [readLines(show), readLines(show)];
  const input = built.paths.map(({ path }) => `${path}\n`).join("");
  const args = [...options, "-c", pushCommand.replace(/\r\n/g, "\n")];
  const streams = { input, onStdout: stdout.write, onStderr: stderr.write };
  const exit = await run(bash ?? "/bin/sh", args, { cwd, env, timeoutMs, ...streams });
  for (const stream of [stdout, stderr]) stream.end();
  const said = complaint.toString();
  if (exit.code !== 0) throw new GateError(`"push-command" ${describeExit(exit)}${said ? `: ${said}` : "."}`);
  return `Pushed ${count(built.paths.length, "store path")}.`;
}
