{
  nixpkgs.hostPlatform = "aarch64-darwin";
  networking.applicationFirewall.enable = true;
  documentation.enable = false;
  system.tools.darwin-uninstaller.enable = false;
  system.stateVersion = 6;
}
