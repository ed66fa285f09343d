# Has the options that the plan reads, and is put together as NixOS is: units, /etc and a profile of packages.
pkgs: name: given:
let
  inherit (builtins) attrValues mapAttrs toJSON;
  package = pname: version: pkgs.stdenv.mkDerivation { inherit pname version; nativeBuildInputs = [ compiler ]; installPhase = "mkdir $out"; };
  compiler = pkgs.stdenv.mkDerivation { pname = "cc"; version = given.compiler or "1"; installPhase = "mkdir $out"; };
  units = mapAttrs (name: text: { unit = pkgs.writeText "unit-${name}" text; wantedBy = [ "multi-user.target" ]; }) (given.units or { });
  etc = mapAttrs (name: text: { source = pkgs.writeText "etc-${baseNameOf name}" text; }) (given.etc or { });
  kernel = package "linux" (given.kernel or "6.1");
  facts = {
    networking.firewall = given.firewall or { };
    users.users = given.users or { };
    fileSystems = given.fileSystems or { };
  };
in
{
  config = facts // {
    systemd = { inherit units; services = given.services or { }; };
    environment = { inherit etc; };
    boot.kernelPackages = { inherit kernel; };
    system.build.toplevel = pkgs.runCommand "nixos-system-${name}-25.05" {
      parts = map (unit: unit.unit) (attrValues units) ++ map (file: file.source) (attrValues etc)
        ++ attrValues (mapAttrs package (given.packages or { })) ++ [ kernel ];
      digest = builtins.hashString "sha256" (toJSON facts);
    } "mkdir $out";
  };
}
