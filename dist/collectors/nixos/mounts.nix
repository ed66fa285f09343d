{ config, tools, ... }:
with tools;
builtins.listToAttrs (
  each (name: mount: {
    name = mount.mountPoint or name;
    value = {
      device = orElse (mount.label or null) (mount.device or null);
      type = mount.fsType or "auto";
      options = builtins.filter (option: option != "defaults") (mount.options or [ ]);
      isForBoot = mount.neededForBoot or false;
      isFormatted = mount.autoFormat or false;
    };
  }) (enabled (config.fileSystems or { }))
)
