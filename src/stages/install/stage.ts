import { delimiter, join } from "node:path";
import type { Job } from "../../host/host.js";
import type { Nix } from "../../nix/nix.js";
import type { InstallSource } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { findProgram } from "../../system/processes/process.js";
import type { Checked, ShellCheck } from "../stage.js";
import { configure } from "./config/configure.js";
import { provideHome } from "./machine/home.js";
import { allowUserNamespaces, openKvm } from "./machine/kernel.js";
import { packagedNix } from "./sources/apt.js";
import { existingNix, type FoundNix, nixPrograms } from "./sources/existing.js";
import { releasedNix } from "./sources/release.js";
import { shellCheckSources } from "./sources/shellcheck.js";
import { fromFirstSource, type InstallContext, installAdvice, mayInstall, type ToolSources } from "./sources/source.js";
import { differenceFromWorkflow } from "./sources/workflow-pin.js";

export interface Installed extends Checked {
  readonly nix: Nix;
}

/** No source had a Nix, and none was allowed to install one. That is a failure only if a stage needs it. */
export class NixAbsentError extends GateError {}

const nixSources: ToolSources<FoundNix> = { existing: existingNix, release: releasedNix, apt: packagedNix };
const flavorNames: Readonly<Record<Nix["flavor"], string>> = { nix: "Nix", lix: "Lix", determinate: "Determinate Nix" };
const origins: Readonly<Record<InstallSource, string>> = {
  existing: "already installed",
  release: "from its release archive",
  apt: "from apt",
};

export async function installNix(context: InstallContext): Promise<Installed> {
  const { settings, host, log } = context;
  const { job } = host;
  if (!mayInstall(context) && !settings.nixVersion && nixPrograms().length === 0) {
    throw new NixAbsentError(`Nix is not installed. ${installAdvice}`);
  }
  provideHome(job);
  const [found] = await Promise.all([
    fromFirstSource(settings.nixVersion ? `Nix ${settings.nixVersion}` : "Nix", nixSources, context),
    job?.hosted && allowUserNamespaces(log),
  ]);
  const origin = `${flavorNames[found.flavor]} ${found.version}, ${origins[found.source]}`;
  log.write(`${origin}: ${join(found.bin, "nix")}`);

  const isNew = found.source !== "existing";
  const { nix, builds, profiles, findings } = await configure(found, isNew, context);
  // A machine that came with its own Nix was set up by someone, whose choice about the device stands.
  if (job && (job.hosted || isNew)) await openKvm(builds.hasBuildUsers, log);
  if (job) offerToLaterSteps(nix, profiles, job);
  const note = builds.note ? `${origin}; ${builds.note}` : origin;
  return { nix, note, items: [{ name: "nix", status: "passed", note }], findings };
}

export async function installShellCheck(context: InstallContext): Promise<ShellCheck> {
  const { program, version, source } = await fromFirstSource("ShellCheck", shellCheckSources, context);
  context.log.write(`ShellCheck ${version}, ${origins[source]}: ${program}`);
  return { program, version, difference: await differenceFromWorkflow(version, context) };
}

function offerToLaterSteps(nix: Nix, profiles: readonly string[], job: Job): void {
  for (const [name, value] of Object.entries(nix.variables)) {
    // The runner prints the variables that a step is given.
    if (name !== "NIX_CONFIG" || !value.includes("access-tokens")) job.setVariable(name, value);
  }
  // Where `nix profile add` and `nix-env -i` put programs, as cachix-action does with its own.
  for (const folder of profiles.map((profile) => join(profile, "bin"))) {
    if (!process.env.PATH?.split(delimiter).includes(folder)) job.addPath(folder);
  }
  if (findProgram("nix") !== join(nix.bin, "nix")) job.addPath(nix.bin);
}
