import * as fs from "node:fs";
import { join } from "node:path";
import { removeTree } from "../../../system/files/temporary.js";
import { toolEnvironment } from "../../../system/processes/environment.js";
import { isRunning } from "../../../system/processes/is-running.js";
import { runChecked } from "../../../system/processes/process.js";
import { isRoot, isWritable, setUpAsRoot, userName } from "../machine/privilege.js";
import { UnavailableError } from "./source.js";

const storeFolder = "/nix/store";
export const stateFolder = "/nix/var/nix";
/** A link here keeps a release from the garbage collector. It is made last, so it also marks a finished install. */
export const releaseRoots = join(stateFolder, "gcroots/nixgate");
const stagingPrefix = ".nixgate-unpacking-";

/** Refuses a /nix that is another user's, such as a daemon's: taking it over would break that installation. */
export function refuseForeignStore(): void {
  const foreign = [storeFolder, stateFolder].find((folder) => fs.existsSync(folder) && !isWritable(folder));
  if (foreign) throw new UnavailableError(`${foreign} is read-only or another user's, so no Nix can be added to it.`);
}

/** Makes a single-user store, unless there is a store already. */
export async function createStore(): Promise<void> {
  if (fs.existsSync(storeFolder) && fs.existsSync(stateFolder)) return;
  if (!isRoot() && !isWritable(fs.existsSync("/nix") ? "/nix" : "/")) {
    const owner = ["-o", String(process.getuid?.()), "-g", String(process.getgid?.())];
    await setUpAsRoot("Creating /nix for this user", ["install", "-d", "-m", "0755", ...owner, "/nix"]);
  }
  // Without the state folder, Nix would quietly use a store in the home folder.
  for (const folder of [storeFolder, stateFolder]) fs.mkdirSync(folder, { recursive: true });
}

/** Gives `work` a folder from which paths can be renamed into the store, and removes those of runs that were killed. */
export async function withStaging<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  // A store that is a mount of its own can be reached by a rename only from inside.
  const isBeside = isWritable("/nix") && fs.statSync("/nix").dev === fs.statSync(storeFolder).dev;
  const parent = isBeside ? "/nix" : storeFolder;
  for (const name of fs.readdirSync(parent)) {
    const owner = name.startsWith(stagingPrefix) ? Number(name.slice(stagingPrefix.length)) : undefined;
    if (owner && (owner === process.pid || !isRunning(owner))) removeTree(join(parent, name));
  }
  const folder = join(parent, stagingPrefix + process.pid);
  fs.mkdirSync(folder, { mode: 0o700 });
  try {
    return await work(folder);
  } finally {
    removeTree(folder);
  }
}

/** Moves the paths of an unpacked release into the store, and gives those that are not links. */
export function moveToStore(unpacked: string): string[] {
  const names = fs.readdirSync(join(unpacked, "store"));
  for (const name of names) {
    const [source, target] = [join(unpacked, "store", name), join(storeFolder, name)];
    if (fs.lstatSync(target, { throwIfNoEntry: false })) {
      // What stands there may be half of a path, left by an install that was cut off.
      if (isSameTree(source, target)) continue;
      removeTree(target);
    }
    // Only a writable folder can move to another parent.
    if (fs.lstatSync(source).isDirectory()) fs.chmodSync(source, 0o755);
    fs.renameSync(source, target);
  }
  return names.map((name) => join(storeFolder, name)).filter((path) => !fs.lstatSync(path).isSymbolicLink());
}

/** Makes the moved paths read-only, and registers them with the release's own Nix. */
export async function register(paths: readonly string[], unpacked: string, nixPath: string): Promise<void> {
  await Promise.all([
    runChecked("chmod", ["-R", "a-w", ...paths]),
    runChecked(join(nixPath, "bin/nix-store"), ["--store", "local", "--load-db"], {
      input: fs.readFileSync(join(unpacked, ".reginfo")),
      env: { ...toolEnvironment(), USER: userName(), NIX_CONFIG: "build-users-group =" },
    }),
  ]);
}

function isSameTree(ours: string, theirs: string): boolean {
  const [a, b] = [fs.lstatSync(ours), fs.lstatSync(theirs, { throwIfNoEntry: false })];
  const kindAndExecutable = fs.constants.S_IFMT | fs.constants.S_IXUSR;
  if (!b || (a.mode & kindAndExecutable) !== (b.mode & kindAndExecutable)) return false;
  if (a.isSymbolicLink()) return fs.readlinkSync(ours) === fs.readlinkSync(theirs);
  if (a.isFile()) return a.size === b.size && fs.readFileSync(ours).equals(fs.readFileSync(theirs));
  const names = fs.readdirSync(ours);
  return (
    names.length === fs.readdirSync(theirs).length &&
    names.every((name) => isSameTree(join(ours, name), join(theirs, name)))
  );
}

export function addRoot(link: string, path: string): void {
  fs.mkdirSync(releaseRoots, { recursive: true });
  fs.rmSync(link, { force: true });
  fs.symlinkSync(path, link);
}
