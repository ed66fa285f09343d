# sshd's configuration as lines, in the order in which it reads them.
{ config, tools, ... }:
with builtins;
with tools;
let
  ssh = config.services.openssh or { };
  word = value: if isBool value then (if value then "yes" else "no") else toString value;
  settings = each (name: value: "${name} ${word value}") (where (_: value: value != null) (ssh.settings or { }));
  ports = map (port: "Port ${toString port}") (ssh.ports or [ ]);
in
# On macOS, null leaves the server as it is.
if ssh.enable or null == false then
  [ "Enabled no" ]
else
  when (ssh.enable or null == true) [ "Enabled yes" ] ++ settings ++ ports ++ linesOf (ssh.extraConfig or "")
