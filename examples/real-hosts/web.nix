{ pkgs, ... }:
{
  environment.systemPackages = [ pkgs.curl ];
  services.openssh.enable = true;
}
