# A stand-in for the module system, for NixOS and for flake-parts. It words its errors as they do.
# Here an option is a set with `check` or `options`, and every module sees the same few.
with builtins;
let
  lib = import ./lib.nix;
  show = concatStringsSep ".";
  print = value: if isAttrs value then "\n    {\n      ...\n    }" else " ${toJSON value}";
  showAll = lib.concatMapStrings ({ file, value }: "\n- In `${file}':${print value}");

  leaf = type: check: { inherit type check; };
  text = leaf "string" isString;
  flag = leaf "boolean" isBool;
  anything = leaf "anything" (_: true);
  nixos.options = {
    web.options = { port = leaf "16 bit unsigned integer; between 0 and 65535 (both inclusive)" isInt; host = text; };
    web.options.sites.each.options = { root = text; tls = flag; };
    home-manager.options.users.each = { isModule = true; options.programs.options.git.options.enable = flag; };
    users.each.options = { uid = leaf "signed integer" isInt; admin = flag; };
    environment = anything;
    unit = leaf "attribute set of systemd options" (unit: unit.Type or "simple" == "simple");
    sound = anything;
    opengl = anything;
    packages = anything;
    assertions = anything;
  };
  perSystem.options = { checks = anything; devShells = anything; };

  load = fallback: given:
    let
      file = if isPath given then toString given else fallback;
      loaded = if isPath given then import given else given;
      argument = name: _: addErrorContext "while evaluating the module argument `${name}' in \"${file}\":" arguments.${name};
      module = if isFunction loaded then loaded (mapAttrs argument (functionArgs loaded)) else loaded;
      stray = attrNames (removeAttrs module [ "config" "imports" ]);
    in
    if module ? config && stray != [ ] then
      throw "Module `${file}' has an unsupported attribute `${head stray}'. This is caused by introducing a top-level `config' or `options' attribute."
    else
      [ { inherit file; value = module.config or (removeAttrs module [ "imports" ]); } ] ++ concatMap (load file) module.imports or [ ];

  discharge = { file, value }:
    if value._type or "" == "merge" then concatMap (value: discharge { inherit file value; }) value.contents
    else if value._type or "" == "if" then (if value.condition then discharge { inherit file; value = value.content; } else [ ])
    else [ { inherit file value; } ];
  below = name: definitions:
    concatMap ({ file, value }: if value ? ${name} then [ { inherit file; value = value.${name}; } ] else [ ]) (concatMap discharge definitions);

  verify = path: option: given:
    let
      definitions = concatMap discharge (if option ? isModule then concatMap ({ file, value }: load file value) given else given);
      invalid = filter ({ value, ... }: !option.check value) definitions;
      offered = map (name: "`${show (path ++ [ name ])}'") (attrNames option.options);
      member = name: option.each or option.options.${name} or (throw
        "The option `${show (path ++ [ name ])}' does not exist. Definition values:${showAll [ (head (below name definitions)) ]}\n\nDid you mean ${concatStringsSep " or " offered}?");
    in
    if !(option ? check) then
      all (name: verify (path ++ [ name ]) (member name) (below name definitions)) (concatMap ({ value, ... }: attrNames value) definitions)
    else if invalid != [ ] then
      throw "A definition for option `${show path}' is not of type `${option.type}'. Definition values:${showAll invalid}"
    else if option.type != "anything" && any ({ value, ... }: value != (head definitions).value) definitions then
      throw "The option `${show path}' has conflicting definition values:${showAll definitions}\nUse `lib.mkForce value` or `lib.mkDefault value` to change the priority on any of these definitions."
    else
      true;

  arguments.pkgs = import ./. { };
  arguments.lib = {
    mkIf = condition: content: { _type = "if"; inherit condition content; };
    mkMerge = contents: { _type = "merge"; inherit contents; };
  };
in
{
  # As nixpkgs' does with a package that lacks its version.
  namelessStdenv.mkDerivation = attrs: derivation (attrs // { inherit (arguments.pkgs) system; builder = "/bin/sh"; });

  nixosSystem = { modules }:
    let
      definitions = concatMap (load "<unknown-file>") modules;
      filesOf = name: concatStringsSep " and " (map ({ file, ... }: "`${file}'") (below "enable" (below name definitions)));
      listOf = name: concatMap ({ value, ... }: value) (below name definitions);
      users = concatMap ({ value, ... }: attrValues value) (below "users" definitions);
      uids = catAttrs "uid" users;
      environment = concatMap ({ value, ... }: attrValues value) (below "environment" definitions);
      failed = map (it: it.message) (filter (it: !it.assertion) (listOf "assertions" ++ [ {
        assertion = filesOf "sound" == "";
        message = "The option definition `sound.enable' in ${filesOf "sound"} no longer has any effect; please remove it.\n";
      } {
        assertion = length uids == length (attrNames (groupBy toString uids));
        message = "UIDs and GIDs must be unique!";
      } {
        assertion = users == [ ] || any (user: user.admin or false) users;
        message = "Nobody could log in.";
      } {
        assertion = !any ({ value, ... }: value == 22) (below "port" (below "web" definitions));
        message = "web.port is taken by SSH.";
      } ]));
      warned = if filesOf "opengl" == "" then it: it else
        lib.warn "The option `opengl.enable' defined in ${filesOf "opengl"} has been renamed to `graphics.enable'.";
    in
    {
      options.web.port = { _type = "option"; files = catAttrs "file" (below "port" (below "web" definitions)); };
      config.system.build.toplevel =
        assert verify [ ] nixos definitions;
        if failed != [ ] then throw "\nFailed assertions:\n${concatStringsSep "\n" (map (message: "- ${message}") failed)}"
        else warned (deepSeq (map toString (listOf "packages" ++ environment)) (arguments.pkgs.writeText "system" ""));
    };

  mkFlake = module:
    let
      inherit (arguments.pkgs) system;
      definitions = concatMap ({ file, value }: load "${file}, via option perSystem" value) (below "perSystem" (load "<unknown-file>" module));
    in
    {
      checks.${system} =
        assert verify [ "perSystem" system ] perSystem definitions;
        foldl' (all: { value, ... }: all // value) { } (below "checks" definitions);
    };
}
