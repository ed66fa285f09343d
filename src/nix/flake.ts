import { existsSync, statSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { GateError } from "../system/errors.js";
import { temporaryFolder } from "../system/files/temporary.js";
import { findCheckoutRoot, findGitRoot, hasGit, tryGit } from "../system/git/git.js";
import { isAtLeast, type Nix, runNix } from "./nix.js";

/** A flake on this machine, and the Nix that reads it. */
export interface Flake {
  readonly nix: Nix;
  /** Holds flake.nix. Nix must run here, as `reference` may be relative. */
  readonly folder: string;
  /** The tree that Nix reads: the git root, or `folder` outside a repository. */
  readonly root: string;
  readonly reference: string;
  /** The Nix file that is built in place of a flake, relative to `root`. */
  readonly entry?: string;
}

/** Nix would otherwise rewrite a stale flake.lock in the user's checkout. */
export const keepLockFile = "--no-update-lock-file";

/** `folder` is absolute, with links resolved, and holds a flake.nix. */
export async function openFlake(nix: Nix, folder: string): Promise<Flake> {
  const root = findCheckoutRoot(folder);
  if (findGitRoot(root)) return { nix, folder, root, reference: await gitReference(nix, root, folder) };
  return { nix, folder, root, reference: root === folder ? "." : folderReference(nix, root, folder) };
}

/** Names the flake in `folder`, of a tree at `root` that is no repository. */
export function folderReference(nix: Nix, root: string, folder: string): string {
  // Older Nix takes no `dir` with a path, and so cannot read above the folder.
  if (root === folder || !isAtLeast(nix.version, "2.26")) return pathReference(folder);
  return `${pathReference(root)}?dir=${escapePath(relative(root, folder))}`;
}

/** Names a folder as it is, whatever repository lies around it. */
export function pathReference(folder: string): string {
  return `path:${escapePath(folder)}`;
}

/** `.` is what people type, so it stays unless Nix would get it wrong. */
async function gitReference(nix: Nix, root: string, folder: string): Promise<string> {
  // Old Nix makes a URL of the path without escaping it, and misses that a linked work tree is shallow.
  const isUnescaped = !isAtLeast(nix.version, "2.26") && /[^\w/.+-]/.test(root);
  const isLinked = statSync(join(root, ".git")).isFile();
  if (!isUnescaped && !isLinked) return ".";
  const isShallow = await isShallowClone(root);
  if (!isUnescaped && !isShallow) return ".";
  const query = [folder !== root && `dir=${escapePath(relative(root, folder))}`, isShallow && "shallow=1"];
  return [`git+file://${isUnescaped ? plainLinkTo(root) : escapePath(root)}`, query.filter(Boolean).join("&")]
    .filter(Boolean)
    .join("?");
}

/** Given an escaped path, old Nix would clone the repository and miss what is not committed. */
function plainLinkTo(root: string): string {
  const link = join(temporaryFolder("flake"), "source");
  symlinkSync(root, link);
  return link;
}

export async function isShallowClone(root: string): Promise<boolean> {
  if (!hasGit()) return existsSync(join(root, ".git/shallow"));
  return (await tryGit(root, ["rev-parse", "--is-shallow-repository"])).stdout.trim() === "true";
}

/** Percent-encodes all but letters, digits and `/_.~-`. */
function escapePath(text: string): string {
  return encodeURIComponent(text)
    .replaceAll("%2F", "/")
    .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** An attribute path as Nix prints it, such as `checks.x86_64-linux."a.b"`. */
export function attributePath(names: readonly string[]): string {
  return names.map((name) => (/^[A-Za-z_][\w'-]*$/.test(name) ? name : `"${name}"`)).join(".");
}

/** The reverse of `attributePath`. */
export function attributeNames(path: string): string[] {
  return (path.match(/(?:"[^"]*"|[^."])+/g) ?? []).map((name) => name.replaceAll('"', ""));
}

/** The argument that names an output of the flake. */
export function installable({ reference }: Flake, names: readonly string[]): string {
  const unnameable = names.find((name) => name.includes('"'));
  if (unnameable) throw new GateError(`Nix cannot be asked for ${unnameable}, as the name holds a double quote.`);
  return `${reference}#${escapePath(attributePath(names))}`;
}

const systems = new WeakMap<Nix, Promise<string>>();

/** The system that Nix builds for, such as `x86_64-linux`. Its settings have a say, so Nix is asked, once. */
export function currentSystem(nix: Nix): Promise<string> {
  const system = systems.get(nix) ?? askSystem(nix);
  systems.set(nix, system);
  return system;
}

async function askSystem(nix: Nix): Promise<string> {
  // The dummy store spares opening the real one, which two processes cannot safely create at once.
  const args = ["eval", "--store", "dummy://", "--impure", "--raw", "--expr", "builtins.currentSystem"];
  const { code, stdout, stderr } = await runNix(nix, args);
  if (code !== 0) throw new GateError(`Nix could not name this machine's system: ${stderr.trim()}`);
  return stdout;
}
