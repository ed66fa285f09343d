# Makes a host with the options that NixOS has. It is only evaluated, and could not be built.
name: host:
let
  inherit (builtins) attrValues mapAttrs;
  make = attributes: derivation ({ system = "x86_64-linux"; builder = "none"; } // attributes);
  package = pname: version: make { name = "${pname}-${version}"; inherit pname version; };
  file = name: text: make { inherit name text; };

  units = mapAttrs (name: text: { unit = file name text; wantedBy = [ "multi-user.target" ]; }) host.units;
  ports = file "firewall" (builtins.toJSON host.firewall);
in
{
  config = {
    networking.firewall = host.firewall;
    systemd.units = units;
    system.build.toplevel = make {
      name = "system-${name}";
      parts = [ ports ] ++ map (it: it.unit) (attrValues units) ++ attrValues (mapAttrs package host.packages);
    };
  };
}
