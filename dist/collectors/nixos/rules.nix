# The packet rules that the firewall's lists of ports do not explain, by the option that has them.
{ config, tools, ... }:
with builtins;
with tools;
let
  firewall = config.networking.firewall or { };
  nftables = config.networking.nftables or { };
  nat = config.networking.nat or { };
  rules =
    isOn: name: lines:
    when isOn [
      {
        inherit name;
        value.lines = lines;
      }
    ];
  ofFirewall = name: rules (firewall.enable or true) "networking.firewall.${name}" (linesOf (firewall.${name} or ""));
  hasTables = nftables.enable or false;
  forward = port: "forward ${port.proto or "tcp"} ${toString port.sourcePort} to ${port.destination}";
  published = port: "forward ${port.protocol or "tcp"} ${toString port.hostPort} to the container";
  zones = removeAttrs (config.services.firewalld.zones or { }) [ "nixos-fw-default" ];
in
listToAttrs (
  concatMap ofFirewall [
    "extraCommands"
    "extraInputRules"
    "extraForwardRules"
  ]
  ++ rules (firewall.enable or true && firewall.filterForward or false) "networking.firewall.filterForward" [
    "forward policy drop"
  ]
  ++ rules hasTables "networking.nftables.ruleset" (linesOf (nftables.ruleset or ""))
  ++ rules (hasTables && nftables.rulesetFile or null != null) "networking.nftables.rulesetFile" (
    if isInStore nftables.rulesetFile && canRead nftables.rulesetFile then
      linesOf (readFile nftables.rulesetFile)
    else
      [ (toString nftables.rulesetFile) ]
  )
  ++ concatEach (name: table: rules hasTables "networking.nftables.tables.${name}" (linesOf table.content)) (
    if hasTables then enabled (removeAttrs (nftables.tables or { }) [ "nixos-fw" ]) else { }
  )
  ++ rules (nat.enable or false) "networking.nat.forwardPorts" (map forward (nat.forwardPorts or [ ]))
  ++ concatEach (
    name: container: rules true "containers.${name}.forwardPorts" (map published (container.forwardPorts or [ ]))
  ) (config.containers or { })
  ++ rules (config.services.firewalld.enable or false) "services.firewalld.zones" (
    concatMap ({ path, value }: map (each: "${concatStringsSep "." path} ${toJSON each}") (toList value)) (
      leavesOf 3 [ ] zones
    )
  )
)
