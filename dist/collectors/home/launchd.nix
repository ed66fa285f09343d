# launchd's agents, on macOS. A module defines its agent on Linux too, where it is never written.
{
  config,
  pkgs,
  tools,
  ...
}:
with tools;
if config.launchd.enable or false && pkgs.stdenv.hostPlatform.isDarwin or true then
  builtins.listToAttrs (
    each (name: agent: {
      name = "${name}.plist";
      value = {
        settings = builtins.toJSON [
          agent.config
          (agent.domain or null)
        ];
        startsAtOnce =
          agent.config.RunAtLoad or null == true
          || !builtins.elem (agent.config.KeepAlive or null) [
            null
            false
          ];
      };
    }) (enabled (config.launchd.agents or { }))
  )
else
  null
