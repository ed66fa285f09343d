// A mount goes, moves or hides what was there.
import type { Difference } from "../../facts/differ.js";
import type { Machine } from "../../facts/entries.js";
import { isWithheld, shown } from "../../facts/machines.js";
import { type Draft, drafter } from "../draft.js";
import { mountOptions } from "../options.js";
import { isBelow, keptFolders, passing } from "./folders.js";

const risk = drafter("data");

export function mountRisks(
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
