import { nixString } from "../../nix/quote.js";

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
/** With its number, the name of a member that is offered as a package. */
export const aliasName = "nixgate-output-";

const prelude = `checked:
with builtins;
let
  request = fromJSON (readFile ./request.json);
  tell = news: trace (${nixString(newsLabel)} + toJSON news);
  isDerivation = value: value.type or null == "derivation";
  # mapAttrs leaves its attributes no position, where listToAttrs would give them one in this file.
  setOf = names: make: mapAttrs (name: _: make name) (listToAttrs (map (name: { inherit name; value = null; }) names));

  # What git says of the commit. The flake is called anew where it is to see other stamps, or we watch which it reads.
  stampNames = [ "rev" "shortRev" "revCount" "dirtyRev" "dirtyShortRev" "lastModified" "lastModifiedDate" ];
  stamps = request.self.stamps or (removeAttrs (intersectAttrs (setOf stampNames (_: null)) checked.sourceInfo) request.self.hidden);
  restamped = let
    sourceInfo = removeAttrs checked.sourceInfo stampNames // mapAttrs (name: tell { reads = name; }) stamps;
    own = intersectAttrs { outPath = 0; inputs = 0; _type = 0; } checked;
    self = outputs // sourceInfo // own // { inherit outputs sourceInfo; };
    outputs = (import (sourceInfo.outPath + request.self.file)).outputs (checked.inputs // { inherit self; });
  in outputs;

  # As nix-build calls a function whose arguments all have defaults.
  call = value: if request ? file && isFunction value then value { } else value;
  root =
    if request ? file then call (import (/. + request.file))
    else if request ? self then restamped
    else checked.outputs;
  has = value: name:
    if isList value then match "0|[1-9][0-9]{0,8}" name != null && fromJSON name < length value else value ? \${name};
  step = value: name: if isList value then call (elemAt value (fromJSON name)) else value.\${name};

  namesOf = value: if isAttrs value then attrNames value else if isList value then genList toString (length value) else [ ];
  describe = path: depth: value:
    if depth < length path then
      let name = elemAt path depth; in
      if has value name then describe path (depth + 1) (step value name)
      else { type = "missing"; inherit depth; names = namesOf value; }
    else if request.findsDerivations or false && isDerivation value then { type = "derivation"; names = [ ]; }
    else {
      type = typeOf value;
      names = namesOf value;
      recurses = request.findsDerivations or false && value.recurseForDerivations or false == true;
    };
`;

/** Says what is at each of some attribute paths. Nix forces each NixOS module apart, and goes on after an error. */
export const listingCode = `${prelude}
  paths = request.paths ++ (if request.withChildren then map (name: [ name ]) (namesOf root) else [ ]);
  probe = path: {
    name = toJSON path;
    value = tell { listed = [ [ path ] ]; } (tell { listed = [ [ path (describe path 0 root) ] ]; } { });
  };
in { nixosModules = listToAttrs (map probe paths); }
`;

/** Gives the members and the whole outputs for a worker that picks its own share, by the rule of split.ts. */
const pickShare = `
  inherit (request) share;
  perSystem = attrNames share.kinds;
  isListed = system: system == request.system || share.allSystems && match ".*-.*" system != null;
  systemsOf = kind: filter isListed (namesOf (root.\${kind} or { }));
  sets = concatMap (kind: map (system: [ kind system ]) (systemsOf kind)) perSystem;
  paths = concatMap (set: map (name: set ++ [ name ]) (attrNames (foldl' step root set))) sets;
  names = attrNames (setOf (map (path: elemAt path 2) paths) (_: null));
  turns = filter (turn: turn - turn / share.total * share.total == share.index) (genList (turn: turn) (length names));
  mine = setOf (map (elemAt names) turns) (_: null);
  picked = filter (path: mine ? \${elemAt path 2}) paths;
  listed = map (path: [ path (describe path 0 root) ])
    ([ [ ] ] ++ map (kind: [ kind ]) (attrNames root) ++ map (kind: [ kind request.system ]) perSystem ++ sets);
  pickedMembers = tell { inherit listed picked; } (map (path: let kind = share.kinds.\${head path}; in kind // {
    inherit path;
    attribute = path;
    optional = kind.optional && elemAt path 1 == request.system;
  }) picked);
  pickedWhole = if share.index + 1 < share.total then { } else mapAttrs (kind: value:
    if elem kind perSystem then systemsOf kind else if kind == "nixosConfigurations" then attrNames value else [ ]) root;
`;

