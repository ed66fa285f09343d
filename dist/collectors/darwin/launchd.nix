{ config, tools, ... }:
with tools;
let
  jobsOf =
    prefix: jobs:
    each (name: job: {
      name = "${prefix}${name}.plist";
      value = {
        settings = builtins.toJSON job.serviceConfig;
        startsAtOnce =
          job.serviceConfig.RunAtLoad or null == true
          || !builtins.elem (job.serviceConfig.KeepAlive or null) [
            null
            false
          ];
      };
    }) (enabled jobs);
in
builtins.listToAttrs (
  jobsOf "" (config.launchd.daemons or { })
  ++ jobsOf "agent/" (config.launchd.agents or { })
  ++ jobsOf "user/" (config.launchd.user.agents or { })
)
