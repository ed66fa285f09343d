# A stand-in for nixpkgs that builds with the machine's programs. Its writers lay scripts out as nixpkgs' do.
let
  host = builtins.fromJSON (builtins.readFile ./host.json);
  lib = import ./lib.nix;
in
{ system ? host.system, ... }:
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
      position = builtins.unsafeGetAttrPos (if attrs ? name then "name" else "version") attrs;
    in
    derivation (
      removeAttrs attrs [ "meta" "passthru" "env" ]
      // attrs.env or { }
      // {
        inherit name system;
        builder = runtimeShell;
        args = [ driver ];
        PATH = lib.concatMapStrings (input: "${input}/bin:") inputs + host.bin;
      }
    )
    // attrs.passthru or { }
    // {
      meta = attrs.meta or { } // (if position == null then { } else { position = "${position.file}:${toString position.line}"; });
    };

  runCommand =
    name: attrs: buildCommand:
    stdenv.mkDerivation ({ inherit name buildCommand; passAsFile = [ "buildCommand" ] ++ attrs.passAsFile or [ ]; } // removeAttrs attrs [ "passAsFile" ]);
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
}
