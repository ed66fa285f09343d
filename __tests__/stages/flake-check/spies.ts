import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flake } from "../../rig/flakes.js";
import { type Machine, systemBin } from "../../rig/machine.js";
import { newest } from "../../rig/toolchains.js";

/** A flake in which `built "name"` is a derivation that notes each of its builds in the file that `builds` reads. */
export function counting(machine: Machine, outputs: string) {
  const file = join(machine.folder, "builds");
  const files = flake(outputs);
  const built = `built = name: pkgs.runCommand name { } "echo \${name} >> ${file}; mkdir $out"; system =`;
  machine.commit({ ...files, "flake.nix": String(files["flake.nix"]).replace("system =", built) });
  return () => readFileSync(file, "utf8").trim().split("\n").sort();
}

/** Puts a `nix` in front of the real one, which the script has as `$nix`. */
export function wrapNix(machine: Machine, script: string) {
  const tools = Object.fromEntries(["nix-store", "nix-build"].map((name) => [name, { link: join(newest.bin, name) }]));
  machine.write(
    { nix: `#!${systemBin}/bash\nnix=${newest.bin}/nix\n${script}\nexec "$nix" "$@"\n`, ...tools },
    machine.bin,
  );
}
