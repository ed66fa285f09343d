import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { StageLog } from "../../../host/log.js";
import { describeError } from "../../../system/errors.js";
import { type Completed, findProgram, run } from "../../../system/processes/process.js";
import { type Command, isRoot, isWritable, setUpAsRoot } from "./privilege.js";

const kvm = "/dev/kvm";
const addKvmRule = [
  "mkdir -p /etc/udev/rules.d",
  `echo 'KERNEL=="kvm", MODE="0666", OPTIONS+="static_node=kvm"' >/etc/udev/rules.d/99-nixgate-kvm.rules`,
  "udevadm control --reload-rules",
].join(" && ");
const appArmorSwitch = "kernel.apparmor_restrict_unprivileged_userns";

function isRestrictedByAppArmor(): boolean {
  const file = join("/proc/sys", ...appArmorSwitch.split("."));
  return existsSync(file) && readFileSync(file, "utf8").trim() === "1";
}

/** Nix offers the `kvm` feature, which NixOS VM tests need, only when it can open the device. */
export async function openKvm(forBuildUsers: boolean, log: StageLog): Promise<void> {
  if (!existsSync(kvm)) return;
  const isOpen = forBuildUsers ? (statSync(kvm).mode & 0o006) === 0o006 : isWritable(kvm);
  if (isOpen) return;
  await tryAsRoot(`Opening ${kvm}`, ["chmod", "0666", kvm], log);
  // udev sets the mode again at each event of the device, such as the start of a virtual machine.
  if (existsSync("/etc/udev") || findProgram("udevadm"))
    await tryAsRoot(`Keeping ${kvm} open`, ["sh", "-c", addKvmRule], log);
}

/** Ubuntu 24.04 denies ordinary users the namespaces that the sandbox is made of. */
export async function allowUserNamespaces(log: StageLog): Promise<void> {
  if (isRoot() || !isRestrictedByAppArmor()) return;
  await tryAsRoot("Allowing user namespaces for the sandbox", ["sysctl", "-w", `${appArmorSwitch}=0`], log);
}

async function tryAsRoot(purpose: string, command: Command, log: StageLog): Promise<void> {
  log.write(`${purpose}: ${command.join(" ")}`);
  await setUpAsRoot(purpose, command).catch((error: unknown) => log.write(describeError(error)));
}

/** Why the kernel would deny Nix its sandbox, if it would. */
export async function sandboxObstacle(): Promise<string | undefined> {
  if (!isRoot() && isRestrictedByAppArmor()) {
    return `AppArmor denies user namespaces, which "sysctl -w ${appArmorSwitch}=0" allows.`;
  }
  const denied = "The kernel denies the namespaces, as in most containers";
  if (!findProgram("unshare")) return isRoot() && !mayMount() ? `${denied} (no CAP_SYS_ADMIN).` : undefined;
  const attempt = (...user: string[]): Promise<Completed> =>
    run("unshare", [...user, "--mount", "--pid", "--fork", "--mount-proc", "true"]);
  if (isRoot() && (await attempt()).code === 0) return undefined;
  const { code, stderr } = await attempt("--user", "--map-root-user");
  return code === 0 ? undefined : `${denied} (${stderr.trim()}).`;
}

function mayMount(): boolean {
  const status = "/proc/self/status";
  const capabilities = existsSync(status) && /^CapEff:\s*(\w+)$/m.exec(readFileSync(status, "utf8"))?.[1];
  const sysAdmin = 1n << 21n;
  return !capabilities || (BigInt(`0x${capabilities}`) & sysAdmin) !== 0n;
}
