# The packages on a PATH, in their order. One is chosen if the configuration's own files name it.
{
  config,
  options,
  platform,
  tools,
  ...
}:
with builtins;
with tools;
let
  shared = config.environment.systemPackages or config.environment.packages or null;
  option = options.environment.systemPackages or null;
  derivationsOf = packages: catAttrs "drvPath" (filter isAttrs packages);
  # An entry of a definition may still be wrapped in mkIf.
  unwrapped = entry: if entry ? _type && entry ? content then entry.content else entry;
  namesOf =
    packages:
    catAttrs "name" (filter isAttrs (map (entry: tried null { name = (unwrapped entry).name or null; }) packages));
  chosen = namesOf (concatLists (ownValuesOf option));
  describe =
    isChosen: packages:
    concatMap (
      package:
      map (derivation: {
        inherit derivation;
        isChosen = isChosen package;
      }) (derivationsOf [ package ])
    ) packages;
  ofUsers = concatEach (_: user: user.packages or [ ]) (enabled (config.users.users or { }));
in
if platform == "home" then
  describe (_: true) (config.home.packages or [ ])
else if shared == null then
  null
else
  describe (package: option == null || elem package.name chosen) shared ++ describe (_: true) ofUsers
