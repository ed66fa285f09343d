// Backups and persisted paths keep less, or a rule deletes more.
import { firstOf } from "../../../system/text/wording.js";
import { type MachineChange, onlyIn } from "../../facts/differ.js";
import { entriesOf, type Item, type Machine, tableOf } from "../../facts/entries.js";
import { isWithheld, shown } from "../../facts/machines.js";
import { type Draft, drafter } from "../draft.js";
import { isBelow, keptFolders, passing } from "./folders.js";

const risk = drafter("data");

const disposable = /te?mp|cache|log|download|trash|node_modules/i;

export function keepRisks(change: MachineChange): Draft[] {
  return [
    ...change.removed("keeps").flatMap((item) => droppedKeepRisks(item, change)),
    ...change.added("keeps").flatMap((item) => newKeepRisks(item, change)),
    ...backupTimerRisks(change),
    ...retentionRisks(change),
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
