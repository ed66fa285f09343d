{
  description = "A small project as it is usually laid out, on nixpkgs and flake-utils";

  inputs = {
    nixpkgs.url = "github:NixOS/nixpkgs/nixpkgs-unstable";
    flake-utils.url = "github:numtide/flake-utils";
  };

  outputs =
    {
      self,
      nixpkgs,
      flake-utils,
    }:
    flake-utils.lib.eachDefaultSystem (
      system:
      let
        pkgs = nixpkgs.legacyPackages.${system};

        greet = pkgs.stdenv.mkDerivation {
          pname = "greet";
          version = "1.0";
          src = ./src;
          buildPhase = ''
            "''${CC:-cc}" -O2 -o greet greet.c
          '';
          installPhase = ''
            mkdir -p $out/bin
            cp greet $out/bin/
          '';
        };

        deploy = pkgs.writeShellApplication {
          name = "deploy";
          runtimeInputs = [ greet ];
          text = ''
            greet "$STAGE"
            echo "Deployed with a token of ''${#DEPLOY_TOKEN} characters"
          '';
        };
      in
      {
        packages.default = greet;

        apps.deploy = {
          type = "app";
          program = "${deploy}/bin/deploy";
          meta.description = "Pretends to deploy, given STAGE and DEPLOY_TOKEN";
        };

        checks = {
          greets-by-name = pkgs.runCommandLocal "greets-by-name" { nativeBuildInputs = [ greet ]; } ''
            test "$(greet Nix)" = "Hello, Nix!"
            touch $out
          '';
          greets-the-world = pkgs.runCommandLocal "greets-the-world" { nativeBuildInputs = [ greet ]; } ''
            test "$(greet)" = "Hello, world!"
            touch $out
          '';
        };

        devShells.default = pkgs.mkShell {
          packages = [ pkgs.nixfmt ];
          shellHook = ''
            export STAGE="''${STAGE:-local}"
          '';
        };

        formatter = pkgs.writeShellApplication {
          name = "format";
          runtimeInputs = [ pkgs.nixfmt ];
          text = ''
            find "''${@:-.}" -type f -name '*.nix' -exec nixfmt {} +
          '';
        };
      }
    );
}
