import { existsSync } from "node:fs";
import { isAtLeast, type Nix } from "../../../nix/nix.js";
import type { StageFinding } from "../../../report/report.js";
import { describeError } from "../../../system/errors.js";
import { cancellation } from "../../../system/processes/cancel.js";
import { isProgram } from "../../../system/processes/process.js";
import { advice } from "../advice.js";
import { type EffectiveSettings, isOff, isOn, type NixConfValues } from "../config/machine-settings.js";
import { type InstallContext, mayInstall } from "../sources/source.js";
import { buildGroup, createBuildUsers, hasMembers } from "./build-users.js";
import { buildsElsewhere, usesDaemon } from "./health.js";
import { sandboxObstacle } from "./kernel.js";
import { isRoot } from "./privilege.js";

/** Of the package bash-static, which newer Debian gives to its own Nix. */
export const staticShell = "/bin/bash-static";
/** Every build's HOME. With no sandbox, Nix refuses to build while it exists. */
const shelter = "/homeless-shelter";
const buildAsRoot = "build-users-group =";
const firstToProbeSandbox = "2.14";

/** How builds are kept from the machine: by the sandbox, or else by running as users who own nothing. */
export interface BuildPlan {
  readonly lines: readonly string[];
  readonly hasBuildUsers: boolean;
  readonly findings: readonly StageFinding[];
  readonly note?: string;
  /** Why no build can start, with the remedy. */
  readonly problem?: string;
}

interface Step {
  readonly lines?: readonly string[];
  readonly warning?: string;
  readonly problem?: string;
}

type AskNix = () => Promise<EffectiveSettings>;

export async function planBuilds(
  nix: Nix,
  chosen: NixConfValues,
  askNix: AskNix,
  context: InstallContext,
): Promise<BuildPlan> {
  if (process.platform !== "linux" || buildsElsewhere(chosen)) {
    // A daemon takes this from root, and would otherwise look for users that the machine does not have.
    const isOwnDaemon = process.platform === "linux" && isRoot() && usesDaemon(chosen);
    const lacksUsers = isOwnDaemon && !chosen.has("build-users-group") && !(await hasMembers(buildGroup));
    return { lines: lacksUsers ? [buildAsRoot] : [], hasBuildUsers: false, findings: [] };
  }
  const sandbox = await planSandbox(nix, chosen, askNix);
  // "relaxed" lets any derivation out of the sandbox.
  const users = await planUsers(chosen, sandbox.isOff || chosen.get("sandbox") === "relaxed", context);
  // That is how Nix's own image builds, so a container job that asked for no more is not warned on every run.
  const isAsUsual = users.exist && sandbox.isDenied && !chosen.has("sandbox");
  if (isAsUsual) context.log.write(`Builds run as build users. ${sandbox.warning}`);
  const isSheltered = sandbox.isOff && existsSync(shelter);
  const shelterProblem = `${shelter} exists on this machine, and with no sandbox Nix then refuses to build. A build that ran as root may have made it. Run: rm -rf ${shelter}`;
  const problem = sandbox.problem ?? users.problem ?? (isSheltered ? shelterProblem : undefined);
  return {
    lines: [...(sandbox.lines ?? []), ...(users.lines ?? [])],
    hasBuildUsers: users.exist,
    findings: advice("sandbox", [[!isAsUsual && sandbox.warning, users.warning].filter(Boolean).join("\n")]),
    note: isAsUsual ? "no sandbox here, so builds run as build users" : undefined,
    problem: chosen.get("max-jobs") === "0" ? undefined : problem,
  };
}

async function planSandbox(
  nix: Nix,
  chosen: NixConfValues,
  askNix: AskNix,
): Promise<Step & { isOff: boolean; isDenied?: boolean }> {
  if (isOff(chosen.get("sandbox"))) return { isOff: true };
  const [obstacle, { values }] = await Promise.all([sandboxObstacle(), askNix()]);
  if (obstacle && isOff(chosen.get("sandbox-fallback"))) {
    const remedy = 'Allow the sandbox, or add "sandbox = false" to "nix-config".';
    return { isOff: false, problem: `Nix cannot build here, as "sandbox-fallback" is off. ${obstacle} ${remedy}` };
  }
  if (obstacle) {
    // Nix itself says nothing, and the oldest fails if it gets the namespaces but may not mount /proc in them.
    const effect = "Nix will build without its sandbox, so builds can reach the network and this machine's files";
    const warning = `${effect}. ${obstacle} To accept that, add "sandbox = false" to "nix-config".`;
    const lines = isAtLeast(nix.version, firstToProbeSandbox) ? [] : ["sandbox = false"];
    return { isOff: true, isDenied: true, lines, warning };
  }

  // Builds count on /bin/sh, and the sandbox of Debian 12's Nix has none.
  const paths = chosen.has("sandbox-paths") ? undefined : values.get("sandbox-paths");
  if (paths === undefined || /(?:^| )\/bin(?:\/sh)?(?:[=? ]|$)/.test(paths)) return { isOff: false };
  if (isProgram(staticShell)) return { isOff: false, lines: [`extra-sandbox-paths = /bin/sh=${staticShell}`] };
  if (chosen.has("sandbox")) return { isOff: false };
  const warning = "Nix will build without its sandbox, which has no /bin/sh. Install bash-static to give it one.";
  return { isOff: true, lines: ["sandbox = false"], warning };
}

async function planUsers(
  chosen: NixConfValues,
  areNeeded: boolean,
  context: InstallContext,
): Promise<Step & { exist: boolean }> {
  const group = chosen.get("build-users-group") ?? buildGroup;
  if (!isRoot()) return { exist: false };
  if (isOn(chosen.get("auto-allocate-uids"))) return { exist: true };
  if (!group) return { exist: false };
  if (await hasMembers(group)) return { exist: true };

  const isAskedFor = chosen.has("build-users-group");
  // The command changes a machine only if it was told to install on it.
  const mayCreate = group === buildGroup && (context.host.job !== undefined || mayInstall(context));
  let reason = "";
  if (mayCreate && (areNeeded || isAskedFor)) {
    try {
      await createBuildUsers(context.log);
      return { exist: true };
    } catch (error) {
      cancellation.throwIfAborted();
      reason = ` Build users could not be added: ${describeError(error)}.`;
    }
  }
  const accept = `add "${buildAsRoot}" to "nix-config"`;
  if (isAskedFor) {
    const fault = `The setting "build-users-group" names ${group}, and this machine has no such group with members.`;
    return { exist: false, problem: `${fault}${reason} Create it, or to build as root, ${accept}.` };
  }
  const warning = reason && `Builds will run as root, and can change this machine.${reason} To accept that, ${accept}.`;
  return { exist: false, lines: [buildAsRoot], warning };
}
