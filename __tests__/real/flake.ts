// One flake with a machine for each file in hosts/. Such a file is a module's body, as a diff.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export const hostsFolder = join(import.meta.dirname, "hosts");
export const cases = readdirSync(hostsFolder).flatMap((file) =>
  file.endsWith(".diff") ? basename(file, ".diff") : [],
);
const inputNames = ["nixpkgs", "home-manager", "nix-darwin", "sops-nix", "agenix"];

/** Such as `homeConfigurations.agent` for home.agent.diff. */
export function outputOf(name: string) {
  return name.includes(".") ? name.replace(".", "Configurations.") : `nixosConfigurations.${name}`;
}

const builders = `let
      nixos = module: inputs.nixpkgs.lib.nixosSystem {
        system = "x86_64-linux";
        specialArgs = { inherit inputs; };
        modules = [ module ({ lib, ... }: {
          boot.loader.systemd-boot.enable = lib.mkDefault true;
          fileSystems."/" = { device = "/dev/sda2"; fsType = "ext4"; };
          users.users.admin = { isNormalUser = true; extraGroups = [ "wheel" ]; openssh.authorizedKeys.keys = [ "ssh-ed25519 AAAA admin@desk" ]; };
          documentation.enable = false;
          system.stateVersion = "26.05";
        }) ];
      };
      home = module: inputs.home-manager.lib.homeManagerConfiguration {
        pkgs = inputs.nixpkgs.legacyPackages.x86_64-linux;
        modules = [ module { home = { username = "admin"; homeDirectory = "/home/admin"; stateVersion = "26.05"; }; manual.manpages.enable = false; } ];
      };
      darwin = module: inputs.nix-darwin.lib.darwinSystem {
        modules = [ module {
          nixpkgs.hostPlatform = "aarch64-darwin";
          nixpkgs.overlays = [ (_: old: { shellcheck = if old.haskellPackages ? ShellCheck then old.shellcheck else old.shellcheck-minimal; }) ];
          system = { stateVersion = 6; primaryUser = "admin"; tools.darwin-uninstaller.enable = false; };
          documentation.enable = false;
        } ];
      };
    in`;

/** The files of one side. `trees` is a folder with a git repository for each input. */
export function filesOf(side: "before" | "after", trees: string, chosen = cases) {
  const follows = (name: string) => (name === "nixpkgs" ? "" : `inputs.nixpkgs.follows = "nixpkgs";`);
  const inputs = inputNames.map(
    (name) => `inputs.${name} = { url = "git+file://${join(trees, name)}?shallow=1"; ${follows(name)} };`,
  );
  const outputs = chosen.map((name) => `${outputOf(name)} = ${/^\w+(?=\.)/.exec(name) ?? "nixos"} ./${name}.nix;`);
  const modules = chosen.map((name) => {
    const lines = readFileSync(join(hostsFolder, `${name}.diff`), "utf8")
      .trimEnd()
      .split("\n");
    const body = lines.filter((line) => line[0] !== (side === "before" ? "+" : "-")).map((line) => line.slice(1));
    return [`${name}.nix`, ["{ inputs, lib, pkgs, ... }: {", ...body, "}\n"].join("\n")];
  });
  const flake = `{\n${inputs.join("\n")}\noutputs = inputs: ${builders} {\n${outputs.join("\n")}\n};\n}\n`;
  return { "flake.nix": flake, ...Object.fromEntries(modules) } as Record<string, string>;
}
