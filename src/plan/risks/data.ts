// Data may be lost or left behind.
import { firstOf, listed } from "../../system/text/wording.js";
import { type Difference, type MachineChange, onlyIn } from "../facts/differ.js";
import { entriesOf, type Item, type Machine, type Service, tableOf } from "../facts/entries.js";
import { isWithheld, shown } from "../facts/machines.js";
import { compareVersions } from "../graph/versions.js";
import { type Draft, drafter } from "./draft.js";

const risk = drafter("data");

/** What lies here is made again. */
const passing = /^\/(?:tmp|run|dev|proc|sys|var\/(?:tmp|cache|log|run))(?:\/|$)|\/\.?caches?(?:\/|$)/i;

const disposable = /te?mp|cache|log|download|trash|node_modules/i;

const isBelow = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, "/"));

export function dataRisks(change: MachineChange): Draft[] {
  const stores = change.altered("services").flatMap(({ key, before, after }) => storeRisks(key, before, after));
  const layout = change.removed("disks").map(({ subject }) => subject.replaceAll(".content", ""));
  const layoutWords = change
    .of("disks")
    .flatMap(({ before, after }) =>
      [before, after].flatMap((item) => (item ? [item.subject.split(".").at(-1), item.detail] : [])),
    );
  return [
    ...stores,
    ...change.altered("services").flatMap(({ key, before, after }) => shorterMemoryRisks(key, before, after)),
    ...stateFolderRisks(change, stores),
    ...change
      .altered("identity")
      .flatMap(({ before: { stateVersion: was }, after: { stateVersion: is } }) =>
        risk(
          was && is && was !== is,
          `programs look for their data as of ${is}, though it was written as of ${was}`,
          "system.stateVersion home.stateVersion",
        ),
      ),
    ...change.of("mounts").flatMap((mount) => mountRisks(mount, change.before)),
    ...risk(
      layout.length > 0,
      `the disks no longer match their layout, and applying it erases them (${firstOf(layout, 2)})`,
      "disko.devices",
      ...layoutWords,
    ),
    ...change.removed("keeps").flatMap((item) => droppedKeepRisks(item, change)),
    ...change.added("keeps").flatMap((item) => newKeepRisks(item, change)),
    ...backupTimerRisks(change),
    ...change
      .added("initrd")
      .flatMap(({ type, subject }) =>
        risk(type === "wipe", `each boot deletes or rolls back files (${subject})`, scriptOptions([subject]), subject),
      ),
    ...change.altered("ociContainers").flatMap(({ key, before, after }) => {
      const volumes = onlyIn(before.volumes, after.volumes).filter((volume) => !passing.test(volume));
      const isOtherFormat =
        before.databaseVersion && after.databaseVersion && before.databaseVersion !== after.databaseVersion;
      const option = "virtualisation.oci-containers.containers.*";
      return [
        ...risk(
          volumes.length > 0,
          `the container ${key} leaves its data in ${listed(volumes.map((volume) => shown(volume)))} behind`,
          `${option}.volumes`,
          key,
          ...volumes,
        ),
        ...risk(
          isOtherFormat,
          `the container ${key} runs version ${after.databaseVersion} on a database that ${before.databaseVersion} wrote`,
          `${option}.image`,
          key,
        ),
      ];
    }),
    ...change
      .altered("users")
      .flatMap(({ key, before, after }) =>
        risk(
          after.isPerson && before.home && after.home && before.home !== after.home,
          `${key} gets a new home, and the files stay in ${shown(before.home, "the old one")}`,
          "users.users.*.home",
          key,
        ),
      ),
    ...change.added("swap").flatMap(({ type, detail }) => {
      const wasMounted = entriesOf(change.before, "mounts").some(({ device }) => device === detail);
      return risk(
        type === "encrypted" && wasMounted,
        `${shown(detail, "a disk")} is overwritten as swap`,
        "swapDevices",
        detail,
      );
    }),
    ...change.of("homebrew").flatMap(({ before, after }) => {
      if (after?.cleanup !== "zap") return [];
      const casks = onlyIn(before?.casks, after.casks);
      return [
        ...risk(
          before?.cleanup !== "zap",
          "Homebrew deletes every cask that is not listed, with its data",
          "homebrew.onActivation.cleanup",
        ),
        ...risk(casks.length > 0, `Homebrew deletes the data of ${listed(casks)}`, "homebrew.casks", ...casks),
      ];
    }),
  ];
}

