import * as fs from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname } from "node:path";
import type { StageLog } from "../../../host/log.js";
import { GateError } from "../../../system/errors.js";
import { removeTree, temporaryFolder } from "../../../system/files/temporary.js";
import { findProgram, run } from "../../../system/processes/process.js";
import { stateFolder } from "../sources/store.js";

/** The group and the first id of Nix's own image and installer. Root's Nix uses that group unless it is told not to. */
export const buildGroup = "nixbld";
const firstId = 30000;
const [userFile, groupFile] = ["/etc/passwd", "/etc/group"];

/** The fields of each line: the name, the password, the id, and for a group its members. */
type Table = readonly (readonly string[])[];

const parseTable = (text: string): Table => text.split("\n").map((line) => line.split(":"));
const readText = (file: string): string => (fs.existsSync(file) ? fs.readFileSync(file, "latin1") : "");

/** Accounts may also come from a directory service, which only getent sees. */
async function lookUp(file: string, keys: readonly (string | number)[]): Promise<Table> {
  const args = [file === userFile ? "passwd" : "group", "--", ...keys.map(String)];
  const found = findProgram("getent") ? (await run("getent", args, { timeoutMs: 30_000 })).stdout : "";
  return parseTable(`${readText(file)}\n${found}`);
}

export async function hasMembers(group: string): Promise<boolean> {
  return (await lookUp(groupFile, [group])).some(([name, , , members]) => name === group && Boolean(members));
}

/** Writes the two files itself, as small images have no useradd. It rejects with the reason if builds cannot use them. */
export async function createBuildUsers(log: StageLog): Promise<void> {
  const names = Array.from({ length: Math.max(32, availableParallelism()) }, (_, at) => `${buildGroup}${at + 1}`);
  const ids = Array.from({ length: names.length * 4 }, (_, at) => firstId + at);
  const [users, groups] = await Promise.all([lookUp(userFile, ids), lookUp(groupFile, ids)]);
  // After a build Nix kills every process of its user, so no id may be anyone else's.
  const freeIn = (table: Table): number[] => ids.filter((id) => !table.some((entry) => entry[2] === String(id)));
  const gid = Number(groups.find(([name]) => name === buildGroup)?.[2] ?? freeIn(groups)[0]);
  const uids = freeIn(users).filter((id) => id > firstId);
  const missing = names.filter((name) => !users.some(([known]) => known === name));
  if (!gid || uids.length < missing.length) throw new GateError(`the ids from ${firstId} on are taken`);
  await refuseUnusable(uids[0] ?? firstId + 1, gid);

  const entry = (name: string, at: number): string =>
    `${name}:*:${uids[at]}:${gid}:Nix build user:/var/empty:/sbin/nologin`;
  if (missing.length > 0) append(userFile, missing.map(entry));
  // The members come last, so that an install that was cut off is finished by the next.
  const group = `${buildGroup}:*:${gid}:${names.join(",")}`;
  const [text, empty] = [readText(groupFile), new RegExp(`^${buildGroup}:.*`, "m")];
  if (empty.test(text)) fs.writeFileSync(groupFile, text.replace(empty, group), "latin1");
  else append(groupFile, [group]);
  log.write(`Added the build users ${names[0]} to ${names.at(-1)} to ${userFile} and ${groupFile}`);
}

function append(file: string, lines: readonly string[]): void {
  fs.appendFileSync(file, `${/[^\n]$/.test(readText(file)) ? "\n" : ""}${lines.join("\n")}\n`);
}

/** Tries what Nix will do. A container may lack the capabilities, or have no id but root's. */
async function refuseUnusable(uid: number, gid: number): Promise<void> {
  for (const file of [userFile, groupFile]) if (fs.existsSync(file)) fs.accessSync(file, fs.constants.W_OK);
  for (let folder = stateFolder; folder !== "/"; folder = dirname(folder)) {
    const mode = fs.statSync(folder, { throwIfNoEntry: false })?.mode ?? 0;
    if (mode & fs.constants.S_IWOTH) throw new GateError(`anyone may write to ${folder}, which Nix refuses`);
  }
  const script = 'for folder; do cd "$folder" || exec echo "$folder"; done';
  const needed = [tmpdir(), "/nix"].filter((folder) => fs.existsSync(folder));
  const folder = temporaryFolder("probe");
  let closed: string;
  try {
    fs.chownSync(folder, uid, gid);
    closed = (await run("/bin/sh", ["-c", script, "sh", ...needed], { cwd: "/", user: { uid, gid } })).stdout;
  } catch (error) {
    throw new GateError("root cannot act as another user here", { cause: error });
  } finally {
    removeTree(folder);
  }
  if (closed) throw new GateError(`other users may not enter ${closed.trim()}`);
}
