import { readFileSync } from "node:fs";
import { shellCheckEnvironment } from "../../system/processes/environment.js";
import { describeExit, run, start } from "../../system/processes/process.js";
import { byteSize } from "../../system/text/wording.js";
import { readComments, type ShellCheckComment } from "./comments.js";
import { maxMemoryBytes } from "./limits.js";

export interface JobFailure {
  /** `exhausted`: by the script. `refused`: the flags. `crashed`: anything else. */
  readonly failure: "exhausted" | "refused" | "crashed";
  /** Completes a sentence that starts with "ShellCheck". */
  readonly reason: string;
}

export interface Invocation {
  readonly program: string;
  readonly cwd: string;
  readonly flags: readonly string[];
  readonly paths: readonly string[];
  readonly seconds: number;
}

const watchIntervalMs = process.platform === "linux" ? 100 : 1000;

/** Runs one ShellCheck process within the limits, and gives the comments for each path. */
export async function invoke({
  program,
  cwd,
  flags,
  paths,
  seconds,
}: Invocation): Promise<ShellCheckComment[][] | JobFailure> {
  const { child, exited, stop } = start(program, ["--format=json1", ...flags, "--", ...paths], {
    cwd,
    env: shellCheckEnvironment(),
    stdio: ["ignore", "pipe", "pipe"],
    timeoutMs: seconds * 1000,
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]?.setEncoding("utf8").on("data", (text: string) => {
      output[stream] += text;
    });
  }
  let tooLarge = false;
  // ShellCheck is built so that its heap cannot be capped, so it is watched.
  const watcher = setInterval(async () => {
    if ((await residentBytes(child.pid)) <= maxMemoryBytes) return;
    tooLarge = true;
    stop("SIGKILL");
  }, watchIntervalMs);
  const exit = await exited.finally(() => clearInterval(watcher));

  if (tooLarge) return { failure: "exhausted", reason: `needed more than ${byteSize(maxMemoryBytes)} of memory` };
  if (exit.timedOut) return { failure: "exhausted", reason: `needed more than ${seconds} s` };
  if (exit.signal === "SIGKILL" || exit.code === 251) {
    return { failure: "exhausted", reason: `${describeExit(exit)}, most likely for lack of memory` };
  }
  const comments = exit.code === 0 || exit.code === 1 ? readComments(output.stdout) : undefined;
  // A file's name comes back garbled where the locale is missing, but with one path there is no doubt.
  const byPath = paths.map((path) => comments?.filter(({ file }) => file === path || paths.length === 1) ?? []);
  if (byPath.flat().length === comments?.length && (exit.code === 0 || comments.length > 0)) {
    return byPath.map((own) => own.map(({ file: _file, ...comment }) => comment));
  }
  const said = output.stderr.trim().split("\n\n", 1)[0]?.slice(0, 500);
  const reason = `${describeExit(exit)}${said ? `: ${said}` : " and gave no report"}`;
  return { failure: exit.code === 3 || exit.code === 4 ? "refused" : "crashed", reason };
}

async function residentBytes(pid: number | undefined): Promise<number> {
  try {
    const kibibytes =
      process.platform === "linux"
        ? /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]
        : (await run("ps", ["-o", "rss=", "-p", String(pid)])).stdout;
    return Number(kibibytes ?? 0) * 1024;
  } catch {
    // It has just ended.
    return 0;
  }
}
