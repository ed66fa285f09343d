# Runs one fact's collectors on a machine, and on the machines inside it. `collectors` has one for each platform.
{ collectors, makeTools }:
host:
with builtins;
let
  platformOf =
    config:
    if config ? system.build.toplevel && !(config ? build.scripts) then
      (if config ? launchd then "darwin" else "nixos")
    else if config ? home.file then
      "home"
    else
      "other";

  # A container that is given as a path has no configuration, and asking for it throws.
  hasConfig = container: (tryEval (container ? config.system)).value;
  inside =
    type: members: configOf:
    map (name: {
      inherit type name;
      config = configOf members.${name};
    }) (attrNames members);
  where = (makeTools { }).where;
  machinesIn =
    config:
    inside "container" (where (_: hasConfig) (config.containers or { })) (container: container.config)
    ++ inside "home" (config.home-manager.users or { }) (home: home)
    ++ inside "specialisation" (config.specialisation or { }) (each: each.configuration);

  ask =
    machine: config: options:
    let
      platform = platformOf config;
      collect = collectors.${platform} or collectors.any or (_: null);
    in
    machine
    // {
      inherit platform;
      answer = collect {
        inherit config options platform;
        pkgs = host.pkgs or host._module.args.pkgs or { };
        tools = makeTools options;
      };
    };

  # What an inner machine throws must not cost the outer one its answer.
  askInner =
    { config, ... }@inner:
    let
      machine = removeAttrs inner [ "config" ];
      result = ask machine config { };
    in
    if (tryEval (deepSeq result null)).success then result else machine // { hasFailed = true; };
in
if host ? config then
  [ (ask { } host.config (host.options or { })) ]
  ++ (if platformOf host.config == "home" then [ ] else map askInner (machinesIn host.config))
else
  [ ]