/** Offers some outputs. It tells when Nix comes to each member, where that is defined, and its result. */
export function offerCode(questions: readonly string[]): string {
  return `${prelude}${pickShare}
  members = if request ? share then pickedMembers else request.members;
  whole = if request ? share then pickedWhole else request.whole;

  standIn = derivation { name = ${nixString(standInName)}; inherit (request) system; builder = "none"; };
  targets = {
    itself = value: value;
    toplevel = value: value.config.system.build.toplevel or null;
    activationPackage = value: value.activationPackage or null;
    machine = value: if isDerivation value then value else value.activationPackage or value.config.system.build.toplevel or null;
    program = value: if value ? program then standIn else null;
  };

  # nixpkgs has the last word where it gives one, as it knows the platform that a cross build is for.
  isFor = system: package: let meta = package.meta or { }; platforms = meta.platforms or [ system ]; in
    (system != request.system || elem (package.system or system) ([ system "builtin" ] ++ request.extraPlatforms))
    && !(meta.unsupported or (elem system (meta.badPlatforms or [ ]) || all isString platforms && !elem system platforms));

  evaluate = index: { attribute, target, optional, isInPlace, isHost ? false, isFact ? false, system ? null, question ? null, after ? null, ... }: let
    depth = length attribute;
    set = foldl' step root (genList (elemAt attribute) (depth - 1));
    name = elemAt attribute (depth - 1);
    value = if depth == 0 then root else step set name;
    position = if depth > 0 && isAttrs set then unsafeGetAttrPos name set else null;
    built = targets.\${target} value;
    handed = if isInPlace then value else built;
    derivations =
      if target == "program" then filter (path: match ".*[.]drv" path != null) (attrNames (getContext "\${value.program}"))
      else if built ? drvPath then [ built.drvPath ] else [ ];
    product = if isHost && built ? outPath then { product = { path = "\${built.outPath}"; system = built.system or null; }; } else { };
    result = fields: tell { inherit index; result = fields; };
    skip = note: result { status = "skipped"; inherit note; } standIn;
    ownSystem = if system == null then request.system else system;
    answered = tell { inherit index; answer = elemAt questions question value; } standIn;
    outcome =
      if question != null && (describe attribute 0 root).type == "missing" then result { status = "missing"; } standIn
      else if target == null && question != null then result { } answered
      # This is all that Nix checks of a host.
      else if target == null && head attribute == "nixosConfigurations" && isDerivation (targets.toplevel value) then result { } value
      else if target == null then value
      else if optional && target == "itself" && !isFor ownSystem value then skip "not for \${ownSystem}"
      else if isDerivation built then result ({ inherit derivations; } // product) (if question == null then handed else answered)
      else if optional && !isInPlace && target != "itself" then skip "has no \${target} to evaluate"
      else handed;
    entered = tell { inherit index; enters = true; } (if question == null then tell { inherit index position; } outcome else outcome);
  # A question waits for the check of the same output, which would else be given none of the time and the warnings.
  # Where that has thrown, each of its facts would only print the same error again.
  in if after == null then entered
    else if isFact && !(tryEval (elemAt values after)).success then standIn
    else seq (elemAt values after) entered;

  indexes = genList (index: index) (length members);
  values = map (index: evaluate index (elemAt members index)) indexes;
  slotOf = index: let member = elemAt members index; in
    if member.isInPlace then member.path else [ "packages" request.system (${nixString(aliasName)} + toString index) ];
  bySlot = depth: groupBy (index: elemAt (slotOf index) depth);
  grow = depth: below:
    if length (slotOf (head below)) == depth then elemAt values (head below)
    else mapAttrs (_: grow (depth + 1)) (bySlot depth below);
  offered = kind: let below = (bySlot 0 indexes).\${kind} or [ ]; in if below == [ ] then { } else grow 1 below;

  # Nothing here is forced before Nix comes to it: it checks hydraJobs first, with imports from derivations off.
  # intersectAttrs and removeAttrs keep each attribute's own position.
  cut = kind: if whole ? \${kind} then removeAttrs root.\${kind} whole.\${kind} // offered kind else offered kind;
  cutKinds = request.slots ++ filter (kind: whole ? \${kind}) request.cut;
  outputs = (if whole == { } then { } else intersectAttrs whole root) // setOf cutKinds cut;

  # These are long, and come last: for each frame of an error, Nix 2.8 reads this file up to there, a byte at a time.
  questions = [ ${questions.map((question) => `(${question})`).join("\n")} ];
in outputs
`;
}