function packageOf({ package: path }: Service): { name?: string; version?: string } {
  const [, name, version] = /\/\w{32}-(.+?)-(\d.*)\.drv$/.exec(path ?? "") ?? [];
  return { name: name?.replace(/-(?:and|with)-.*|-server$/, ""), version };
}

function storeRisks(key: string, was: Service, is: Service): Draft[] {
  if (!was.isChosen || !is.isChosen) return [];
  const [old, now] = [packageOf(was), packageOf(is)];
  const name = key.replace(/^\w+\./, "");
  const who =
    old.version && now.version && old.version !== now.version ? `${name} ${old.version} → ${now.version}` : name;
  const moves = [...new Set(was.storeNames)].flatMap((setting) => {
    const [from = [], to = []] = [was, is].map(({ storeNames, stores }) =>
      stores.filter((_, at) => storeNames[at] === setting),
    );
    const [[left], [fresh]] = [onlyIn(from, to), onlyIn(to, from)];
    return left && fresh && !is.stores.includes(left) ? { setting, left, fresh } : [];
  });
  const [move] = moves.sort((a, b) => a.left.length - b.left.length);
  if (move) {
    const options = [...moves.map(({ setting }) => setting), "package"].map((setting) => `${key}.${setting}`);
    const message = `${who} starts empty in ${shown(move.fresh, "a new place")}, and its data stays in ${shown(move.left, "the old one")}`;
    return risk(true, message, [...options, "system.stateVersion"].join(" "), move.fresh, move.left);
  }
  const series = (version: string): string => version.split(".").slice(0, 2).join(".");
  if (is.stores.length === 0 || !old.version || !now.version) return [];
  const isOlder = old.name === now.name && compareVersions(series(now.version), series(old.version)) < 0;
  const isOtherProgram =
    old.name !== now.name && !old.name?.startsWith(now.name ?? "") && !now.name?.startsWith(old.name ?? "");
  return risk(
    isOlder || isOtherProgram,
    `${now.name} ${now.version} may not read the data that ${old.name} ${old.version} wrote`,
    `${key}.package`,
    name,
  );
}

function shorterMemoryRisks(key: string, was: Service, is: Service): Draft[] {
  return is.retentionNames.flatMap((setting, at) => {
    const [old = 0, now = 0] = [was.retentions[was.retentionNames.indexOf(setting)], is.retentions[at]];
    return risk(
      now > 0 && now < old,
      `${key.replace(/^\w+\./, "")} deletes old data that it has kept so far (${setting})`,
      `${key}.${setting}`,
    );
  });
}

function stateFolderRisks(change: MachineChange, told: readonly Draft[]): Draft[] {
  return change.altered("units").flatMap(({ key, before, after }) => {
    const [[left], [fresh]] = [
      onlyIn(before.stateFolders, after.stateFolders),
      onlyIn(after.stateFolders, before.stateFolders),
    ];
    const isTold = told.some(({ words }) => words.some((word) => word.includes(`/${left}`)));
    const unit = key.replace(/\.service$/, "");
    const isKept = after.stateFolders.some(
      (folder) => isBelow(folder, left ?? "") && before.stateFolders.includes(folder),
    );
    const message = `${unit} starts with an empty state folder ${shown(fresh, "")}, and its data stays in ${shown(left, "the old one")}`;
    return risk(
      left && fresh && !isTold && !isKept,
      message,
      "systemd.services.*.serviceConfig.StateDirectory",
      unit,
      left,
      fresh,
    );
  });
}

/** The folders in which a machine is known to keep something. */
function keptFolders(machine: Machine | undefined): string[] {
  return [
    ...entriesOf(machine, "services").flatMap(({ stores }) => stores),
    ...entriesOf(machine, "units").flatMap(({ stateFolders }) => stateFolders.map((folder) => `/var/lib/${folder}`)),
    ...entriesOf(machine, "users").flatMap(({ isPerson, home }) => (isPerson ? home : [])),
    ...entriesOf(machine, "ociContainers").flatMap(({ volumes }) => volumes),
  ];
}

