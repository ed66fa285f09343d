import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Machine } from "./machine.js";

/** The user "nobody". Acting as another user needs the tests to run as root. */
export const nobody = 65534;

/** Where a machine keeps what stands at `path` on it, and what it changes there. */
export const ownCopy = (root: string, path: string) => join(dirname(root), "own", path);

function ownFolder(root: string, path: string, files: Record<string, string>): string {
  const folder = ownCopy(root, path);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The host's /etc/passwd or /etc/group, without the accounts of a Nix that is installed there. */
export const withoutNixAccounts = (file: string) =>
  readFileSync(file, "utf8").replace(/^(_?nixbld\d*|nix-users):.*\n/gm, "");

/** An fstab line that replaces the folder `path` by one that holds only `files`. */
export function replaced(root: string, path: string, files: Record<string, string> = {}): string {
  return `${ownFolder(root, path, files)} ${root}${path} none bind`;
}

/** An fstab line that shows the host's folder `path` with `files` on top, and keeps all writes from the host. */
export function overlaid(root: string, path: string, files: Record<string, string> = {}): string {
  const accounts = { passwd: withoutNixAccounts("/etc/passwd"), group: withoutNixAccounts("/etc/group") };
  const lower = path === "/etc" ? `${ownFolder(root, "/accounts", accounts)}:${path}` : path;
  const layers = `lowerdir=${lower},upperdir=${ownFolder(root, path, files)},workdir=${ownFolder(root, `/work${path}`, {})}`;
  return `overlay ${root}${path} overlay ${layers}`;
}

export const appArmorSwitch = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";

/**
 * Like Ubuntu 24.04 on a runner: "nobody" has the real sudo, /dev/kvm is closed, and AppArmor denies user namespaces.
 * The device and the switch are plain files of the machine's own, so root cannot reach the host's.
 */
export function ubuntuWithSudo(root: string, etc: Record<string, string> = {}): string[] {
  const devices = ["null", "zero", "full", "random", "urandom", "tty"];
  const dev = replaced(root, "/dev", Object.fromEntries([...devices, "kvm", "pts/.keep"].map((name) => [name, ""])));
  chmodSync(ownCopy(root, "/dev/kvm"), 0o660);
  symlinkSync("/proc/self/fd", ownCopy(root, "/dev/fd"));
  symlinkSync("pts/ptmx", ownCopy(root, "/dev/ptmx"));
  return [
    dev,
    ...devices.map((name) => `/dev/${name} ${root}/dev/${name} none bind`),
    `devpts ${root}/dev/pts devpts newinstance,ptmxmode=0666`,
    replaced(root, "/run"),
    replaced(root, dirname(appArmorSwitch), { apparmor_restrict_unprivileged_userns: "1\n" }),
    overlaid(root, "/etc", { sudoers: "Defaults !fqdn\nnobody ALL=(ALL) NOPASSWD: ALL\n", ...etc }),
  ];
}

/** Writes the index that makes a folder of .deb files a repository for `deb [trusted=yes] file:FOLDER ./`. */
export function indexPackages({ env }: Machine, folder: string): void {
  const describe = 'dpkg-deb --field "$p"; echo "Filename: ./$p"; echo "Size: $(wc -c <"$p")"';
  const script = `for p in *.deb; do ${describe}; echo "SHA256: $(sha256sum <"$p" | head -c 64)"; echo; done >Packages`;
  execFileSync("sh", ["-c", script], { cwd: folder, env });
}
