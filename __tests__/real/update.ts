import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "../rig/machine.js";

/** A copy of nixpkgs whose next commit alters stdenv, and so every package. `advance` makes that commit. */
export function movingNixpkgs(machine: Machine, original: string) {
  const folder = join(machine.folder, "moving-nixpkgs");
  machine.git(["clone", "--quiet", original, folder]);
  const advance = () => {
    appendFileSync(join(folder, "pkgs/stdenv/generic/setup.sh"), "# moved\n");
    machine.git(["commit", "--quiet", "--all", "--message=update"], folder);
  };
  return { input: `git+file://${folder}?shallow=1`, advance };
}
