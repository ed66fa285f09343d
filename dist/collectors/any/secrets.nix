# Those of sops-nix and agenix. Only their encrypted files are read.
{ config, tools, ... }:
with builtins;
with tools;
let
  hashOf = file: if isInStore file && canRead file then hashFile "sha256" file else toString file;
  # sops leaves a value's line alone while that value stays the same.
  sopsValue =
    name: secret:
    let
      isReadable =
        elem (secret.format or "yaml") [
          "yaml"
          "json"
        ]
        && isInStore secret.sopsFile
        && canRead secret.sopsFile;
      words = when isReadable (wordsOf (readFile secret.sopsFile));
      key = baseNameOf (secret.key or name);
      values = concatMap (
        at:
        when (elem (elemAt words at) [
          "${key}:"
          "\"${key}\":"
        ]) [ (elemAt words (at + 1)) ]
      ) (genList (at: at) (if words == [ ] then 0 else length words - 1));
    in
    if values == [ ] then hashOf secret.sopsFile else toString (map (replaceStrings [ "," ] [ "" ]) values);
  idOf =
    name: id:
    if name != null then
      toString name
    else if id == 0 then
      "root"
    else
      toString id;
  describe = option: secret: content: {
    inherit option content;
    owner = if secret ? owner then idOf secret.owner (secret.uid or 0) else null;
    group = if secret ? group then idOf secret.group (secret.gid or 0) else null;
    mode = secret.mode or "0400";
    restarts = secret.restartUnits or [ ];
    reloads = secret.reloadUnits or [ ];
  };
  secrets = config.sops.secrets or { };
  template =
    name: template:
    let
      uses = each: replaceStrings [ config.sops.placeholder.${each} ] [ "" ] template.content != template.content;
    in
    describe "sops.templates" template (
      toString ([ template.content ] ++ map (each: sopsValue each secrets.${each}) (filter uses (attrNames secrets)))
    );
in
mapAttrs (_: secret: describe "age.secrets" secret (hashOf secret.file)) (enabled (config.age.secrets or { }))
// mapAttrs (name: secret: describe "sops.secrets" secret (sopsValue name secret)) secrets
// mapAttrs template (config.sops.templates or { })
