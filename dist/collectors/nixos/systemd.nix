# The units that come ready-made, which cannot be read without building their packages.
{ config, tools, ... }:
with builtins;
with tools;
let
  systemd = config.systemd or { };
  # No option has their names, but the script that links them lists them first.
  script = config.environment.etc."systemd/system".source.buildCommand or "";
  listing = filter (matches "[[:space:]]*for i in .*") (linesOf (unsafeDiscardStringContext (substring 0 12000 script)));
in
{
  systemd = {
    derivation = systemd.package.drvPath or null;
    defaultTarget = systemd.defaultUnit or "multi-user.target";
    ownUnits = when (listing != [ ]) (wordsOf (replaceStrings [ ";" ] [ " " ] (head listing)));
    packages = catAttrs "drvPath" (filter isAttrs (systemd.packages or [ ]));
    packageNames = map (package: package.pname or (parseDrvName package.name).name) (
      filter (package: package ? drvPath) (systemd.packages or [ ])
    );
  };
}