export function scriptOptions(names: readonly string[]): string {
  return [...names.map((name) => `boot.initrd.${name}`), "boot.initrd.systemd.services"].join(" ");
}

export const mountOptions = "fileSystems.* disko.devices";

function mountRisks(
  { key: place, before: was, after: is }: Difference<"mounts">,
  machine: Machine | undefined,
): Draft[] {
  if (passing.test(place) || /^\/(?:boot|efi)\b/.test(place)) return [];
  const tell = (holds: unknown, message: string, setting: string): Draft[] =>
    risk(holds, message, `fileSystems.*.${setting} ${mountOptions}`, place, was?.device, is?.device);
  if (!is)
    return tell(
      was?.type !== "tmpfs",
      `what is on ${place} can no longer be reached, and new files go to the disk below`,
      "device",
    );
  const formats = tell(
    is.isFormatted && !was?.isFormatted,
    `${place} is formatted if no file system is found on it`,
    "autoFormat",
  );
  // impermanence brings a folder back from the place where it keeps it.
  const hides =
    !is.options.includes("bind") &&
    keptFolders(machine).some((folder) =>
      isWithheld(folder) ? /^\/(?:home|var)\b/.test(place) : isBelow(folder, place),
    );
  if (!was) return [...formats, ...tell(hides, `a new mount hides what is in ${place} today`, "device")];
  const isMoved = was.device !== is.device || (was.type !== is.type && was.type !== "auto" && is.type !== "auto");
  const source =
    is.type === "tmpfs"
      ? "memory, and is empty after each boot"
      : `${shown(is.device, "another device")} as ${is.type}, and no longer from ${shown(was.device, "the old one")} as ${was.type}`;
  return [
    ...formats,
    ...tell(isMoved, `${place} comes from ${source}`, was.device === is.device ? "fsType" : "device"),
    ...tell(
      !isMoved && was.part !== is.part,
      `${place} shows another part of its disk (${shown(is.part) || "the top"})`,
      "options",
    ),
    ...tell(is.isReadOnly && !was.isReadOnly, `nothing can be written to ${place} any more`, "options"),
  ];
}

const backups = (...names: string[]): string =>
  ["services.restic.backups.*", "services.borgbackup.jobs.*"]
    .flatMap((job) => names.map((name) => `${job}.${name}`))
    .join(" ");

function droppedKeepRisks({ type, subject, detail }: Item, change: MachineChange): Draft[] {
  const now = entriesOf(change.after, "keeps").filter((item) => item.type === type);
  const [name, value] = [shown(subject), shown(detail)];
  const tell = (holds: unknown, message: string, options: string): Draft[] =>
    risk(holds, message, options, subject, detail, (type === "persisted" ? subject : detail).split("/").at(-1));
  const isJobKept = entriesOf(change.after, "keeps").some(
    (item) => item.type.startsWith("backup") && item.subject === subject,
  );
  switch (type) {
    case "persisted": {
      const isCovered = now.some((item) => item.detail === detail && isBelow(subject, item.subject));
      const isMoved = now.some((item) => item.subject === subject);
      const message = isMoved
        ? `${name} starts empty, and its data stays in ${value}`
        : `${name} is no longer kept across a reboot`;
      return tell(!isCovered && !passing.test(subject), message, "environment.persistence preservation");
    }
    case "backup-path": {
      const isCovered = now.some(
        (item) =>
          (isJobKept ? item.subject === subject : true) && (item.detail === "/" || isBelow(detail, item.detail)),
      );
      const options = `${backups("paths")} services.postgresqlBackup services.mysqlBackup services.sanoid`;
      return tell(
        !isCovered && !passing.test(detail),
        `the backup ${name} no longer takes ${detail === "/" ? "everything" : value}`,
        options,
      );
    }
    case "backup-target":
      return tell(
        isJobKept,
        `the backup ${name} starts anew elsewhere, and its history stays in ${value}`,
        backups("repository", "repo"),
      );
    case "container-mount":
      return tell(
        `container@${subject}.service` in tableOf(change.after, "units"),
        `the container ${name} leaves its data in ${value} behind`,
        "containers.*.bindMounts",
      );
    default:
      return [];
  }
}

