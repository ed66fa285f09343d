// The driver is the Nix file that calls a script. It defines `nixsh`, and the functions that instrument.ts puts into
// the script's copy.
import type { Mask } from "../values/masks.js";

/** What the driver reads from request.json, beside it. */
export interface DriverRequest {
  /** The instrumented copy of the script. */
  readonly entry: string;
  /** The instrumented copy of each file that the script may import, by that file's path. */
  readonly copies: Readonly<Record<string, string>>;
  /** The folders of the flakes whose locks may name a nixpkgs, nearest first. */
  readonly flakes: readonly string[];
  readonly calls: readonly ScriptCall[];
}

/** One call of the script. */
export interface ScriptCall {
  readonly values: Readonly<Record<string, string>>;
  /** Those among `values`. A condition or a parser is given the real value instead. */
  readonly masks: readonly Mask[];
  /** The names among `values` whose values are plain. They get marks where they go straight into the text. */
  readonly plain: readonly string[];
  readonly markEdge: string;
  /** The error that inspecting each secret's placeholder raises. */
  readonly placeholders: readonly { readonly placeholder: string; readonly complaint: string }[];
}

/** What one call of the script gives. */
export interface ScriptResult {
  /** As `builtins.typeOf` names it. Unless it is `string`, `text` is empty. */
  readonly type: string;
  readonly text: string;
  /** The defaults and rebound names that belong in the environment. */
  readonly variables: Readonly<Record<string, string>>;
  /** The store paths that the text and the variables mention, as `builtins.getContext` gives them. */
  readonly context: Readonly<Record<string, { readonly path?: boolean; readonly outputs?: readonly string[] }>>;
}

const nixpkgs = `
  lockedIn = folder:
    let
      lock = fromJSON (readFile (folder + "/flake.lock"));
      follow = input:
        if isString input then input else foldl' (node: name: follow lock.nodes.\${node}.inputs.\${name}) lock.root input;
      inputs = lock.nodes.\${lock.root}.inputs or { };
      inherit (lock.nodes.\${follow inputs.nixpkgs}) locked;
      isRelative = locked.type == "path" && substring 0 1 locked.path != "/";
      tree = if isRelative then "\${folder}/\${locked.path}" else (fetchTree (removeAttrs locked [ "dir" ])).outPath;
    in
    if inputs ? nixpkgs then tree + (if locked ? dir then "/\${locked.dir}" else "") else null;

  locked = foldl' (found: folder: if found == null then lockedIn folder else found) null request.flakes;
  channel = tryEval <nixpkgs>;
  nixpkgs =
    if locked != null then locked
    else if channel.success then channel.value
    else throw "This script uses nixpkgs, but there is none: the nearest flake.lock has no input named nixpkgs, and NIX_PATH has no <nixpkgs>.";
  pkgs = import nixpkgs { };
  lib = if pathExists (nixpkgs + "/lib/default.nix") then import (nixpkgs + "/lib") else pkgs.lib;
`;

const library = `
  quote = text: "'\${replaceStrings [ "'" ] [ "'\\\\''" ] text}'";

  libraryWith = load: rec {
    inherit pkgs lib;
    wrapper = environment: interpreter: text:
      let
        variables = asVariables environment;
        assignments = map (name: quote "\${name}=\${variables.\${name}}") (attrNames variables);
      in
      pkgs.writeShellScript "nixsh-wrapper" ''
        set -- \${interpreter} \${pkgs.writeText "nixsh-script" text} "$@"
        program=$(command -v "$1") || { echo "nixsh: there is no interpreter $1" >&2; exit 127; }
        shift
        exec /usr/bin/env -i \${toString assignments} "$program" "$@"
      '';
    python.callWithPython = path: environment: python: wrapper environment python (load path environment);
    python.call = path: environment: python.callWithPython path environment "\${pkgs.python3}/bin/python3";
    cpp.compileWithCmd = command: source:
      pkgs.stdenv.mkDerivation {
        name = "nixsh-cpp-script";
        dontUnpack = true;
        dontInstall = true;
        buildPhase = ''\${command} \${pkgs.writeText "main.cpp" source} -o "$out"'';
      };
    cpp.compile = cpp.compileWithCmd "g++ -std=c++23 -O3";
  };
`;

/** Calls the script once for each of `calls`. It is the same for every script: all that varies is data. */
export const driver = `
with builtins;
let
  request = fromJSON (readFile ./request.json);
${nixpkgs}${library}
  asVariables = set:
    let
      isText = name: elem (typeOf set.\${name}) [ "string" "int" "float" "path" ];
      text = value: if isFloat value then toJSON value else toString value;
    in
    listToAttrs (map (name: { inherit name; value = text set.\${name}; }) (filter isText (attrNames set)));

  maskAll = mask: part:
    let inner = maskAll mask; in
    if isString part then replaceStrings mask.from mask.to part
    else if isList part then map inner part
    else if isAttrs part then listToAttrs (map (name: { name = inner name; value = inner part.\${name}; }) (attrNames part))
    else part;

  evaluate = { values, masks, plain, markEdge, placeholders }:
    let
      nixsh = libraryWith load;
      scope = {
        inherit nixsh;
        import = load;
        __findFile = path: name: if name == "nixpkgs" && !channel.success then nixpkgs else findFile path name;
        __nixshText = value: "\${value}";
        __nixshValue = _: seen: seen;
        __nixshPart = _: seen: seen;
        __nixshInlining = _: load;
        __nixshUnmasked = seen: foldl' (result: { masked, value, ... }: if seen == masked then value else result) seen masks;
        __nixshParsed = parse: seen:
          let mask = filter ({ masked, ... }: seen == masked) masks; in
          if mask == [ ] then parse seen else maskAll (head mask) (parse (head mask).value);
        __nixshInspected = seen:
          foldl' (result: { placeholder, complaint }: if seen == placeholder then throw complaint else result) seen placeholders;
      };
      # For the script, and for those whose text goes straight into its own.
      markingScope = scope // {
        __nixshValue = name: seen:
          let
            alike = filter (other: isString seen && seen == values.\${other} && (seen != "" || other == name)) plain;
          in
          if alike == [ ] then seen else marked (if elem name alike then name else head alike) seen;
        __nixshInlining = _: loadIn markingScope;
      };
      marked = name: seen:
        if !(values ? \${name}) then seen
        else if isString seen then "\${markEdge}<\${name}\${markEdge}\${seen}\${markEdge}>\${markEdge}"
        else if isList seen then map (marked name) seen
        else seen;
      withLibrary = script:
        if isFunction script && functionArgs script ? nixsh then given: script ({ inherit nixsh; } // given) else script;
      load = loadIn scope;
      loadIn = scope: path:
        let name = unsafeDiscardStringContext (toString path); in
        if request.copies ? \${name} then withLibrary (scopedImport scope request.copies.\${name})
        else if match ".*[.]nixsh" name != null then withLibrary (scopedImport scope path)
        else import path;

      result = withLibrary (scopedImport (markingScope // { __nixshPart = marked; }) request.entry) values;
      text = if isString result.text then result.text else "";
      variables = asVariables result.variables;
    in
    {
      inherit text variables;
      type = typeOf result.text;
      context = getContext (concatStringsSep "" ([ text ] ++ attrValues variables));
    };
in
map evaluate request.calls
`;
