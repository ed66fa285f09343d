# How the machine is reached. It matters when one of these goes, and for a bridge or a bond when one comes.
{ config, tools, ... }:
with builtins;
with tools;
let
  networking = config.networking or { };
  networkd = config.systemd.network or { };
  flag =
    isSet: type: subject:
    when (isSet == true) [ (item type subject "") ];
  address = { address, prefixLength, ... }: "${address}/${toString prefixLength}";
  ofInterface =
    name: interface:
    map (each: item "address" name (address each)) (interface.ipv4.addresses or [ ] ++ interface.ipv6.addresses or [ ])
    ++ flag (interface.useDHCP or null) "dhcp" name
    ++ map (item "mac" name) (toList (interface.macAddress or null));
  gateway = each: item "gateway" "" (each.address or each);
  # NixOS writes these units from the options above.
  ownNetworks = where (name: _: !matches "40-.*|99-.*" name || !(networking.useNetworkd or false)) (
    enabled (networkd.networks or { })
  );
  ofNetwork =
    name: network:
    let
      settings = network.networkConfig or { };
      device = toString (network.matchConfig.Name or network.matchConfig.MACAddress or network.matchConfig.Type or name);
      inLists = list: key: concatMap (each: toList (each.${key} or null)) list;
    in
    map (item "address" device) (
      network.address or [ ] ++ toList (settings.Address or null) ++ inLists (network.addresses or [ ]) "Address"
    )
    ++ map gateway (
      network.gateway or [ ]
      ++ toList (settings.Gateway or null)
      ++ inLists (filter (route: !(route ? Destination)) (network.routes or [ ])) "Gateway"
    )
    ++ flag (
      !elem (settings.DHCP or false) [
        false
        "no"
      ]
    ) "dhcp" device;
  tunnel =
    name: interface:
    map (item "address" name) (interface.ips or interface.address or [ ])
    ++ map (item "tunnel-port" name) (toList (interface.listenPort or null));
  members = _: group: map (name: item "member" name "") (group.interfaces or [ ]);
  isDefaultDhcp = networking.useDHCP or false && (networking.dhcpcd.enable or true || networking.useNetworkd or false);
in
concatEach ofInterface (networking.interfaces or { })
++ map gateway (toList (networking.defaultGateway or null) ++ toList (networking.defaultGateway6 or null))
++ when (networkd.enable or false) (concatEach ofNetwork ownNetworks)
++ flag (networking.enableIPv6 or false) "ipv6" ""
++ flag isDefaultDhcp "dhcp" ""
++ flag (networking.networkmanager.enable or false) "manager" "NetworkManager"
++ flag (networking.wireless.enable or false) "manager" "wpa_supplicant"
++ flag (networking.wireless.iwd.enable or false) "manager" "iwd"
++ flag (config.services.tailscale.enable or false) "manager" "Tailscale"
++ flag (config.services.zerotierone.enable or false) "manager" "ZeroTier"
++ when (networking ? useNetworkd) [
  (item "backend" (if networking.useNetworkd then "systemd-networkd" else "scripts") "")
]
++ when (networking ? usePredictableInterfaceNames) [
  (item "naming" (text networking.usePredictableInterfaceNames) "")
]
++ concatEach tunnel (networking.wireguard.interfaces or { } // networking.wg-quick.interfaces or { })
++ concatEach members (networking.bridges or { } // networking.bonds or { })
++ concatEach (name: vlan: [ (item "vlan" name vlan.id) ]) (networking.vlans or { })
