import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { StageLog } from "../../host/log.js";
import { describeError } from "../../system/errors.js";
import { findProgram, run } from "../../system/process.js";
import { isOff, type NixSettings } from "./machine-settings.js";
import { type Command, isRoot, isWritable, setUpAsRoot } from "./privilege.js";
import { stateFolder } from "./store.js";

const kvm = "/dev/kvm";
const appArmorSwitch = "kernel.apparmor_restrict_unprivileged_userns";

function isRestrictedByAppArmor(): boolean {
  const file = join("/proc/sys", ...appArmorSwitch.split("."));
  return existsSync(file) && readFileSync(file, "utf8").trim() === "1";
}

/** Nix offers the `kvm` feature, which NixOS VM tests need, only when it can open the device. */
export async function openKvm(log: StageLog): Promise<void> {
  if (existsSync(kvm) && !isWritable(kvm)) await tryAsRoot(`Opening ${kvm}`, ["chmod", "0666", kvm], log);
}

/** Ubuntu 24.04 denies ordinary users the namespaces that the sandbox is made of. */
export async function allowUserNamespaces(log: StageLog): Promise<void> {
  if (!isRestrictedByAppArmor()) return;
  await tryAsRoot("Allowing user namespaces for the sandbox", ["sysctl", "-w", `${appArmorSwitch}=0`], log);
}

async function tryAsRoot(purpose: string, command: Command, log: StageLog): Promise<void> {
  log.write(`${purpose}: ${command.join(" ")}`);
  await setUpAsRoot(purpose, command).catch((error: unknown) => log.write(describeError(error)));
}

/** Where the kernel denies the sandbox, Nix builds without it and says nothing. */
export async function sandboxWarning(chosen: NixSettings): Promise<string | undefined> {
  if (!wantsLocalSandbox(chosen) || isOff(chosen.get("sandbox-fallback"))) return undefined;
  const obstacle = await findObstacle();
  const effect = "Nix will build without its sandbox, so builds can reach the network and this machine's files";
  return obstacle && `${effect}. ${obstacle} To accept that, add "sandbox = false" to "nix-config".`;
}

export function wantsLocalSandbox(chosen: NixSettings): boolean {
  return process.platform === "linux" && !isOff(chosen.get("sandbox")) && !buildsElsewhere(chosen);
}

function buildsElsewhere(chosen: NixSettings): boolean {
  const store = chosen.get("store") || process.env.NIX_REMOTE || "auto";
  if (store !== "auto") return !/^(local|\/)/.test(store);
  return !isWritable(stateFolder) && existsSync(join(stateFolder, "daemon-socket/socket"));
}

async function findObstacle(): Promise<string | undefined> {
  if (!isRoot() && isRestrictedByAppArmor()) {
    return `AppArmor denies user namespaces, which "sysctl -w ${appArmorSwitch}=0" allows.`;
  }
  if (!findProgram("unshare")) return undefined;
  const user = isRoot() ? [] : ["--user", "--map-root-user"];
  const { code, stderr } = await run("unshare", [...user, "--mount", "--pid", "--fork", "--mount-proc", "true"]);
  return code === 0 ? undefined : `The kernel denies the namespaces, as in most containers (${stderr.trim()}).`;
}
