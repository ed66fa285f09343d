import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { StageLog } from "../../../host/log.js";
import { isAtLeast, machineSystem, type Nix, runNix } from "../../../nix/nix.js";
import { findGitRoot, hasGit } from "../../../system/git/git.js";
import { cancellation } from "../../../system/processes/cancel.js";
import { type Completed, describeExit } from "../../../system/processes/process.js";
import type { Workspace } from "../../../workspace/workspace.js";
import type { NixConfValues } from "../config/machine-settings.js";
import { stateFolder } from "../sources/store.js";
import { canCreate, isWritable, userName } from "./privilege.js";

/** An installer does not wait for the daemon that it starts, whether we ran it or the step before us did. */
const daemonWaitMs = { afterInstall: 30_000, otherwise: 5000 };
const daemonFolder = join(stateFolder, "daemon-socket");
const firstWithoutGit = "2.26";

const storeOf = (settings: NixConfValues): string => settings.get("store") || process.env.NIX_REMOTE || "auto";

export function buildsElsewhere(settings: NixConfValues): boolean {
  const store = storeOf(settings);
  return store === "auto" ? usesDaemon(settings) : !/^(local|\/)/.test(store);
}

export function usesDaemon(settings: NixConfValues): boolean {
  const store = storeOf(settings);
  return store === "auto" ? !isWritable(stateFolder) && existsSync(daemonFolder) : /^(daemon|unix:)/.test(store);
}

export function isLaidOut(settings: NixConfValues): boolean {
  return storeOf(settings) === "auto" && !process.env.NIX_STATE_DIR && isWritable(join(stateFolder, "db/schema"));
}

/** Connects to the store, which also lays a new one out. */
export function pingStore(nix: Nix, settings: NixConfValues, flags: readonly string[] = []): Promise<Completed> {
  const action = nix.flavor !== "lix" && isAtLeast(nix.version, "2.20") ? "info" : "ping";
  const store = settings.get("store");
  return runNix(nix, ["store", action, ...(store ? ["--store", store] : []), ...flags], { timeoutMs: 60_000 });
}

/** Gives the reason and the remedy if the store cannot be opened. */
export async function openStore(
  nix: Nix,
  settings: NixConfValues,
  isNew: boolean,
  log: StageLog,
): Promise<string | undefined> {
  const expectsDaemon = usesDaemon(settings) || (isNew && machineSystem().endsWith("-darwin"));
  const waitMs = expectsDaemon ? daemonWaitMs[isNew ? "afterInstall" : "otherwise"] : 0;
  const deadline = performance.now() + waitMs;
  let answer = await pingStore(nix, settings);
  while (answer.code !== 0 && performance.now() < deadline) {
    log.progress("waiting for the Nix daemon");
    await sleep(200, undefined, { signal: cancellation });
    answer = await pingStore(nix, settings);
  }
  if (answer.code === 0) return undefined;

  const stderr = stripVTControlCharacters(answer.stderr);
  const said = /^error:\s(.*)/ms.exec(stderr)?.[1]?.trim().replace(/\s+/g, " ") ?? `nix ${describeExit(answer)}`;
  if (!expectsDaemon) return `Nix cannot open its store on this machine: ${said}\n${storeRemedy(settings)}`;
  const start = machineSystem().endsWith("-darwin")
    ? "sudo launchctl kickstart -k system/org.nixos.nix-daemon"
    : "sudo systemctl restart nix-daemon";
  const remedy = `Start it, with "${start}", and check that its "allowed-users" include ${userName()}.`;
  return `This machine's Nix daemon did not answer within ${waitMs / 1000} s: ${said}\n${remedy}`;
}

function storeRemedy(settings: NixConfValues): string {
  if (storeOf(settings) !== "auto") return 'Check the setting "store" and the variable NIX_REMOTE.';
  return canCreate(stateFolder)
    ? "Check that /nix has free space, and that no newer Nix has used it."
    : `Start a Nix daemon, or if the store is for one user, give /nix to ${userName()}.`;
}

/** What else would stop every Nix command, with the remedy. */
export function setUpProblem(nix: Nix, workspace: Workspace): string | undefined {
  const { TMPDIR } = process.env;
  if (TMPDIR && !isWritable(TMPDIR)) {
    return `TMPDIR is ${TMPDIR}, which is not a folder that this user can write to. Create it, or unset TMPDIR.`;
  }
  const needsGit = nix.flavor === "lix" || !isAtLeast(nix.version, firstWithoutGit);
  if (needsGit && workspace.flakeFile && findGitRoot(workspace.directory) && !hasGit()) {
    return `This machine has no git, which Nix ${nix.version} needs to read a flake in a git checkout. Install git.`;
  }
  return undefined;
}
