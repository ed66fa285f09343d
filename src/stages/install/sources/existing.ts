import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { isAtLeast, type Nix } from "../../../nix/nix.js";
import { describeError } from "../../../system/errors.js";
import { cancellation } from "../../../system/processes/cancel.js";
import type { Environment } from "../../../system/processes/environment.js";
import { isProgram, runChecked } from "../../../system/processes/process.js";
import { homeFolders, profileIn } from "../machine/home.js";
import { type InstallContext, UnavailableError } from "./source.js";
import { releaseRoots } from "./store.js";

export interface FoundNix extends Omit<Nix, "variables"> {
  /** The certificates that came with it, for a machine that has none. */
  readonly certificates?: string;
}

export const defaultProfile = "/nix/var/nix/profiles/default";
const firstWithFlakes = "2.4";

/** A runner's service has no login shell, so a machine's Nix is often off the PATH. */
export function nixPrograms(): string[] {
  const { PATH = "" } = process.env;
  const releases = existsSync(releaseRoots) ? readdirSync(releaseRoots) : [];
  const profiles = [
    defaultProfile,
    ...homeFolders().flatMap((home) => [profileIn(home, false), profileIn(home, true)]),
    "/run/current-system/sw",
    ...releases.sort((a, b) => (isAtLeast(a, b) ? -1 : 1)).map((name) => join(releaseRoots, name)),
  ];
  const folders = [
    ...PATH.split(delimiter).filter((folder) => folder.startsWith("/")),
    ...profiles.map((profile) => join(profile, "bin")),
  ];
  const programs = folders.map((folder) => join(folder, "nix")).filter(isProgram);
  const targets = programs.map((program) => realpathSync(program));
  return programs.filter((_, index) => targets.indexOf(targets[index] ?? "") === index);
}

export async function existingNix({ settings }: InstallContext): Promise<FoundNix> {
  const reasons: string[] = [];
  for (const program of nixPrograms()) {
    try {
      return await identifyNix(program, settings.nixVersion);
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
      reasons.push(error.message);
    }
  }
  throw new UnavailableError(reasons.join(" ") || "There is none on the PATH or in the usual profiles.");
}

/** Asks the program what it is, and refuses it unless it is the `wanted` version. */
export async function identifyNix(program: string, wanted: string | undefined): Promise<FoundNix> {
  const banner = (await askVersion(program)).split("\n")[0] ?? "";
  const version = /\) (\d+\.\d+(?:\.\d+)?)\S*\s*$/.exec(banner)?.[1];
  if (!version) throw new UnavailableError(`${program} --version says ${JSON.stringify(banner)}, which is no version.`);
  if (wanted && version !== wanted) {
    throw new UnavailableError(`${program} is version ${version}, but "nix-version" asks for ${wanted}.`);
  }
  if (!isAtLeast(version, firstWithFlakes)) {
    throw new UnavailableError(`${program} is version ${version}, and flakes need ${firstWithFlakes}.`);
  }
  const flavor = /\bLix\b/.test(banner) ? "lix" : /\bDeterminate\b/.test(banner) ? "determinate" : "nix";
  return { bin: dirname(program), version, flavor };
}

export async function askVersion(program: string, env?: Environment): Promise<string> {
  try {
    return (await runChecked(program, ["--version"], { env, timeoutMs: 30_000 })).stdout;
  } catch (error) {
    cancellation.throwIfAborted();
    throw new UnavailableError(`${program} does not run. ${describeError(error)}`);
  }
}
