{
  description = "The whole CI of a Nix repository, as a command";

  inputs.nixpkgs.url = "github:NixOS/nixpkgs/nixpkgs-unstable";

  outputs =
    { self, nixpkgs }:
    let
      inherit (builtins.fromJSON (builtins.readFile ./package.json)) version description;

      # The locked nixpkgs has no x86_64-darwin. There, use the overlay on one that has.
      forEachSystem = nixpkgs.lib.genAttrs [
        "x86_64-linux"
        "aarch64-linux"
        "aarch64-darwin"
      ];

      # dist/ is the committed bundle, so there is nothing to compile. Nix is left out: the gate uses the machine's own.
      packageFor =
        pkgs:
        let
          tools = pkgs.lib.makeBinPath [
            pkgs.git
            pkgs.shellcheck
          ];
          launcher =
            name: path:
            pkgs.writeShellScript name ''
              export PATH="${path}"
              exec ${pkgs.nodejs}/bin/node ${./dist}/${name}.js "$@"
            '';
          # A script keeps the caller's own programs, so for the interpreters ours come last.
          interpreter = name: launcher name "\${PATH:+$PATH:}${tools}";
        in
        pkgs.runCommand "nixgate-${version}"
          {
            pname = "nixgate";
            inherit version;
            meta = {
              inherit description;
              mainProgram = "nixgate";
            };
          }
          ''
            mkdir -p $out/bin
            cp ${launcher "nixgate" "${tools}\${PATH:+:$PATH}"} $out/bin/nixgate
            cp ${interpreter "nixsh"} $out/bin/nixsh
            cp ${interpreter "nixshl"} $out/bin/nixshl
            cp ${interpreter "sbash"} $out/bin/sbash
            install -Dm644 ${./completions/nixgate.bash} $out/share/bash-completion/completions/nixgate.bash
            install -Dm644 ${./completions/_nixgate} $out/share/zsh/site-functions/_nixgate
            install -Dm644 ${./completions/nixgate.fish} $out/share/fish/vendor_completions.d/nixgate.fish
          '';
    in
    {
      overlays.default = final: _prev: { nixgate = packageFor final; };

      packages = forEachSystem (system: rec {
        nixgate = packageFor nixpkgs.legacyPackages.${system};
        default = nixgate;
      });

      apps = forEachSystem (system: {
        default = {
          type = "app";
          program = "${self.packages.${system}.nixgate}/bin/nixgate";
          meta = { inherit description; };
        };
      });

      checks = forEachSystem (system: {
        package = self.packages.${system}.nixgate;
        starts = nixpkgs.legacyPackages.${system}.runCommand "nixgate-starts" { } ''
          for program in ${self.packages.${system}.nixgate}/bin/*; do
            "$program" --help > /dev/null
          done
          touch $out
        '';
      });
    };
}
