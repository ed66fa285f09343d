# Ways to get in or to become root, besides accounts, sshd and sudo.
{
  config,
  options,
  tools,
  ...
}:
with builtins;
with tools;
let
  services = config.services or { };
  security = config.security or { };
  initrd = config.boot.initrd or { };
  flag = isSet: type: when isSet [ (item type "" "") ];
  ifOn = set: when (set.enable or false);

  console = services.getty.autologinUser or services.mingetty.autologinUser or null;
  desktop = services.displayManager.autoLogin or { };
  tailscale = services.tailscale or { };
  ownWrappers = concatMap attrNames (ownValuesOf (options.security.wrappers or null));
  isPrivileged =
    name:
    let
      wrapper = security.wrappers.${name};
    in
    wrapper.enable or true && (wrapper.setuid or false || wrapper.capabilities or "" != "");

  peer = name: key: item "peer" name (hashString "sha256" (toString key));
  peersOf =
    interfaces: concatEach (name: interface: map (each: peer name each.publicKey) (interface.peers or [ ])) interfaces;
  netdevPeers =
    name: netdev:
    map (each: peer name (each.PublicKey or each.wireguardPeerConfig.PublicKey or "")) (netdev.wireguardPeers or [ ]);
in
map (user: item "console-login" user "") (toList console)
++ ifOn desktop [ (item "desktop-login" (desktop.user or "") "") ]
++ flag (initrd.systemd.emergencyAccess or false == true) "emergency-shell"
++ ifOn (initrd.network.ssh or { }) (
  map (key: item "initrd-key" "" (hashString "sha256" key)) (initrd.network.ssh.authorizedKeys or [ ])
)
++ flag (security.pam.sshAgentAuth.enable or false || security.pam.rssh.enable or false) "agent-sudo"
++ ifOn tailscale (
  flag (any (matches "--?ssh(=true)?") (tailscale.extraUpFlags or [ ] ++ tailscale.extraSetFlags or [ ])) "tailscale-ssh"
)
++ map (name: item "setuid" name "") (filter isPrivileged ownWrappers)
++ map (rules: item "polkit" "" (toString (wordsOf rules))) (
  filter (rules: length (split "Result[.]YES" rules) > 1) (ownValuesOf (options.security.polkit.extraConfig or null))
)
++ peersOf (config.networking.wireguard.interfaces or { })
++ peersOf (config.networking.wg-quick.interfaces or { })
++ concatEach netdevPeers (config.systemd.network.netdevs or { })
