{ config, ... }: builtins.mapAttrs (_: value: { inherit value; }) (config.system.switch.inhibitors or { })
