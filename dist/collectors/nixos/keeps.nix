# What keeps data: persisted paths and what backups take. And what deletes it.
{
  config,
  options,
  tools,
  ...
}:
with builtins;
with tools;
let
  services = config.services or { };
  pathOf = entry: entry.dirPath or entry.filePath or entry.directory or entry.file or entry;
  persisted =
    store: set:
    map (entry: item "persisted" (pathOf entry) store) (
      concatMap (each: each.directories or [ ] ++ each.files or [ ]) ([ set ] ++ attrValues (set.users or { }))
    );
  ofBackup =
    name: job:
    map (item "backup-path" name) (toList (job.paths or null))
    ++ map (item "backup-target" name) (toList (job.repository or job.repo or null))
    ++ map (item "backup-exclusion" name) (job.exclude or [ ])
    ++ map (item "backup-retention" name) (
      job.pruneOpts or [ ] ++ each (period: amount: "--keep-${period} ${toString amount}") (job.prune.keep or { })
    );
  ofDumps =
    name: set:
    when (set.enable or false) (
      map (item "backup-path" name) (if set.backupAll or false then [ "/" ] else set.databases or [ ])
    );
  snapshots = when (services.sanoid.enable or false) (
    map (item "backup-path" "sanoid") (attrNames (services.sanoid.datasets or { }))
  );
  # tmpfiles' fields are: type, path, mode, user, group, age.
  deletion =
    words:
    when (length words > 1 && (matches "[RD]!?" (head words) || length words > 5 && matches "~?[0-9].*" (elemAt words 5))) [
      (item "cleaned" "" (elemAt words 1))
    ];
  ownRules = filter isString (concatLists (ownValuesOf (options.systemd.tmpfiles.rules or null)));
in
concatEach persisted (enabled (config.environment.persistence or { }))
++ when (config.preservation.enable or false) (concatEach persisted (config.preservation.preserveAt or { }))
++ concatEach ofBackup (services.restic.backups or { })
++ concatEach ofBackup (services.borgbackup.jobs or { })
++ ofDumps "postgresqlBackup" (services.postgresqlBackup or { })
++ ofDumps "mysqlBackup" (services.mysqlBackup or { })
++ snapshots
++ concatMap (rule: deletion (wordsOf rule)) ownRules
++ concatEach (
  name: container:
  when (container.ephemeral or false) [ (item "ephemeral" name "") ]
  ++ each (place: mount: item "container-mount" name (orElse place (mount.hostPath or null))) (
    where (_: mount: !(mount.isReadOnly or true)) (container.bindMounts or { })
  )
) (config.containers or { })
