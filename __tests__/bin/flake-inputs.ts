import { cpSync } from "node:fs";
import { join } from "node:path";
import { project } from "../project.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { actionFolder, type Machine, systemBin } from "../rig/machine.js";
import { newest, node24 } from "../rig/toolchains.js";

/** Writes the stand-in nixpkgs, with the three programs that the project's flake takes from it. Gives its flake URL. */
export function standInNixpkgs(machine: Machine): string {
  const flake = `{ outputs = _: rec {
    lib = import ./base/lib.nix;
    legacyPackages = lib.genAttrs [ "x86_64-linux" "aarch64-linux" "aarch64-darwin" ] (system:
      let
        pkgs = import ./base { inherit system; };
        linked = name: path: pkgs.runCommand name { } "mkdir -p $out/bin; ln -s \${path} $out/bin/\${name}";
      in pkgs // {
        nodejs = linked "node" "${node24}";
        git = linked "git" "${systemBin}/git";
        shellcheck = linked "shellcheck" "${newest.bin}/shellcheck";
      });
  }; }`;
  const folder = join(machine.home, "nixpkgs");
  machine.write({ ...nixpkgsFiles("base"), "flake.nix": flake }, folder);
  return `path:${folder}`;
}

/** A repository with these files of the project, and the bundle under test. Gives its folder. */
export function publishedCopy(machine: Machine, ...names: string[]): string {
  const folder = join(machine.folder, "nixgate");
  cpSync(actionFolder, folder, { recursive: true });
  for (const name of names) cpSync(join(project, name), join(folder, name), { recursive: true });
  machine.commit({}, folder);
  return folder;
}
