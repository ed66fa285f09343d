{
  firewall.allowedTCPPorts = [ 5432 ];
  packages.postgresql = "17.5";
  units."postgresql.service" = "ExecStart=postgres";
}
