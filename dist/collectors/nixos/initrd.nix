# What the first stage of the boot has, to find and open the root file system.
{
  config,
  options,
  tools,
  ...
}:
with builtins;
with tools;
let
  boot = config.boot or { };
  initrd = boot.initrd or { };
  # Newer NixOS takes a set of switches where older took a list.
  namesIn = value: if isAttrs value then attrNames (where (_: isOn: isOn) value) else value;
  flag =
    isSet: type: subject:
    when isSet [ (item type subject "") ];
  ofVolume =
    name: volume:
    [ (item "luks" name volume.device) ]
    ++ map (item "luks-key" name) (toList (volume.keyFile or null))
    ++ map (item "luks-key" name) (filter (matches "(tpm2|fido2)-device.*") (volume.crypttabExtraOpts or [ ]));
  ownOf = option: ownValuesOf (options.boot.initrd.${option} or null);
  script =
    name: lines:
    when (lines != [ ]) [
      (item (if any (matches ".*(rollback|subvolume delete|rm -r|mkfs).*") lines then "wipe" else "script") name (
        hashString "sha256" (unsafeDiscardStringContext (toString (map plain lines)))
      ))
    ];
  # A store path in a script moves with every update.
  plain = line: filter isString (split "${storeDir}/[a-z0-9]{32}[^/ ]*" line);
  ownServices = concatMap attrNames (ownValuesOf (options.boot.initrd.systemd.services or null));
  scripts =
    concatMap (name: script name (concatMap linesOf (ownOf name))) [
      "preDeviceCommands"
      "preLVMCommands"
      "postDeviceCommands"
      "postResumeCommands"
      "postMountCommands"
    ]
    ++ concatMap (name: script name (linesOf (initrd.systemd.services.${name}.script or ""))) (
      when (initrd.systemd.enable or false) ownServices
    );
  usesZfs = elem "zfs" (namesIn (boot.supportedFilesystems or [ ]));
in
when (initrd.enable or true && !(boot.isContainer or false)) (
  map (name: item "module" name "") (
    namesIn (initrd.availableKernelModules or [ ]) ++ namesIn (initrd.kernelModules or [ ])
  )
  ++ map (name: item "blocked-module" name "") (namesIn (boot.blacklistedKernelModules or [ ]))
  ++ map (name: item "file-system" name "") (namesIn (initrd.supportedFilesystems or [ ]))
  ++ scripts
  ++ concatEach ofVolume (initrd.luks.devices or { })
  ++ when (initrd ? systemd.enable) [ (item "program" (if initrd.systemd.enable then "systemd" else "a script") "") ]
  ++ flag (boot.swraid.enable or false) "raid" ""
  ++ flag (initrd.services.lvm.enable or false) "lvm" ""
  ++ flag (
    config.hardware.enableRedistributableFirmware or false || config.hardware.enableAllFirmware or false
  ) "firmware" ""
  ++ flag (
    initrd.network.ssh.enable or false && (initrd.network.enable or false || initrd.systemd.network.enable or false)
  ) "ssh" (initrd.network.ssh.port or 22)
  ++ when usesZfs [ (item "host-id" "" (config.networking.hostId or "")) ]
  ++ each (name: value: item "zfs" name (text value)) (
    intersectAttrs {
      devNodes = null;
      requestEncryptionCredentials = null;
    } (if usesZfs then boot.zfs or { } else { })
  )
  ++ map (name: item "pool" name "") (when usesZfs (boot.zfs.extraPools or [ ]))
)
