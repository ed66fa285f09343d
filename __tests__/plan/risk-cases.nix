# Each case is the kinds that it raises, the options before, and what the change lays over them.
let
  key = name: "ssh-ed25519 AAAA${name} ${name}";
  plain = {
    system = { build.toplevel = { }; stateVersion = "26.05"; };
    networking.firewall = { allowedTCPPorts = [ 22 443 ]; };
    services.openssh = { enable = true; ports = [ 22 ]; settings = { PermitRootLogin = "no"; PasswordAuthentication = false; }; };
    security.sudo = { enable = true; configFile = "%wheel ALL=(ALL) ALL"; };
    users.mutableUsers = false;
    users.users.al = {
      isNormalUser = true;
      home = "/home/al";
      extraGroups = [ "wheel" ];
      hashedPassword = "$6$one";
      openssh.authorizedKeys.keys = [ (key "al") ];
    };
    fileSystems."/" = { device = "/dev/sda1"; fsType = "ext4"; };
    boot.kernelPackages.kernel.version = "6.18.1";
  };
  over = a: b: a // builtins.mapAttrs (name: value:
    if builtins.isAttrs value && value != { } && builtins.isAttrs (a.${name} or null) then over a.${name} value else value) b;
  from = kinds: before: after: { inherit kinds; before.config = over plain before; after.config = over (over plain before) after; };
  raises = kinds: from kinds { };
  ssh = settings: { services.openssh = { inherit settings; }; };
  al = user: { users.users.al = user; };
  site = given: { services.nginx = { enable = true; virtualHosts.www = given; }; };
  oci = given: { virtualisation.oci-containers.containers.app = given; };
  restic = given: { services.restic.backups.daily = given; };
  data = given: { fileSystems."/data" = { device = "/dev/sdb1"; fsType = "xfs"; } // given; };
  state = folder: { systemd.units."app.service".text = "[Service]\nStateDirectory=${folder}"; };
  persisted = directories: { environment.persistence."/persist" = { inherit directories; }; };
in
{
  "root's login by key" = raises "access" (ssh { PermitRootLogin = "prohibit-password"; });
  "passwords in a Match block" = raises "access" { services.openssh.extraConfig = "Match User al\nPasswordAuthentication yes"; };
  "a wider list of users" = from "access" (ssh { AllowUsers = [ "al" ]; }) (ssh { AllowUsers = [ "al" "bo" ]; });
  "a certificate authority for SSH" = raises "access" (ssh { TrustedUserCAKeys = "/etc/ca.pub"; });
  "a second key" = raises "access" (al { openssh.authorizedKeys.keys = [ (key "al") (key "bo") ]; });
  "docker's group" = raises "access" (al { extraGroups = [ "wheel" "docker" ]; });
  "root with no password" = raises "access" { users.users.root.initialHashedPassword = ""; };
  "one command with no password" = raises "access" { security.sudo.configFile = "%wheel ALL=(ALL) ALL\nal ALL=(ALL) NOPASSWD: /bin/reboot"; };
  "another cache" = raises "access" { nix.settings.extra-substituters = [ "https://cache.example.org" ]; };
  "a trusted user in extraOptions" = raises "access" { nix.extraOptions = "trusted-users = al"; };
  "an automatic login" = raises "access" { services.getty.autologinUser = "root"; };
  "sshd off" = raises "lockout" { services.openssh.enable = false; };
  "a list of users without the admin" = raises "lockout" (ssh { AllowUsers = [ "bo" ]; });
  "sshd on one address" = raises "lockout" { services.openssh.extraConfig = "ListenAddress 10.0.0.1"; };
  "SSH's port closed" = raises "lockout" { networking.firewall.allowedTCPPorts = [ 443 ]; };
  "a rule that refuses SSH" = raises "lockout" { networking.firewall.extraCommands = "iptables -I INPUT -p tcp --dport 22 -j DROP"; };
  "a key replaced" = raises "access lockout" (al { openssh.authorizedKeys.keys = [ (key "bo") ]; });
  "wheel taken" = raises "lockout" (al { extraGroups = [ ]; });
  "sudo off" = raises "lockout" { security.sudo.enable = false; };
  "a password gone" = raises "lockout" (al { hashedPassword = null; });
  "another gateway" = from "lockout" { networking.defaultGateway = "10.0.0.1"; } { networking.defaultGateway = "10.0.0.2"; };
  "DHCP off" = from "lockout" { networking.useDHCP = true; } { networking.useDHCP = false; };
  "a new bridge" = raises "lockout" { networking.bridges.br0.interfaces = [ "eth0" ]; };
  "the firewall off" = raises "exposure" { networking.firewall.enable = false; };
  "a trusted interface" = raises "exposure" { networking.firewall.trustedInterfaces = [ "eth0" ]; };
  "a forward" = raises "exposure" { networking.nat = { enable = true; forwardPorts = [ { sourcePort = 80; destination = "10.0.0.2"; } ]; }; };
  "a new site" = raises "exposure" (site { forceSSL = true; });
  "a site's password gone" = from "exposure" (site { basicAuthFile = "/etc/users"; }) (site { basicAuthFile = null; });
  "a container off loopback" = from "exposure" (oci { ports = [ "127.0.0.1:80:80" ]; }) (oci { ports = [ "80:80" ]; });
  "another stateVersion" = raises "data" { system.stateVersion = "26.11"; };
  "a unit's state folder moved" = from "data" (state "old") (state "new");
  "a persisted path dropped" = from "data" (persisted [ "/var/lib/a" "/var/lib/b" ]) (persisted [ "/var/lib/a" ]);
  "a backup's path dropped" = from "data" (restic { paths = [ "/home" "/srv" ]; }) (restic { paths = [ "/home" ]; });
  "a folder left out of a backup" = from "data" (restic { paths = [ "/srv" ]; }) (restic { exclude = [ "/srv/documents" ]; });
  "a cache left out of a backup" = from "" (restic { paths = [ "/srv" ]; }) (restic { exclude = [ "/srv/*/.cache" "*.tmp" ]; });
  "fewer snapshots kept" = from "data" (restic { pruneOpts = [ "--keep-daily 30" ]; }) (restic { pruneOpts = [ "--keep-daily 1" ]; });
  "a container's database" = from "data" (oci { image = "postgres:16"; }) (oci { image = "postgres:17"; });
  "another subvolume" = from "data" (data { options = [ "subvol=a" ]; }) (data { options = [ "subvol=b" ]; });
  "a mount over the homes" = raises "data" { fileSystems."/home" = { device = "none"; fsType = "tmpfs"; }; };
  "a partition resized" = from "data" { disko.devices.disk.a.size = "1G"; } { disko.devices.disk.a.size = "2G"; };
  "another root device" = raises "boot data" { fileSystems."/".device = "/dev/vda1"; };
  "a disk that the boot waits for" = raises "boot" (data { });
  "a kernel series" = raises "boot" { boot.kernelPackages.kernel.version = "6.19.1"; };
  "a module gone from the initrd" = from "boot" { boot.initrd.availableKernelModules = [ "nvme" ]; } { boot.initrd.availableKernelModules = [ ]; };
  "another LUKS device" = from "boot" { boot.initrd.luks.devices.root.device = "/dev/sda2"; } { boot.initrd.luks.devices.root.device = "/dev/sda3"; };
  "an insecure package" = raises "insecure" { nixpkgs.config.permittedInsecurePackages = [ "old-1.0" ]; };

  "a kernel's patch release" = raises "" { boot.kernelPackages.kernel.version = "6.18.2"; };
  "a quiet boot" = raises "" { boot.kernelParams = [ "quiet" ]; };
  "a closed port" = raises "" { networking.firewall.allowedTCPPorts = [ 22 ]; };
  "a port inside an open range" = from "" { networking.firewall.allowedTCPPortRanges = [ { from = 80; to = 90; } ]; } { networking.firewall.allowedTCPPorts = [ 22 85 443 ]; };
  "passwords off, where the admin has a key" = from "" (ssh { PasswordAuthentication = true; }) (ssh { PasswordAuthentication = false; });
  "a key's comment" = raises "" (al { openssh.authorizedKeys.keys = [ "ssh-ed25519 AAAAal laptop" ]; });
  "a system user" = raises "" { users.users.app = { isSystemUser = true; shell = "/bin/nologin"; }; };
  "a harmless group" = raises "" (al { extraGroups = [ "wheel" "audio" ]; });
  "a sudo rule that was covered" = raises "" { security.sudo.configFile = "%wheel ALL=(ALL) ALL\nal ALL=(ALL) /bin/reboot"; };
  "a disk that may be missing" = raises "" (data { options = [ "nofail" ]; });
  "a mount's options" = from "" (data { }) (data { options = [ "noatime" ]; });
  "a persisted path that its parent covers" = from "" (persisted [ "/var/lib/a" ]) (persisted [ "/var/lib" ]);
  "a container's next image" = from "" (oci { image = "postgres:16.1"; }) (oci { image = "postgres:16.2"; });
}
