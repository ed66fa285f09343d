import type { StageLog } from "../../../host/log.js";
import { findProgram, isProgram } from "../../../system/processes/process.js";
import { staticShell } from "../machine/builds.js";
import { runAsRoot } from "../machine/privilege.js";
import { type FoundNix, identifyNix } from "./existing.js";
import { type InstallContext, UnavailableError } from "./source.js";
import { createStore } from "./store.js";

/** apt holds one lock for the machine, and Nix and ShellCheck are asked for at the same time. */
let lastRun: Promise<unknown> = Promise.resolve();

export async function packagedNix({ settings, log }: InstallContext): Promise<FoundNix> {
  // Debian's versions go on, as in 2.26.3+dfsg-1.
  const request = settings.nixVersion ? `nix-bin=${settings.nixVersion}*` : "nix-bin";
  const program = await installPackage(request, "nix", log);
  // Without it Nix still works, and the job says what is lost.
  if (!isProgram(staticShell)) await installPackage("bash-static", "bash-static", log).catch(() => {});
  await createStore();
  return identifyNix(program, settings.nixVersion);
}

/** Gives the path of the package's `program`. */
export async function installPackage(request: string, program: string, log: StageLog): Promise<string> {
  if (!findProgram("apt-get")) throw new UnavailableError("There is no apt-get on this machine.");
  log.progress(`installing ${request} with apt`);
  const run = lastRun.then(() => install(request, log));
  lastRun = run.catch(() => {});
  await run;
  const path = isProgram(`/usr/bin/${program}`) ? `/usr/bin/${program}` : findProgram(program);
  if (!path) throw new UnavailableError(`apt installed ${request}, but there is no ${program} program.`);
  return path;
}

async function install(request: string, log: StageLog): Promise<void> {
  log.write(`Installing ${request} with apt`);
  const attempt = (): Promise<void> => aptGet("install", "--yes", "--no-install-recommends", request);
  try {
    await attempt();
  } catch {
    // The package lists are absent or stale. One unreachable source fails the update, and need not stop us.
    await aptGet("update").catch(() => {});
    await attempt();
  }
}

function aptGet(action: "install" | "update", ...args: string[]): Promise<void> {
  const options = ["--quiet=2", "-o", "DPkg::Lock::Timeout=120", "-o", "Acquire::Retries=3"];
  const proxies = Object.keys(process.env).filter((name) => /^(https?|no)_proxy$/.test(name));
  return runAsRoot(
    `apt-get ${action}`,
    ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", action, ...options, ...args],
    proxies.length > 0 ? [`--preserve-env=${proxies.join(",")}`] : [],
  );
}
