// Which folders hold data.
import { entriesOf, type Machine } from "../../facts/entries.js";

/** What lies here is made again. */
export const passing = /^\/(?:tmp|run|dev|proc|sys|var\/(?:tmp|cache|log|run))(?:\/|$)|\/\.?caches?(?:\/|$)/i;

export const isBelow = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, "/"));

/** The folders in which a machine is known to keep something. */
export function keptFolders(machine: Machine | undefined): string[] {
  return [
    ...entriesOf(machine, "services").flatMap(({ stores }) => stores),
    ...entriesOf(machine, "units").flatMap(({ stateFolders }) => stateFolders.map((folder) => `/var/lib/${folder}`)),
    ...entriesOf(machine, "users").flatMap(({ isPerson, home }) => (isPerson ? home : [])),
    ...entriesOf(machine, "ociContainers").flatMap(({ volumes }) => volumes),
  ];
}
