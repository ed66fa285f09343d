# Whom a database, a file server or a tunnel lets in by rules of its own.
{ config, tools, ... }:
with builtins;
with tools;
let
  services = config.services or { };
  ifOn = set: when (set.enable or false);
  postgresql = services.postgresql or { };
  ofPostgresql =
    line:
    let
      words = wordsOf line;
      isLocal = head words == "local" || any (matches "127[.].*|::1(/128)?|localhost|samehost") words;
      rule = type: [ (item type "" (toString words)) ];
    in
    if elem "reject" words then
      [ ]
    else if elem "trust" words then
      rule (if isLocal then "database-local" else "database-trust")
    else
      when (!isLocal) (rule "database-remote");
  superusers = filter (user: tried false (user.ensureClauses.superuser or false) == true) (postgresql.ensureUsers or [ ]);
  exports = services.nfs.server.exports or "";
  docker = config.virtualisation.docker or { };
  dockerAddresses =
    docker.listenOptions or [ ] ++ toList (docker.daemon.settings.hosts or null) ++ wordsOf (docker.extraOptions or "");
  isRemote = address: matches "(.*tcp://.*|[0-9.]*:?[0-9]+)" address && !matches ".*127[.].*" address;
  tunnel = _: each: map (name: item "tunnel" "" name) (attrNames (each.ingress or { }));
in
ifOn postgresql (
  concatMap ofPostgresql (linesOf (postgresql.authentication or ""))
  ++ map (user: item "database-superuser" user.name "") superusers
)
++ ifOn (services.nfs.server or { }) (
  map (line: item "export" "" (toString (wordsOf line))) (linesOf (if isAttrs exports then toJSON exports else exports))
)
++ ifOn docker (map (item "docker-socket" "") (filter isRemote dockerAddresses))
++ ifOn (services.cloudflared or { }) (concatEach tunnel (services.cloudflared.tunnels or { }))
