# The units of the system, and as "user/NAME" those that every user gets.
{
  config,
  options,
  tools,
  ...
}:
with builtins;
with tools;
let
  # Those of the option's definitions that name each unit. Null stands for a file of the configuration.
  modulesIn =
    set:
    zipAttrsWith (_: modules: modules) (
      concatMap
        (
          type:
          map (
            { module, value }:
            listToAttrs (
              map (name: {
                name = "${name}.${type}";
                value = module;
              }) (attrNames value)
            )
          ) (definitionsOf (set."${type}s" or null))
        )
        [
          "service"
          "socket"
          "timer"
          "path"
        ]
    );
  unitsOf =
    prefix: scope: scopeOptions:
    let
      modules = modulesIn scopeOptions;
    in
    each (name: unit: {
      name = prefix + name;
      value = {
        isMasked = !(unit.enable or true);
        text = if unit.enable or true then orElse (unit.unit.text or null) (unit.text or null) else "";
        derivation = unit.unit.drvPath or null;
        wantedBy = unit.wantedBy or [ ] ++ unit.requiredBy or [ ] ++ unit.upheldBy or [ ];
        isDropIn = unit.overrideStrategy or null == "asDropin";
        modules = modules.${name} or [ ];
      };
    }) (scope.units or { });
in
listToAttrs (
  unitsOf "" (config.systemd or { }) (options.systemd or { })
  ++ unitsOf "user/" (config.systemd.user or { }) (options.systemd.user or { })
)
