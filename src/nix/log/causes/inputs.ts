import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { listed } from "../../../system/text/wording.js";
import { runNix } from "../../nix.js";
import { attributePath } from "../../syntax/query.js";
import type { NixError } from "../errors.js";
import { plainText } from "../events.js";
import { placeOfSite, type Site, sitesIn } from "../place/sites.js";
import type { Trail } from "../place/trail.js";
import type { FlakeSources, Place } from "../sources.js";
import type { Explained } from "./explained.js";
import { untracked } from "./files.js";

const mostSaid = 6;

export function lockFileOf({ flakeFile }: FlakeSources): string {
  return join(dirname(flakeFile), "flake.lock");
}

function inputBindings(file: string, sources: FlakeSources): { site: Site; path: (string | undefined)[] }[] {
  const parsed = sources.parse(file);
  const bindings = parsed ? sitesIn({ ...parsed, node: parsed.root }, ({ kind }) => kind === "binding") : [];
  return bindings
    .map((site) => ({ site, path: site.node.kind === "binding" ? attributePath(site.node) : [] }))
    .filter(({ path }) => path[0] === "inputs");
}

/** Where flake.nix declares the first of `inputs`: the binding whose path has all of `keys`, if any. Else any input. */
export function placeOfInput(inputs: readonly string[], sources: FlakeSources, keys = ["url"]): Place {
  const declared = inputBindings(sources.flakeFile, sources);
  const own = declared.filter(({ path }) => inputs.includes(path[1] ?? ""));
  const exact = own.find(({ path }) => path[1] === own[0]?.path[1] && keys.every((key) => path.includes(key, 2)));
  const found = exact ?? own[0] ?? declared[0];
  return found ? placeOfSite(found.site) : { file: sources.flakeFile, line: 1, column: 1 };
}

export async function followsNothing({ message }: NixError, { sources }: Trail): Promise<Explained | undefined> {
  const [input, ...below] = /^input '(.+?)' follows a non-existent input/.exec(message)?.[1]?.split("/") ?? [];
  if (input === undefined) return undefined;
  return { rule: "evaluation", message, ...placeOfInput([input], sources, [...below, "follows"]) };
}

export async function staleLock({ message }: NixError, { sources }: Trail): Promise<Explained | undefined> {
  if (!/requires lock file changes|will not write lock file/.test(message)) return undefined;
  const { nix, root, folder, reference } = sources.flake;
  const lock = lockFileOf(sources);
  const { stderr } = await runNix(nix, ["flake", "metadata", "--no-write-lock-file", reference], { cwd: folder });
  const changes = plainText(stderr).matchAll(/(?:Added|Updated|Removed) input '([^'/]+)/g);
  const inputs = [...new Set([...changes].map(([, name = ""]) => name))];
  const place = placeOfInput(inputs, sources, []);
  const exists = existsSync(join(root, lock));
  if (exists && !(await sources.files()).includes(lock)) return { ...(await untracked(lock, sources)), ...place };
  const about = inputs.length > 0 ? ` for ${listed(inputs.map((name) => `"${name}"`))}` : "";
  const fault = exists ? `${lock} is out of date${about}` : `${lock} is missing`;
  const unlockable = message.includes("will not write") ? `\nFirst fix this: ${message}` : "";
  return {
    rule: "stale-lock",
    message: `${fault}. Run "nix flake lock" and commit the result.${unlockable}`,
    ...place,
  };
}

/** An input such as `path:..` is read as it is now, but its own inputs are those of the lock, and Nix does not notice. */
export async function staleRelativeInput({ message }: NixError, { sources }: Trail): Promise<Explained | undefined> {
  const [, asArgument, asAttribute] =
    /without required argument '(.+?)'|^attribute '(.+?)' missing/.exec(message) ?? [];
  const missing = asArgument ?? asAttribute;
  const { nodes = {}, root = "root" } = missing === undefined ? {} : readLock(sources);
  for (const [name, key] of Object.entries(nodes[root]?.inputs ?? {})) {
    const { locked, inputs = {} } = nodes[String(key)] ?? {};
    if (locked?.type !== "path" || String(locked.path).startsWith("/") || String(missing) in inputs) continue;
    const file = join(dirname(sources.flakeFile), String(locked.path), "flake.nix");
    if (!inputBindings(file, sources).some(({ path }) => path[1] === missing)) continue;
    const fault = `${lockFileOf(sources)} is out of date for "${name}": ${file} has a new input, "${missing}".`;
    const remedy = `Run "nix flake update ${name}" in ${dirname(sources.flakeFile)} and commit the result.`;
    return { rule: "stale-lock", message: `${fault} ${remedy}`, ...placeOfInput([name], sources) };
  }
  return undefined;
}

