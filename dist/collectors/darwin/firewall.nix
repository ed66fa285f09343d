# macOS lets programs through, and not ports. An option that is null leaves the setting as it is.
{ config, ... }:
let
  firewall = config.networking.applicationFirewall or { };
  old = config.system.defaults.alf.globalstate or null;
  isOn =
    if config ? networking.applicationFirewall then
      firewall.enable or null
    else if old == null then
      null
    else
      old > 0;
in
{
  firewall = {
    inherit isOn;
    blocksAll = firewall.blockAllIncoming or null;
  };
}
