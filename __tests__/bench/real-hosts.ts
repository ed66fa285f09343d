import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files, Machine } from "../rig/machine.js";
import { system } from "../rig/toolchains.js";

/** A git checkout of nixpkgs. The hosts are only evaluated, so nothing is downloaded. */
export const realNixpkgs = process.env.NIXGATE_BENCH_NIXPKGS;
export const release = () => `nixpkgs ${readFileSync(join(realNixpkgs!, ".version"), "utf8").trim()}`;

/** Web and database servers in turn, which hold the commit's revision as many real ones do. */
export function realHosts(count: number, input = `git+file://${realNixpkgs}`): Files {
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
  ${more}
}`;

/** Gives flake.lock, and leaves nixpkgs in the machine's store. */
export async function lock(machine: Machine, files: Files): Promise<Files> {
  const { code, stderr } = await machine.commit(files).nix(["flake", "lock"]);
  if (code !== 0) throw new Error(stderr);
  machine.commit();
  return { ...files, "flake.lock": machine.read("flake.lock") };
}
