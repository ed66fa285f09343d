{ config, tools, ... }:
let
  system = config.system or { };
  stateVersion = system.stateVersion or config.home.stateVersion or null;
in
{
  machine = {
    derivation = system.build.toplevel.drvPath or config.home.activationPackage.drvPath or null;
    hostName = config.networking.hostName or null;
    release = system.nixos.release or null;
    stateVersion = if stateVersion == null then null else toString stateVersion;
    # Every lock update changes these, in several files.
    labels = builtins.filter builtins.isString (
      map (name: tools.tried null (system.nixos.${name} or null)) [
        "label"
        "version"
        "revision"
      ]
      ++ map (name: tools.tried null (system.${name} or null)) [
        "darwinLabel"
        "darwinVersion"
        "darwinRevision"
        "nixpkgsVersion"
        "nixpkgsRevision"
      ]
    );
  };
}
