{
  description = "Three small hosts to show a plan on. They stand in for NixOS, so that nothing has to be downloaded.";

  outputs = _: {
    nixosConfigurations = builtins.mapAttrs (import ./system.nix) {
      web1 = import ./hosts/web1.nix;
      web2 = import ./hosts/web2.nix;
      db1 = import ./hosts/db1.nix;
    };
  };
}
