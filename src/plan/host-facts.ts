/** What an operator must know of a host. A member is null where the host has no such options, or they throw. */
export interface HostFacts {
  readonly firewall: {
    readonly isOn: boolean;
    /** Such as `TCP 443`, or `UDP 51820 on wg0`. */
    readonly ports: readonly string[];
    readonly trusted: readonly string[];
  } | null;
  readonly users: Readonly<Record<string, UserFacts>> | null;
  readonly groups: readonly string[] | null;
  readonly units: Readonly<Record<string, UnitFacts>> | null;
  /** By mount point: the device, the type and the options. */
  readonly fileSystems: Readonly<Record<string, { device: string | null; type: string; options: string[] }>> | null;
  /** Its name, and the disks that it is installed on. */
  readonly bootLoader: string | null;
  /** `derivation` and `initrd` are .drv paths. */
  readonly kernel: { version: string; derivation: string | null; initrd: string | null; parameters: string[] } | null;
  readonly stateVersion: string | null;
  /** The files in /etc or in the user's home, by their paths there: a store path, and the mode and owner. */
  readonly files: Readonly<Record<string, { readonly source: string; readonly access: string }>> | null;
}

export interface UserFacts {
  readonly uid: number | null;
  readonly groups: readonly string[];
  /** `none`, `empty`, `plain`, or a hash of its salted hash, which without the salt cannot be cracked. */
  readonly password: string | null;
  /** Lines of authorized_keys. */
  readonly keys: readonly string[];
}

/** Of systemd or launchd. */
export interface UnitFacts {
  /** A .drv path, or a hash of its settings. */
  readonly derivation: string;
  /** Something starts it at boot. */
  readonly isWanted: boolean;
  readonly onChange: "restart" | "reload" | "nothing";
  /** If it has reload triggers: a hash of the rest of it. */
  readonly withoutTriggers: string | null;
}

/**
 * A Nix function from a NixOS, nix-darwin or home-manager configuration to its `HostFacts`. It reads only what the
 * host's derivation has read already, so it costs next to nothing, and builds nothing.
 */
