# A stand-in for nixpkgs that builds with the machine's programs. Its writers lay scripts out as nixpkgs' do.
let
  host = builtins.fromJSON (builtins.readFile ./host.json);
  lib = import ./lib.nix;
in
{ system ? host.system, config ? { }, ... }@arguments:
rec {
  inherit lib system;
  runtimeShell = "${host.bin}/bash";

  stdenv.hostPlatform = { inherit system; };
  stdenv.mkDerivation =
    attrs:
    let
      inputs = attrs.nativeBuildInputs or [ ] ++ attrs.buildInputs or [ ];
      name = attrs.name or "${attrs.pname}-${attrs.version}";
      # `nix develop` runs its own script with this builder, and sources $stdenv/setup if there is one.
      driver = builtins.toFile "builder.sh" ''
        set -eo pipefail
        if [ -n "''${buildCommandPath-}" ]; then . "$buildCommandPath"; exit; fi
        if [ -n "''${src-}" ]; then cp -r "$src" source && chmod -R u+w source && cd source; fi
        for phase in buildPhase checkPhase installPhase; do eval "''${!phase-}"; done
      '';
      position = attrs.pos or (
        if attrs ? meta.description then builtins.unsafeGetAttrPos "description" attrs.meta
        else builtins.unsafeGetAttrPos (if attrs ? version then "version" else "name") attrs
      );
      meta = attrs.meta or { } // (if position == null then { } else { position = "${position.file}:${toString position.line}"; });
      refuse = reason: setting: throw ''
        Package ‘${name}’ in ${meta.position or "«unknown-file»"} ${reason}, refusing to evaluate.

        a) To temporarily allow such packages, you can use an environment variable.

        b) For `nixos-rebuild` you can set
          { nixpkgs.config.${setting}; }

        c) For any other Nix command you can add it to ~/.config/nixpkgs/config.nix.
      '';
      isAllowed =
        if !(meta.license.free or true) && !(config.allowUnfree or false) then refuse "has an unfree license (‘unfree’)" "allowUnfree = true"
        else if meta.broken or false then refuse "is marked as broken" "allowBroken = true"
        else if meta ? knownVulnerabilities then refuse "is marked as insecure" "permittedInsecurePackages = [ \"${name}\" ]"
        else true;
    in
    assert isAllowed;
    derivation (
      removeAttrs attrs [ "meta" "passthru" "env" "pos" ]
      // attrs.env or { }
      // {
        inherit name system;
        builder = runtimeShell;
        args = [ driver ];
        PATH = lib.concatMapStrings (input: "${input}/bin:") inputs + host.bin;
      }
    )
    // attrs.passthru or { }
    // { inherit meta; };

  callPackage =
    file: given:
    let
      function = import file;
      wanted = builtins.functionArgs function;
      all = builtins.intersectAttrs wanted (import ./. arguments) // given;
      lacking = builtins.filter (name: !(all ? ${name}) && !wanted.${name}) (builtins.attrNames wanted);
      at = builtins.unsafeGetAttrPos (builtins.head lacking) wanted;
    in
    if lacking == [ ] then function all
    else abort "lib.customisation.callPackageWith: Function called without required argument \"${builtins.head lacking}\" at ${at.file}:${toString at.line}";

  runCommand =
    name: attrs: buildCommand:
    stdenv.mkDerivation ({ inherit name buildCommand; pos = null; passAsFile = [ "buildCommand" ] ++ attrs.passAsFile or [ ]; } // removeAttrs attrs [ "passAsFile" ]);
  runCommandCC = runCommand;
  runCommandLocal = name: attrs: runCommand name (attrs // { preferLocalBuild = true; allowSubstitutes = false; });

  writeTextFile =
    { name, text, executable ? false, destination ? "", checkPhase ? "", meta ? { } }:
    runCommandLocal name { inherit text checkPhase meta; passAsFile = [ "text" ]; } ''
      target=$out${destination}
      mkdir -p "$(dirname "$target")"
      cp "$textPath" "$target"
      ${lib.optionalString executable ''chmod +x "$target"''}
      eval "$checkPhase"
    '';
  writeText = name: text: writeTextFile { inherit name text; };
  writeScript = name: text: writeTextFile { inherit name text; executable = true; };
  writeScriptBin = name: text: writeTextFile { inherit name text; executable = true; destination = "/bin/${name}"; meta.mainProgram = name; };
  writeShellScript = name: text: writeScript name "#!${runtimeShell}\n${text}\n";
  writeShellScriptBin = name: text: writeScriptBin name "#!${runtimeShell}\n${text}\n";

  writeShellApplication =
    { name, text, runtimeInputs ? [ ], runtimeEnv ? { }, bashOptions ? [ "errexit" "nounset" "pipefail" ], excludeShellChecks ? [ ], meta ? { } }:
    writeTextFile {
      inherit name;
      executable = true;
      destination = "/bin/${name}";
      meta = { mainProgram = name; } // meta;
      text =
        "#!${runtimeShell}\n"
        + lib.concatStringsSep "\n" (map (option: "set -o ${option}") bashOptions) + "\n"
        + lib.concatMapStrings (key: "${key}=${lib.escapeShellArg runtimeEnv.${key}}\nexport ${key}\n") (builtins.attrNames runtimeEnv)
        + lib.optionalString (runtimeInputs != [ ]) "\nexport PATH=\"${lib.makeBinPath runtimeInputs}:$PATH\"\n"
        + "\n${text}\n";
      checkPhase = ''
        bash -n "$target"
        ${host.shellcheck} ${lib.concatMapStrings (code: "--exclude ${code} ") excludeShellChecks} "$target"
      '';
    };

  mkShell =
    { packages ? [ ], ... }@attrs:
    stdenv.mkDerivation ({ name = "nix-shell"; nativeBuildInputs = packages; installPhase = "touch $out"; } // removeAttrs attrs [ "packages" ]);

  # A package whose programs are the machine's.
  fromHost =
    name: programs:
    runCommandLocal name { meta.mainProgram = builtins.head programs; } ''
      mkdir -p $out/bin
      ln -s ${lib.concatMapStrings (program: "${host.bin}/${program} ") programs} $out/bin/
    '';
  bash = fromHost "bash" [ "bash" "sh" ];
  coreutils = fromHost "coreutils" [ "env" "cat" "ls" "mkdir" ];
  gcc = fromHost "gcc" [ "gcc" "g++" ];
  python3 = fromHost "python3" [ "python3" ];
  hello = writeShellScriptBin "hello" "echo 'Hello, world!'";

  # Packages that nixpkgs refuses, has dropped, or warns about.
  terraform = stdenv.mkDerivation { pname = "terraform"; version = "1.9.8"; meta.license.free = false; };
  terragrunt = stdenv.mkDerivation { pname = "terragrunt"; version = "0.68.1"; buildInputs = [ terraform ]; };
  exa = throw "'exa' has been removed because it is unmaintained upstream";
  hello-classic = lib.warn "'hello-classic' has been renamed to 'hello'" hello;
}
