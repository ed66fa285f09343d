# The sites that nginx and Caddy serve.
{ config, tools, ... }:
with builtins;
with tools;
let
  nginx = config.services.nginx or { };
  caddy = config.services.caddy or { };
  directives =
    pattern: string:
    filter (matches "[[:space:]]*(${pattern})[[:space:]].*") (concatMap linesOf (filter isString (split ";" string)));
  plain = line: toString (wordsOf line);
  rulesIn =
    place: part:
    let
      own = part.extraConfig or "";
      hasPassword = part.basicAuth or { } != { } || part.basicAuthFile or null != null;
    in
    {
      guards = map (line: "${place}: ${plain line}") (
        when hasPassword [ "a password" ] ++ directives "deny|auth_basic|auth_request|ssl_verify_client" own
      );
      allowed = map (line: "${place}: ${plain line}") (directives "allow" own);
    };
  ofNginx =
    _: site:
    let
      parts = [ (rulesIn "/" site) ] ++ each rulesIn (site.locations or { });
      addresses =
        if site.listen or [ ] != [ ] then
          catAttrs "addr" site.listen
        else if site.listenAddresses or [ ] != [ ] then
          site.listenAddresses
        else
          nginx.defaultListenAddresses or [ "0.0.0.0" ];
    in
    {
      option = "services.nginx.virtualHosts";
      tls =
        if site.forceSSL or false || site.onlySSL or false then
          "forced"
        else if site.addSSL or false then
          "offered"
        else
          "none";
      isPublic = any (
        address:
        elem address [
          "0.0.0.0"
          "[::]"
          "[::0]"
          "*"
        ]
      ) addresses;
      places = [ "/" ] ++ attrNames (site.locations or { });
      guards = concatLists (catAttrs "guards" parts);
      allowed = concatLists (catAttrs "allowed" parts);
    };
  ofCaddy = name: site: {
    option = "services.caddy.virtualHosts";
    tls = if matches "http://.*|.*:80" (site.hostName or name) then "none" else "forced";
    isPublic = site.listenAddresses or [ ] == [ ];
    places = [ "/" ];
    guards = map (line: "/: ${head (wordsOf line)}") (directives "basic_?auth|forward_auth" (site.extraConfig or ""));
    allowed = [ ];
  };
  named =
    describe: sites:
    listToAttrs (
      each (name: site: {
        name = replaceStrings [ "http://" "https://" ] [ "" "" ] name;
        value = describe name site;
      }) sites
    );
in
(if nginx.enable or false then named ofNginx (nginx.virtualHosts or { }) else { })
// (if caddy.enable or false then named ofCaddy (caddy.virtualHosts or { }) else { })
