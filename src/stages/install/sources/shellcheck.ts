import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { machineSystem } from "../../../nix/nix.js";
import { GateError } from "../../../system/errors.js";
import { removeTree, temporaryFolder } from "../../../system/files/temporary.js";
import { shellCheckEnvironment } from "../../../system/processes/environment.js";
import { findProgram } from "../../../system/processes/process.js";
import type { ShellCheck } from "../../stage.js";
import { shellCheckPin } from "../pins.js";
import { installPackage } from "./apt.js";
import { fetchVerified, type Release, unpack } from "./archive.js";
import { askVersion } from "./existing.js";
import { type InstallContext, type ToolSources, UnavailableError } from "./source.js";

const releaseHost = "https://github.com/koalaman/shellcheck/releases/download";

export const shellCheckSources: ToolSources<ShellCheck> = {
  existing: existingShellCheck,
  release: releasedShellCheck,
  apt: async ({ log }) => identify(await installPackage("shellcheck", "shellcheck", log)),
};

async function existingShellCheck(): Promise<ShellCheck> {
  const program = findProgram("shellcheck");
  if (!program) throw new UnavailableError("There is none on the PATH.");
  return identify(program);
}

async function releasedShellCheck({ host, log }: InstallContext): Promise<ShellCheck> {
  const release = describeRelease();
  const scratch = temporaryFolder("download");
  try {
    const archive = await fetchVerified(release, scratch, log);
    const folder = join(host.job?.folder ?? temporaryFolder("tools"), "shellcheck");
    mkdirSync(folder, { recursive: true });
    await unpack(archive, folder);
    host.job?.addPath(folder);
    return await identify(join(folder, "shellcheck"));
  } finally {
    removeTree(scratch);
  }
}

function describeRelease(): Release {
  const system = machineSystem();
  const { version } = shellCheckPin;
  const mirror = process.env.NIXGATE_SHELLCHECK_MIRROR?.trim().replace(/\/+$/, "") || releaseHost;
  if (!/^https?:\/\//.test(mirror) || !URL.canParse(mirror)) {
    throw new GateError("NIXGATE_SHELLCHECK_MIRROR must be an http or https URL.");
  }
  const url = `${mirror}/v${version}/shellcheck-v${version}.${system.split("-").reverse().join(".")}.tar.xz`;
  const given = process.env.NIXGATE_SHELLCHECK_SHA256?.trim().toLowerCase();
  if (given) return { url, sha256: given, hashSource: "NIXGATE_SHELLCHECK_SHA256" };
  const pinned = shellCheckPin.sha256[system];
  if (!pinned) throw new UnavailableError(`No release is pinned for ${system}.`);
  return { url, sha256: pinned, hashSource: "the pinned hash" };
}

/** A ShellCheck that crashes is an error, and no reason to check with another one unasked. */
async function identify(program: string): Promise<ShellCheck> {
  const banner = await askVersion(program, shellCheckEnvironment()).catch((error: unknown) => {
    throw error instanceof UnavailableError ? new GateError(error.message) : error;
  });
  const version = /^version: (\S+)/m.exec(banner)?.[1];
  if (!version) throw new GateError(`${program} --version names no version, so it is not a working ShellCheck.`);
  return { program, version };
}
