# systemd's units, on Linux.
{ config, tools, ... }:
with builtins;
with tools;
let
  user = config.systemd.user or { };
  section =
    name: settings: [ "[${name}]" ] ++ concatEach (key: value: map (one: "${key}=${text one}") (toList value)) settings;
  unitsOf =
    type:
    each (name: unit: {
      name = "${name}.${type}";
      value = {
        text = concatStringsSep "\n" (concatEach section unit);
        wantedBy = toList (unit.Install.WantedBy or null) ++ toList (unit.Install.RequiredBy or null);
        # If not, home-manager only prints the commands to run.
        isSwitched = elem (user.startServices or true) [
          true
          "sd-switch"
        ];
      };
    }) (user."${type}s" or { });
in
if user.enable or true then
  listToAttrs (
    concatMap unitsOf [
      "service"
      "socket"
      "timer"
      "path"
      "mount"
      "automount"
      "target"
    ]
  )
else
  null
