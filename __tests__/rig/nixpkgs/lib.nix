let
  inherit (builtins) concatStringsSep;
in
rec {
  inherit concatStringsSep;
  optionalString = condition: text: if condition then text else "";
  concatMapStrings = f: list: concatStringsSep "" (map f list);
  genAttrs = names: f: builtins.listToAttrs (map (name: { inherit name; value = f name; }) names);
  getExe = package: "${package}/bin/${package.meta.mainProgram or package.pname or package.name}";
  makeBinPath = packages: concatStringsSep ":" (map (package: "${package}/bin") packages);
  warn = builtins.warn or (message: builtins.trace "evaluation warning: ${message}");
  mapAttrs' = f: set: builtins.listToAttrs (map (name: f name set.${name}) (builtins.attrNames set));
  nameValuePair = name: value: { inherit name value; };
  fakeHash = "sha256-AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

  # As in nixpkgs, a word that needs no quotes gets none.
  escapeShellArg =
    value:
    let
      text = toString value;
      quoted = "'" + builtins.replaceStrings [ "'" ] [ "'\\''" ] text + "'";
    in
    if builtins.match "[[:alnum:],._+:@%/-]+" text == null then quoted else text;
  escapeShellArgs = values: concatStringsSep " " (map escapeShellArg values);
}
