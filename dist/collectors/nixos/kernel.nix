{ config, ... }:
let
  inherit (config) boot;
  inherit (boot.kernelPackages) kernel;
in
if
  config.boot.isContainer or false || !(config.boot.kernel.enable or true) || !(config ? boot.kernelPackages.kernel)
then
  null
else
  {
    kernel = {
      version = kernel.version or "";
      derivation = kernel.drvPath or null;
      modules = config.system.modulesTree.drvPath or null;
      initrd = if boot.initrd.enable or true then config.system.build.initialRamdisk.drvPath or null else null;
      parameters = boot.kernelParams or [ ];
    };
  }
