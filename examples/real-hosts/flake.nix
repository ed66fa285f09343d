{
  description = "Real NixOS, nix-darwin and home-manager hosts. The project's CI plans change.patch on them.";

  # A commit of a channel, so that cache.nixos.org has its packages.
  inputs.nixpkgs.url = "github:NixOS/nixpkgs/391b592eb44808b3bd0cb80bb71b63a5a118b8bb";
  inputs.home-manager.url = "github:nix-community/home-manager/ec1a8fdf74ed3f276148ee106299a2ba0e65d51f";
  inputs.home-manager.inputs.nixpkgs.follows = "nixpkgs";
  inputs.nix-darwin.url = "github:nix-darwin/nix-darwin/a1fa429e945becaf60468600daf649be4ba0350c";
  inputs.nix-darwin.inputs.nixpkgs.follows = "nixpkgs";

  outputs = inputs: {
    nixosConfigurations.web = inputs.nixpkgs.lib.nixosSystem {
      modules = [
        ./server.nix
        ./web.nix
      ];
    };
    nixosConfigurations.worker = inputs.nixpkgs.lib.nixosSystem {
      modules = [
        ./server.nix
        ./worker.nix
      ];
    };
    darwinConfigurations.mac = inputs.nix-darwin.lib.darwinSystem { modules = [ ./mac.nix ]; };
    homeConfigurations.admin = inputs.home-manager.lib.homeManagerConfiguration {
      pkgs = inputs.nixpkgs.legacyPackages.x86_64-linux;
      modules = [ ./home.nix ];
    };
  };
}
