# disko's layout. A switch does not apply it to the disks, but the mounts and the initrd follow it.
{ config, tools, ... }:
with builtins;
with tools;
let
  isLayout =
    name:
    elem name [
      "device"
      "size"
      "start"
      "end"
      "format"
      "mode"
      "type"
    ];
  # Only these are read, as most others hold scripts and functions.
  holdsMore =
    name:
    elem name [
      "content"
      "partitions"
      "datasets"
      "subvolumes"
      "lvs"
    ];
  ofPart =
    path: part:
    when (isAttrs part) (
      each (name: value: item "layout" (concatStringsSep "." (path ++ [ name ])) (tried "" (text value))) (
        where (name: value: isLayout name && isString value) part
      )
      ++ concatEach (
        name: value: if name == "content" then ofPart (path ++ [ name ]) value else ofSet (path ++ [ name ]) value
      ) (where (name: _: holdsMore name) part)
    );
  ofSet = path: set: when (isAttrs set) (concatEach (name: ofPart (path ++ [ name ])) set);
in
concatEach (name: ofSet [ name ]) (where (name: _: substring 0 1 name != "_") (config.disko.devices or { }))
