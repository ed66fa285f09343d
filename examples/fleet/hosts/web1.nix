{
  firewall.allowedTCPPorts = [ 443 ];
  packages.nginx = "1.28.0";
  units."nginx.service" = ''
    ExecStart=nginx
    LimitNOFILE=1024
  '';
}
