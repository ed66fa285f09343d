import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { nixpkgsFiles } from "../../../rig/flakes.js";
import type { Files, Machine } from "../../../rig/machine.js";
import { system } from "../../../rig/toolchains.js";

/**
 * Commits and locks a flake that has the stand-in nixpkgs as an input, so that its frames are not the user's.
 * `outputs` is an expression that starts on line 3 of flake.nix. Gives all the files, for `expectMarked`.
 */
export async function commitWithNixpkgs(machine: Machine, outputs: string, more: Files = {}): Promise<Files> {
  const folder = join(machine.folder, "nixpkgs");
  const modules = readFileSync(join(import.meta.dirname, "modules.nix"));
  machine.commit({ ...nixpkgsFiles("."), "modules.nix": modules }, folder);
  const scope = `let pkgs = import nixpkgs { }; system = "${system}"; in with import "\${nixpkgs}/modules.nix";`;
  const head = `{ inputs.nixpkgs.url = "git+file://${folder}";\noutputs = { self, nixpkgs }: ${scope}`;
  const files = { "flake.nix": `${head}\n${outputs}\n; }\n`, ...more };
  expect((await machine.commit(files).nix(["flake", "lock"])).code).toBe(0);
  machine.commit();
  return files;
}