export const hostFactsCode = `host: let
  config = host.config or { };
  tried = value: let result = tryEval (deepSeq value value); in if result.success then result.value else null;
  where = wanted: set: removeAttrs set (filter (name: !wanted name set.\${name}) (attrNames set));
  enabled = where (_: entry: entry.enable or true);
  values = make: set: attrValues (mapAttrs make set);
  ifThere = value: make: if value == null then null else make value;

  portsOf = place: rules: concatMap (protocol: map (port: "\${protocol} \${port}\${place}") (
    map toString (rules."allowed\${protocol}Ports" or [ ])
    ++ map (range: "\${toString range.from}-\${toString range.to}") (rules."allowed\${protocol}PortRanges" or [ ])
  )) [ "TCP" "UDP" ];
  # A file that a derivation makes could only be read by building it.
  keysIn = file: if any (path: match ".*[.]drv" path != null) (attrNames (getContext "\${file}"))
    then "from \${substring 33 200 (baseNameOf (unsafeDiscardStringContext "\${file}"))}" else readFile file;
  groups = config.users.groups or { };
  textWithoutTriggers = text: concatStringsSep "\\n"
    (filter (line: isString line && substring 0 18 line != "X-Reload-Triggers=") (split "\\n" text));
  plainUnits = suffix: isWanted: set: listToAttrs (values (name: settings: {
    name = name + suffix;
    value = { derivation = hashString "sha256" (toJSON settings); isWanted = isWanted settings; onChange = "restart"; withoutTriggers = null; };
  }) set);
  homeUnits = if !(config ? home.file) then { } else foldl' (all: type:
    all // plainUnits ".\${type}" (unit: unit.Install.WantedBy or [ ] != [ ]) (config.systemd.user."\${type}s" or { })
  ) { } [ "service" "socket" "timer" "path" "mount" ];
  launchdJobs = foldl' (all: jobs:
    all // plainUnits ".plist" (_: true) (mapAttrs (_: job: job.serviceConfig or job.config or { }) (enabled jobs))
  ) { } [ (config.launchd.daemons or { }) (config.launchd.agents or { }) (config.launchd.user.agents or { }) ];
  filesIn = folder: set: listToAttrs (values (name: file: {
    name = folder + (file.target or name);
    value = {
      source = "\${file.source or ""}";
      access = if file.mode or "symlink" == "symlink" then "a link into the store"
        else "mode \${file.mode}, owner \${file.user or "+0"}:\${file.group or "+0"}";
    };
  }) (enabled set));
in mapAttrs (_: tried) {
  firewall = ifThere (config.networking.firewall or null) (firewall: {
    isOn = firewall.enable or true;
    ports = portsOf "" firewall ++ concatLists (values (name: portsOf " on \${name}") (firewall.interfaces or { }));
    trusted = firewall.trustedInterfaces or [ ];
  });
  users = ifThere (config.users.users or null) (users: mapAttrs (name: user: {
    uid = tried (user.uid or null);
    groups = filter (group: group != null && !elem group [ "" name "users" "nogroup" ]) [ (tried (user.group or null)) ]
      ++ user.extraGroups or [ ] ++ attrNames (where (_: group: elem name (group.members or [ ])) groups);
    password = tried (let
      given = names: filter isString (map (name: user.\${name} or null) names);
      hashed = given [ "hashedPassword" "initialHashedPassword" ];
      plain = given [ "password" "initialPassword" ];
    in if elem "" (hashed ++ plain) then "empty" else if plain != [ ] then "plain"
      else if filter (hash: stringLength hash > 3) hashed == [ ] then "none" else hashString "sha256" (toString hashed));
    keys = user.openssh.authorizedKeys.keys or [ ] ++ map keysIn (user.openssh.authorizedKeys.keyFiles or [ ]);
  }) (enabled users));
  groups = ifThere (config.users.groups or null) attrNames;
  units = launchdJobs // homeUnits // mapAttrs (name: unit: let
    stem = match "(.*)[.]service" name;
    service = if stem == null then { } else config.systemd.services.\${head stem} or { };
  in {
    derivation = unit.unit.drvPath or (hashString "sha256" (unit.text or ""));
    isWanted = unit.wantedBy or [ ] ++ unit.requiredBy or [ ] ++ unit.upheldBy or [ ] != [ ];
    onChange = if service.reloadIfChanged or false then "reload" else if service.restartIfChanged or true then "restart" else "nothing";
    withoutTriggers = if service.reloadTriggers or [ ] == [ ] then null else hashString "sha256" (textWithoutTriggers unit.text);
  }) (enabled (config.systemd.units or { }));
  fileSystems = ifThere (config.fileSystems or null) (all: mapAttrs (_: mount: {
    device = if mount.device or null != null then mount.device else mount.label or null;
    type = mount.fsType or "auto";
    options = mount.options or [ ];
  }) (enabled all // listToAttrs (map (swap: {
    name = "swap \${swap.device or swap.label}";
    value.fsType = "swap";
  }) (config.swapDevices or [ ]))));
  bootLoader = ifThere (config.system.boot.loader.id or null) (id:
    toString ([ id ] ++ (if id == "grub" && config.boot.loader.grub.devices or [ ] != [ ] then [ "on" ] ++ config.boot.loader.grub.devices else [ ])));
  kernel = if config.boot.isContainer or false then null else ifThere (config.boot.kernelPackages.kernel or null) (kernel: {
    version = kernel.version or "";
    derivation = kernel.drvPath or null;
    initrd = if config.boot.initrd.enable or true then config.system.build.initialRamdisk.drvPath or null else null;
    parameters = config.boot.kernelParams or [ ];
  });
  stateVersion = ifThere (config.system.stateVersion or config.home.stateVersion or null) toString;
  files = filesIn "/etc/" (config.environment.etc or { }) // filesIn "~/" (config.home.file or { });
}`;
