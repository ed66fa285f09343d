# The packages that nixpkgs marks insecure, and that are let in all the same.
{
  config,
  pkgs,
  tools,
  ...
}:
with builtins;
with tools;
let
  settings = orElse { } (config.nixpkgs.config or null) // pkgs.config or { };
  installed = filter isAttrs (config.environment.systemPackages or config.home.packages or [ ]);
  # Nothing leads from a package's name to its attribute, so these are the usual spellings.
  candidatesFor =
    name:
    let
      parsed = parseDrvName name;
      numbers = splitVersion parsed.version ++ [
        ""
        ""
      ];
      spellings = map (suffix: parsed.name + suffix) [
        ""
        "_${head numbers}"
        "_${head numbers}_${elemAt numbers 1}"
        (head numbers)
        "${head numbers}${elemAt numbers 1}"
      ];
    in
    installed ++ map (spelling: pkgs.${spelling} or { }) spellings;
  reasonsFor =
    name:
    concatMap (package: tried [ ] (when (package.name or null == name) (package.meta.knownVulnerabilities or [ ]))) (
      candidatesFor name
    );
  permitted = settings.permittedInsecurePackages or [ ];
  allowsAny = settings ? allowInsecurePredicate || settings.allowInsecure or false;
  marked = when (permitted != [ ] || allowsAny) (
    filter (package: package.meta.knownVulnerabilities or [ ] != [ ]) installed
  );
  entry = name: {
    inherit name;
    value = {
      reasons = reasonsFor name;
      isInstalled = elem name (catAttrs "name" marked);
    };
  };
in
listToAttrs (map entry (permitted ++ catAttrs "name" marked ++ when allowsAny [ "*" ]))
