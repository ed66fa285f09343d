import { nixString } from "../../../nix/flake.js";

/** The wrapper's input, which is the user's flake. */
export const inputName = "nixgate-checked";
/** All of a wrapper's code is in this file, so its name tells which frames of a trace are ours. */
export const codeFile = "nixgate-wrapper.nix";
/** The purpose in the name of the wrappers' temporary folder. */
export const folderName = "wrappers";
/** Starts each trace by which a wrapper tells us something. */
export const newsLabel = "nixgate-news ";
/** Takes the place of an output that Nix is not to look at. */
export const standInName = "nixgate-stand-in";

const prelude = `checked:
with builtins;
let
  request = fromJSON (readFile ./request.json);
  tell = news: trace (${nixString(newsLabel)} + toJSON news);
  isDerivation = value: value.type or null == "derivation";

  # Nix takes the revision from a flake whose lock it has changed in memory, and does not do that to an input.
  withoutRevision = let
    sourceInfo = removeAttrs checked.sourceInfo [ "rev" "shortRev" "revCount" ];
    own = intersectAttrs { outPath = 0; inputs = 0; _type = 0; } checked;
    self = outputs // sourceInfo // own // { inherit outputs sourceInfo; };
    outputs = (import (sourceInfo.outPath + request.flakeFile)).outputs (checked.inputs // { inherit self; });
  in outputs;

  # As nix-build calls a function whose arguments all have defaults.
  call = value: if request ? file && isFunction value then value { } else value;
  root =
    if request ? file then call (import (/. + request.file))
    else if request ? flakeFile then withoutRevision
    else checked.outputs;
  has = value: name:
    if isList value then match "0|[1-9][0-9]{0,8}" name != null && fromJSON name < length value else value ? \${name};
  step = value: name: if isList value then call (elemAt value (fromJSON name)) else value.\${name};
`;

/** Says what is at each of some attribute paths. Nix forces each NixOS module apart, and goes on after an error. */
export const listingCode = `${prelude}
  namesOf = value: if isAttrs value then attrNames value else if isList value then genList toString (length value) else [ ];
  describe = path: depth: value:
    if depth < length path then
      let name = elemAt path depth; in
      if has value name then describe path (depth + 1) (step value name)
      else { type = "missing"; inherit depth; names = namesOf value; }
    else if request.findsDerivations && isDerivation value then { type = "derivation"; names = [ ]; }
    else {
      type = typeOf value;
      names = namesOf value;
      recurses = request.findsDerivations && value.recurseForDerivations or false == true;
    };
  paths = request.paths ++ (if request.withChildren then map (name: [ name ]) (namesOf root) else [ ]);
  probe = path: { name = toJSON path; value = tell [ path ] (tell [ path (describe path 0 root) ] { }); };
in { nixosModules = listToAttrs (map probe paths); }
`;

/** Offers some outputs. It tells when Nix comes to each member, where that is defined, and its derivations. */
export const offerCode = `${prelude}
  standIn = derivation { name = ${nixString(standInName)}; inherit (request) system; builder = "none"; };
  targets = {
    itself = value: value;
    toplevel = value: value.config.system.build.toplevel or null;
    activationPackage = value: value.activationPackage or null;
    program = value: if value ? program then standIn else null;
  };

  # nixpkgs has the last word where it gives one, as it knows the platform that a cross build is for.
  isForThisMachine = package: let meta = package.meta or { }; platforms = meta.platforms or [ request.system ]; in
    elem (package.system or request.system) ([ request.system "builtin" ] ++ request.extraPlatforms)
    && !(meta.unsupported or (
      elem request.system (meta.badPlatforms or [ ]) || all isString platforms && !elem request.system platforms));

  evaluate = { index, parent, name, target, optional, isInPlace, ... }: let
    set = foldl' step root parent;
    value = if name == null then root else step set name;
    position = if name != null && isAttrs set then unsafeGetAttrPos name set else null;
    built = targets.\${target} value;
    handed = if isInPlace then value else built;
    derivations =
      if target == "program" then filter (path: match ".*[.]drv" path != null) (attrNames (getContext "\${value.program}"))
      else if built ? drvPath then [ built.drvPath ] else [ ];
    result =
      if target == null then value
      else if optional && target == "itself" && !isForThisMachine value
      then tell { inherit index; skipped = "not for \${request.system}"; } standIn
      else if isDerivation built then tell { inherit index derivations; } handed
      else if optional && !isInPlace then tell { inherit index; skipped = "has no \${target} to evaluate"; } standIn
      else handed;
  in tell { inherit index; enters = true; } (tell { inherit index position; } result);

  # mapAttrs leaves its attributes no position, where listToAttrs would give them one in this file.
  setOf = entries: make: mapAttrs (_: make) (listToAttrs entries);
  grow = node: if node ? members then setOf node.members grow else evaluate node;
  offered = setOf request.members grow;
  # These two keep each attribute's own position.
  whole = intersectAttrs request.whole root;
  cut = kind: without: removeAttrs whole.\${kind} without // offered.\${kind} or { };
  changed = filter (kind: request.whole.\${kind} != [ ] || offered ? \${kind}) (attrNames request.whole);
in
  if request.whole == { } then offered
  else offered // whole // setOf (map (kind: { name = kind; value = kind; }) changed) (kind: cut kind request.whole.\${kind})
`;