/** An input that cannot be had lands on its declaration, and not on the first line that happens to use it. */
export async function failedFetch(error: NixError, { sources }: Trail): Promise<Explained | undefined> {
  const inFrames = (pattern: RegExp): string[] => error.trace.flatMap(({ text }) => pattern.exec(text)?.[1] ?? []);
  const [url] = inFrames(/^while fetching the input '(.+)'/);
  const updated = inFrames(/^while updating the flake input '([^'/]+)/).at(-1);
  const input = updated ?? (url === undefined ? undefined : lockedInput(url, sources));
  // The flake itself is an input to Nix.
  const isOwn = input === undefined && error.trace.every(({ position }) => !position);
  if (url === undefined || isOwn) return undefined;
  const said = [...new Set(error.prelude)].filter((line) => !/^(?:warning|hint):/i.test(line)).slice(0, mostSaid);
  // Git's settings may put a token in the address, and git quotes it when it asks for a password.
  const words = [error.message.replace(/\s*response body:.*$/s, ""), ...said]
    .join("\n")
    .replace(/(?<=https?:\/\/)[^\s/]*@/g, "");
  const subject = input === undefined ? url.replace(/\?.*/, "") : `the input "${input}"`;
  return {
    rule: "fetch-failed",
    message: [`Nix cannot fetch ${subject}: ${words}`, accessAdvice(url, words)].filter(Boolean).join("\n"),
    ...(input !== undefined && placeOfInput([input], sources)),
  };
}

/** Servers answer "not found" for what they will not show. */
function accessAdvice(url: string, words: string): string | undefined {
  const refused =
    /\b40[134]\b|Authentication|could not read (?:Username|Password)|Permission denied|Host key|repository .*not found/i;
  if (!refused.test(words) || /^(?:\w+\+)?(?:file|path):/.test(url)) return undefined;
  const opening = "If the address is right, the job needs access:";
  if (url.startsWith("github:")) return `${opening} set "github-token" to a token that can read that repository.`;
  if (/^(?:gitlab|sourcehut):/.test(url)) return `${opening} set "extra-access-tokens = HOST=TOKEN" in "nix-config".`;
  if (/^(?:git\+)?ssh:/.test(url)) {
    return `${opening} in an earlier step, add a deploy key to ssh-agent and the host's key to ~/.ssh/known_hosts.`;
  }
  return url.startsWith("git+")
    ? `${opening} in an earlier step, give git a token, in ~/.netrc or through a credential helper.`
    : `${opening} write a netrc file in an earlier step, and set "netrc-file" to its path in "nix-config".`;
}

interface LockNode {
  readonly inputs?: Readonly<Record<string, unknown>>;
  readonly locked?: Readonly<Record<string, unknown>>;
}

/** The input of flake.nix that has this locked URL, or that brings in the one that has. */
function lockedInput(printed: string, sources: FlakeSources): string | undefined {
  const { nodes = {}, root = "root" } = readLock(sources);
  const url = printed.replace(/%(?:2B|2F|3D)/gi, decodeURIComponent);
  const isIt = ({ rev, narHash, url: address }: LockNode["locked"] = {}): boolean => {
    const mark = rev ?? (url.includes("narHash=") ? narHash : address);
    return typeof mark === "string" && url.includes(mark);
  };
  // Breadth first, so that an input of the flake's own wins over another's copy of it.
  const reached = new Map<unknown, string>(Object.entries(nodes[root]?.inputs ?? {}).map(([name, key]) => [key, name]));
  for (const [key, name] of reached) {
    const node = typeof key === "string" ? nodes[key] : undefined;
    if (node && isIt(node.locked)) return name;
    for (const next of Object.values(node?.inputs ?? {})) if (!reached.has(next)) reached.set(next, name);
  }
  return undefined;
}

function readLock(sources: FlakeSources): { nodes?: Record<string, LockNode | undefined>; root?: string } {
  try {
    return JSON.parse(sources.read(lockFileOf(sources))?.text ?? "{}") ?? {};
  } catch {
    return {};
  }
}
