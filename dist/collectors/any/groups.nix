{ config, ... }:
let
  known = config.users.knownGroups or null;
in
builtins.mapAttrs (name: _: { isManaged = known == null || builtins.elem name known; }) (config.users.groups or { })
