// A service looks for its data elsewhere, cannot read it, or keeps less of it.
import { type MachineChange, onlyIn } from "../../facts/differ.js";
import type { Service } from "../../facts/entries.js";
import { shown } from "../../facts/machines.js";
import { compareVersions, splitName } from "../../graph/versions.js";
import { type Draft, drafter } from "../draft.js";
import { isBelow } from "./folders.js";

const risk = drafter("data");

export function serviceRisks(change: MachineChange): Draft[] {
  const stores = change.altered("services").flatMap(({ key, before, after }) => storeRisks(key, before, after));
  return [
    ...stores,
    ...change.altered("services").flatMap(({ key, before, after }) => shorterMemoryRisks(key, before, after)),
    ...stateFolderRisks(change, stores),
  ];
}

function packageOf({ package: path }: Service): { name?: string; version?: string } {
  const { name, version } = splitName(path?.replace(/^.*\/\w{32}-|\.drv$/g, "") ?? "");
  return { name: name.replace(/-(?:and|with)-.*|-server$/, ""), version };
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
