# The modules that are enabled, by the path of their options, with those of their settings that say where data lies
# and who is let in. Settings are chosen by name before they are read, as an unused one need not evaluate.
{ options, tools, ... }:
with builtins;
with tools;
let
  isOption = value: value._type or null == "option";
  isVisible = option: option.visible or true != false;
  enabledIn =
    depth: path: set:
    let
      hasSwitch = set ? enable && isOption set.enable && isVisible set.enable;
      below = when (depth > 0) (concatEach (name: enabledIn (depth - 1) (path ++ [ name ])) set);
    in
    if !isAttrs set || isOption set then
      [ ]
    else if !hasSwitch then
      below
    else
      when (tried false (set.enable.value == true)) ([ { inherit path set; } ] ++ below);

  telling = ".*([dD]ir|[dD]irectory|[fF]older|[pP]ath|[lL]ocation|[hH]ome|[lL]isten|[bB]ind|[hH]ost|[aA]ddr|[aA]uth|[pP]ass|[tT]ype|[bB]ackend|[dD]river|[rR]etention|TCPIP|[sS]ignup|[rR]egistration|[aA]nonymous|[sS]ettings|[cC]onfig|[nN]ame|[hH]ttps|[sS][sS][lL]|[tT][lL][sS]).*";
  isPlain = value: isBool value || isInt value || isString value && stringLength value < 200 && !hasContext value;
  settingsIn =
    depth: path: set:
    concatEach (
      name: member:
      if !isOption member then
        when (isAttrs member && depth > 0 && !(member ? enable && isOption member.enable)) (
          settingsIn (depth - 1) (path ++ [ name ]) member
        )
      else
        when (matches telling name && isVisible member && !(member.internal or false) && isRead name member) (
          concatMap settingLines (tried [ ] (shallow (leavesOf 4 (path ++ [ name ]) member.value)))
        )
    ) set;
  # A set is read only if the module writes it out whole, and any option only if it has a value.
  isRead =
    name: option:
    option.isDefined or true
    && (
      elem name [
        "settings"
        "config"
      ]
      || elem option.type.name [
        "str"
        "path"
        "bool"
        "enum"
        "nullOr"
        "either"
        "listOf"
        "nonEmptyStr"
        "separatedString"
      ]
    );
  shallow = map (
    { path, value }: {
      inherit path;
      values = tried [ ] (filter isPlain (toList value));
    }
  );
  settingLines =
    { path, values }:
    map (value: [
      (concatStringsSep "." path)
      (text value)
    ]) values;

  describe =
    { path, set }:
    let
      definers = map moduleOf set.enable.files;
      isByService = module: module != null && matches "services/.*" module && !elem module modules;
      modules = filter isString (map moduleOf set.enable.declarations);
      isSet = set.enable.highestPrio or 100 < 1500;
      isChosen = isSet && (elem null definers || head path == "services" && any isByService definers);
      package = set.package or null;
    in
    {
      name = concatStringsSep "." path;
      value = {
        inherit isChosen modules;
        package =
          if isChosen && isOption package && isVisible package then tried null (package.value.drvPath or null) else null;
        settings = when (
          isChosen
          && elem (head path) [
            "services"
            "virtualisation"
          ]
        ) (settingsIn 2 [ ] set);
      };
    };
in
listToAttrs (
  map describe (
    concatMap (name: enabledIn 3 [ name ] (options.${name} or { })) [
      "services"
      "virtualisation"
      "networking"
      "security"
      "programs"
      "nix"
    ]
  )
)
