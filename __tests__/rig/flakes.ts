import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, systemBin } from "./machine.js";
import { newest, system } from "./toolchains.js";

/** The files of the stand-in nixpkgs, below `folder`. It is a flake too. */
export function nixpkgsFiles(folder = "nixpkgs"): Files {
  const source = join(import.meta.dirname, "nixpkgs");
  const files = readdirSync(source).map((name) => [join(folder, name), readFileSync(join(source, name))]);
  const host = JSON.stringify({ system, bin: systemBin, shellcheck: join(newest.bin, "shellcheck") });
  return { ...Object.fromEntries(files), [join(folder, "host.json")]: host };
}

/** A flake with no inputs, with `pkgs` and `system` in scope. `outputs` starts on line 2 of flake.nix. */
export function flake(outputs: string): Files {
  const head = `{ outputs = { self }: let pkgs = import ./nixpkgs { }; system = "${system}"; in {`;
  return { "flake.nix": `${head}\n${outputs}\n}; }\n`, ...nixpkgsFiles() };
}