function newKeepRisks({ type, subject, detail }: Item, change: MachineChange): Draft[] {
  const old = entriesOf(change.before, "keeps").filter(
    (item) => item.subject === subject && item.type.startsWith("backup"),
  );
  const kept = keptFolders(change.before);
  // What is withheld may be anything.
  const holdsData = (path: string): boolean =>
    isWithheld(path) || (!passing.test(path) && kept.some((folder) => isBelow(folder, path.replace(/\/\*+$/, ""))));
  const tell = (holds: unknown, message: string, options: string): Draft[] =>
    risk(holds, message, options, subject, detail);
  switch (type) {
    case "backup-exclusion":
      return tell(
        old.length > 0 &&
          (detail.startsWith("/") || isWithheld(detail)) &&
          !passing.test(detail) &&
          !disposable.test(detail),
        `the backup ${shown(subject)} leaves out ${shown(detail, "more")}`,
        backups("exclude"),
      );
    case "cleaned":
      return tell(
        holdsData(detail) ||
          (!passing.test(detail) && kept.some((folder) => isBelow(detail, folder)) && !disposable.test(detail)),
        `files in ${shown(detail)} are deleted by a rule of tmpfiles`,
        "systemd.tmpfiles",
      );
    case "ephemeral":
      return tell(
        `container@${subject}.service` in tableOf(change.before, "units"),
        `the container ${shown(subject)} starts empty each time`,
        "containers.*.ephemeral",
      );
    default:
      return [];
  }
}

/** Backups of any tool are run by a timer that says so in its name. */
function backupTimerRisks(change: MachineChange): Draft[] {
  const isBackup = (name: string): boolean =>
    /(?:backup|snapshot|restic|borg|btrbk|syncoid|sanoid|snapper-timeline|dump).*\.timer$/i.test(name);
  const runs = (side: "before" | "after"): string[] =>
    change
      .of("units")
      .flatMap((unit) =>
        isBackup(unit.key) && unit[side]?.wantedBy.length && !unit[side].isMasked
          ? unit.key.replace(/\.timer$/, "")
          : [],
      );
  const [gone, come] = [onlyIn(runs("before"), runs("after")), onlyIn(runs("after"), runs("before"))];
  const isTold = change.removed("keeps").some(({ type }) => type === "backup-path");
  const stopped = come.length >= gone.length || isTold ? [] : gone;
  const options = `${backups("timerConfig", "startAt")} systemd.timers`;
  return [
    ...risk(
      stopped.length > 0,
      `${firstOf(stopped, 3)} no longer runs, so no new backups are made`,
      options,
      ...stopped.flatMap((name) => [name, ...name.split("-")]),
    ),
    ...retentionRisks(change),
  ];
}

function retentionRisks(change: MachineChange): Draft[] {
  const rulesOf = (machine: Machine | undefined, job: string): Map<string, number> => {
    const rules = entriesOf(machine, "keeps").filter(
      ({ type, subject }) => type === "backup-retention" && subject === job,
    );
    const found = rules
      .map(({ detail }) => detail)
      .join(" ")
      .matchAll(/--keep-([\w-]+)[ =](-?\d+)/g);
    return new Map(
      [...found].map(([, period = "", amount]) => [period, Number(amount) < 0 ? Infinity : Number(amount)]),
    );
  };
  const changed = change.of("keeps").flatMap(({ before, after }) => before ?? after ?? []);
  const jobs = new Set(changed.flatMap(({ type, subject }) => (type === "backup-retention" ? subject : [])));
  return [...jobs].flatMap((job) => {
    const [was, is] = [rulesOf(change.before, job), rulesOf(change.after, job)];
    const isOld = entriesOf(change.before, "keeps").some(({ subject }) => subject === job);
    const keepsLess =
      is.size > 0 && (was.size === 0 || [...was].some(([period, amount]) => (is.get(period) ?? 0) < amount));
    const isHidden = change
      .added("keeps")
      .some(({ type, subject, detail }) => type === "backup-retention" && subject === job && isWithheld(detail));
    return risk(
      isOld && (keepsLess || isHidden),
      `the backup ${shown(job)} deletes snapshots that it has kept so far`,
      backups("pruneOpts", "prune"),
      job,
    );
  });
}
