{
  description = "A flake with no inputs, so that it needs nothing but Nix";

  outputs =
    { self }:
    let
      systems = [ "x86_64-linux" "aarch64-linux" "x86_64-darwin" "aarch64-darwin" ];
      forEachSystem = f: builtins.listToAttrs (map (name: { inherit name; value = f name; }) systems);

      check =
        system: name: script:
        derivation {
          inherit name system;
          builder = "/bin/sh";
          args = [ "-ec" "${script}\n: >$out" ];
        };
    in
    {
      checks = forEachSystem (system: {
        greets-by-name = check system "greets-by-name" /* sh */ ''
          said=$(/bin/sh ${./greet.sh} Nix)
          echo "greet.sh said: $said"
          test "$said" = "Hello, Nix!"
        '';
        greets-the-world = check system "greets-the-world" /* sh */ ''
          test "$(/bin/sh ${./greet.sh})" = "Hello, world!"
        '';
      });

      # Without nixpkgs there is no mkdir, so Nix's own builder makes a package of the folder.
      formatter = forEachSystem (
        system:
        derivation {
          inherit system;
          name = "trim";
          builder = "builtin:buildenv";
          derivations = [ "true" "5" "1" ./formatter ];
          manifest = builtins.toFile "manifest.nix" "[ ]";
        }
      );
    };
}
