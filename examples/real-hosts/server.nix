{
  nixpkgs.hostPlatform = "x86_64-linux";
  boot.loader.systemd-boot.enable = true;
  fileSystems."/" = {
    device = "/dev/sda2";
    fsType = "ext4";
  };
  documentation.enable = false;
  system.stateVersion = "26.05";
}
