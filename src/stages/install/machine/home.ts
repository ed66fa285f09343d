import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Job } from "../../../host/host.js";
import { isAnothers } from "../../../system/files/ownership.js";
import { temporaryFolder } from "../../../system/files/temporary.js";
import { account, canCreate } from "./privilege.js";

/**
 * The home that Nix takes, if it has one that it can use. Where another user owns HOME, as in a container job, that is
 * the one in /etc/passwd.
 */
export function nixHome(): string | undefined {
  const { HOME } = process.env;
  if (HOME && !isAnothers(HOME)) return HOME;
  const home = account()?.homedir;
  return home && (!HOME || canCreate(home)) ? home : undefined;
}

/** With no home, Nix does not even tell its version. The new one has the old one's settings, and git's trust with them. */
export function provideHome(job: Job | undefined): void {
  if (nixHome()) return;
  const { HOME } = process.env;
  const home = join(job?.folder ?? temporaryFolder("home"), "home");
  mkdirSync(home);
  for (const name of [".gitconfig", ".config", ".ssh", ".netrc"]) {
    if (HOME && existsSync(join(HOME, name))) symlinkSync(join(HOME, name), join(home, name));
  }
  process.env.HOME = home;
  job?.setVariable("HOME", home);
}

/** HOME counts too: the oldest Nix takes it whoever owns it, and tools such as cachix write Nix's settings there. */
export function homeFolders(): string[] {
  return [...new Set([process.env.HOME, nixHome()])].flatMap((home) => home || []);
}

export function profileIn(home: string, followsXdg: boolean): string {
  const { NIX_STATE_HOME, XDG_STATE_HOME } = process.env;
  if (!followsXdg) return join(home, ".nix-profile");
  return join(NIX_STATE_HOME || join(XDG_STATE_HOME || join(home, ".local/state"), "nix"), "profile");
}
