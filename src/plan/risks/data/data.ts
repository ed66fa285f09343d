// Data may be lost or left behind.
import { firstOf, listed } from "../../../system/text/wording.js";
import { type MachineChange, onlyIn } from "../../facts/differ.js";
import { entriesOf } from "../../facts/entries.js";
import { shown } from "../../facts/machines.js";
import { type Draft, drafter } from "../draft.js";
import { scriptOptions } from "../options.js";
import { passing } from "./folders.js";
import { keepRisks } from "./keeps.js";
import { mountRisks } from "./mounts.js";
import { serviceRisks } from "./services.js";

const risk = drafter("data");

export function dataRisks(change: MachineChange): Draft[] {
  const layout = change.removed("disks").map(({ subject }) => subject.replaceAll(".content", ""));
  const layoutWords = change
    .of("disks")
    .flatMap(({ before, after }) =>
      [before, after].flatMap((item) => (item ? [item.subject.split(".").at(-1), item.detail] : [])),
    );
  return [
    ...serviceRisks(change),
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
    ...keepRisks(change),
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
