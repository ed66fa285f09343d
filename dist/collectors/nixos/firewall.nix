{ config, tools, ... }:
with builtins;
with tools;
let
  inherit (config.networking) firewall;
  portsOf =
    place: rules:
    concatMap
      (
        protocol:
        map (port: "${protocol} ${port}${place}") (
          map toString (rules."allowed${protocol}Ports" or [ ])
          ++ map (range: "${toString range.from}-${toString range.to}") (rules."allowed${protocol}PortRanges" or [ ])
        )
      )
      [
        "TCP"
        "UDP"
      ];
  isOn = firewall.enable or true;
  nftables = config.networking.nftables or { };
  rulesets = when (nftables.enable or false) (
    [ (nftables.ruleset or "") ] ++ each (_: table: table.content) (enabled (nftables.tables or { }))
  );
in
if config ? networking.firewall then
  {
    firewall = {
      inherit isOn;
      ports = when isOn (portsOf "" firewall ++ concatEach (name: portsOf " on ${name}") (firewall.interfaces or { }));
      trusted = when isOn (filter (name: name != "lo") (firewall.trustedInterfaces or [ ]));
      hasOwnRules =
        config.services.firewalld.enable or false
        || nftables.enable or false && nftables.rulesetFile or null != null
        || any (rules: length (split "hook[[:space:]]+input" rules) > 1) rulesets;
    };
  }
else
  null
