# Asks the module system which files a host is made of, and which of them define some options.
# `wanted` has a list of option paths for each risk. In a path, "*" stands for any name.
wanted: host:
with builtins;
let
  tried =
    value:
    let
      result = tryEval (deepSeq value value);
    in
    if result.success then result.value else [ ];
  filesOf =
    set: path:
    if set._type or null == "option" then
      (if set.visible or true == false then [ ] else map toString (set.files ++ set.declarations))
    else if path != [ ] && set ? ${head path} then
      filesOf set.${head path} (tail path)
    else
      [ ];
  below =
    modules:
    concatMap (module: [ (toString module.file) ] ++ below module.imports) (filter (module: !module.disabled) modules);
  # nixpkgs' own modules are thousands, and none of them is the repository's.
  own = match "(.*/modules/).*" (toString (host.options.environment.etc.declarations or ""));
  isOwn = file: own != null && substring 0 (stringLength (head own)) file == head own;
in
{
  modules = if host ? graph then filter (file: !isOwn file) (below host.graph) else null;
  files = map (concatMap (path: tried (filesOf (host.options or { }) path))) wanted;
}
