import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "../../src/system/files/temporary.js";
import type { Files, Machine } from "../rig/machine.js";
import { system } from "../rig/toolchains.js";

/** A git checkout of nixpkgs. The hosts are only evaluated, so nothing is downloaded. */
export const realNixpkgs = process.env.NIXGATE_BENCH_NIXPKGS;
const realInput = `git+file://${realNixpkgs}?shallow=1`;
export const release = () => `nixpkgs ${readFileSync(join(realNixpkgs!, ".version"), "utf8").trim()}`;

/** Web and database servers in turn, which hold the commit's revision as many real ones do. */
export function realHosts(count: number, input = realInput): Files {
  return {
    "flake.nix": `{
  inputs.nixpkgs.url = "${input}";
  outputs = { self, nixpkgs }: {
    nixosConfigurations = builtins.listToAttrs (builtins.genList (n: rec {
      name = "host\${toString n}";
      value = nixpkgs.lib.nixosSystem {
        system = "${system}";
        modules = [
          ./common.nix
          (if n / 2 * 2 == n then ./web.nix else ./database.nix)
          { networking.hostName = name; system.configurationRevision = self.rev or null; }
        ];
      };
    }) ${count});
  };
}`,
    "common.nix": common(""),
    "web.nix": '{ services.nginx.enable = true; services.nginx.virtualHosts."shop.example".root = "/srv"; }',
    "database.nix": "{ services.postgresql.enable = true; }",
  };
}

export const common = (more: string) => `{ pkgs, ... }: {
  boot.loader.grub.device = "/dev/sda";
  fileSystems."/" = { device = "/dev/sda1"; fsType = "ext4"; };
  services.openssh.enable = true;
  environment.systemPackages = [ pkgs.htop pkgs.git ];
  system.stateVersion = "26.05";
  ${more}
}`;

/** Gives flake.lock, and leaves nixpkgs in the machine's store. */
export async function lock(machine: Machine, files: Files): Promise<Files> {
  const { code, stderr } = await machine.commit(files).nix(["flake", "lock"]);
  if (code !== 0) throw new Error(stderr);
  machine.commit();
  return { ...files, "flake.lock": machine.read("flake.lock") };
}

/** A flake with `pkgs` and `nixpkgs` in scope. */
export const onNixpkgs = (outputs: string, input = realInput): Files => ({
  "flake.nix": `{
  inputs.nixpkgs.url = "${input}";
  outputs = { self, nixpkgs }: let pkgs = nixpkgs.legacyPackages.${system}; in { ${outputs} };
}`,
});

/** Three programs in three languages, and a shell to work on them. */
export const application = `packages.${system} = let common = pname: { inherit pname; version = "1"; src = ./.; }; in {
    default = pkgs.stdenv.mkDerivation (common "server" // { nativeBuildInputs = [ pkgs.cmake pkgs.pkg-config ]; buildInputs = [ pkgs.curl ]; });
    client = pkgs.python3Packages.buildPythonApplication (common "client" // { format = "other"; dependencies = [ pkgs.python3Packages.requests ]; });
    tool = pkgs.buildGoModule (common "tool" // { vendorHash = null; });
  };
  devShells.${system}.default = pkgs.mkShell { packages = [ pkgs.git pkgs.go pkgs.jq pkgs.cmake pkgs.python3 ]; };`;

/** Gives a function that puts the machine's store back as it is now, when it has the inputs and no derivation. */
export function storeKeeper(machine: Machine): () => void {
  const [store, database] = ["store", "var/nix/db"].map((folder) => join(machine.root, "nix", folder)) as [
    string,
    string,
  ];
  const [kept, copy] = [new Set(readdirSync(store)), join(machine.folder, "database")];
  cpSync(database, copy, { recursive: true });
  return () => {
    for (const name of readdirSync(store)) if (!kept.has(name)) removeTree(join(store, name));
    const notes = join(machine.home, ".cache/nix");
    for (const name of readdirSync(notes)) if (name.startsWith("eval-cache")) removeTree(join(notes, name));
    removeTree(database);
    cpSync(copy, database, { recursive: true });
    execFileSync("sync");
  };
}
