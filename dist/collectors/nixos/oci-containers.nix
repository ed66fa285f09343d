# Docker and Podman publish a port past the firewall.
{ config, tools, ... }:
with builtins;
with tools;
mapAttrs (
  _: container:
  let
    flags = wordsOf (replaceStrings [ "=" ] [ " " ] (toString (container.extraOptions or [ ])));
    after =
      names:
      concatMap (at: when (elem (elemAt flags at) names && at + 1 < length flags) [ (elemAt flags (at + 1)) ]) (
        genList (at: at) (length flags)
      );
    capabilities = after [ "--cap-add" ] ++ attrNames (where (_: isAdded: isAdded == true) (container.capabilities or { }));
  in
  {
    image = container.image or "";
    ports =
      container.ports or [ ]
      ++ after [
        "-p"
        "--publish"
      ];
    volumes =
      container.volumes or [ ]
      ++ after [
        "-v"
        "--volume"
      ];
    powers =
      when (container.privileged or false || elem "--privileged" flags) [ "privileged" ]
      ++ when (elem "host" (
        after [
          "--network"
          "--net"
        ]
        ++ container.networks or [ ]
      )) [ "the host's network" ]
      ++ when (elem "host" (after [ "--pid" ])) [ "the host's processes" ]
      ++ filter (matches "(CAP_)?(ALL|SYS_ADMIN|SYS_MODULE|SYS_PTRACE|NET_ADMIN)") capabilities;
  }
) (config.virtualisation.oci-containers.containers or { })
