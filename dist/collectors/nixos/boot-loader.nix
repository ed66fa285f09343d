{ config, tools, ... }:
with tools;
let
  loader = config.boot.loader or { };
  id = config.system.boot.loader.id or "";
  grub = loader.grub or { };
  isGrub = id == "grub";
  usesEfi =
    if isGrub then
      grub.efiSupport or false
    else
      builtins.elem id [
        "systemd-boot"
        "refind"
        "limine"
      ];
in
{
  loader = {
    name =
      if loader.external.enable or false then
        "an external one"
      else if id == "" then
        "none"
      else
        id;
    devices = when isGrub (grub.devices or [ ] ++ builtins.concatMap (boot: boot.devices) (grub.mirroredBoots or [ ]));
    efiFolder = if usesEfi then loader.efi.efiSysMountPoint or "/boot" else null;
    isRemovable = isGrub && grub.efiInstallAsRemovable or false;
  };
}
