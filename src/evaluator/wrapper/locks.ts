import { isDeepStrictEqual } from "node:util";
import { readRegular } from "../../nix/log/sources.js";

export type LockAttributes = Readonly<Record<string, string | number | boolean>>;

interface LockNode {
  /** Each is a node's key, or the path from the root of the input that it follows. */
  readonly inputs?: Readonly<Record<string, string | readonly string[]>>;
  readonly locked?: LockAttributes;
  readonly original?: LockAttributes;
  readonly flake?: boolean;
  /** For a relative path: the input, from the root, that it is relative to. */
  readonly parent?: readonly string[];
}

export interface Locks {
  readonly root: string;
  readonly nodes: Readonly<Record<string, LockNode | undefined>>;
}

/** What `nix flake metadata --json` gives, after every flag has had its say. */
export interface Metadata {
  readonly original: LockAttributes;
  readonly locked?: LockAttributes;
  readonly locks: Locks;
}

function keyAt(locks: Locks, path: readonly string[], from = locks.root): string | undefined {
  const [name, ...rest] = path;
  if (name === undefined) return from;
  const input = locks.nodes[from]?.inputs?.[name];
  const key = typeof input === "object" ? keyAt(locks, input) : input;
  return key === undefined ? undefined : keyAt(locks, rest, key);
}

/** Undefined if the file is missing or is no lock file, which Nix reports in its own words. */
export function readLocks(file: string): Locks | undefined {
  try {
    const locks = JSON.parse(readRegular(file)?.replace(/^\uFEFF/, "") ?? "") as Locks;
    return locks.nodes[locks.root] && locks;
  } catch {
    return undefined;
  }
}

/** Each input once, by its shortest name, such as `nixpkgs` or `home-manager/utils`. */
export function lockedInputs(locks: Locks): [name: string, node: LockNode][] {
  const names = new Map([[locks.root, ""]]);
  for (const [key, parent] of names) {
    for (const [name, input] of Object.entries(locks.nodes[key]?.inputs ?? {})) {
      // One that follows another has no lock of its own.
      if (typeof input === "string" && !names.has(input)) names.set(input, parent ? `${parent}/${name}` : name);
    }
  }
  return [...names].slice(1).map(([key, name]) => [name, locks.nodes[key] ?? {}]);
}

/** A lock file leaves out or adds attributes that others imply, so only those that both have can differ. */
function isSameSource(direct: LockAttributes = {}, wrapped: LockAttributes = {}): boolean {
  return Object.entries(direct).every(([name, value]) => (wrapped[name] ?? value) === value);
}

/** The path of an input that the user's flake gets wrong as the input `input` of a wrapper. Empty for its own source. */
export function findDifference(direct: Metadata, wrapper: Metadata, input: string): string[] | undefined {
  const seen = new Set<string>();
  const queue: string[][] = [[]];
  for (const path of queue) {
    const keys = [keyAt(direct.locks, path), keyAt(wrapper.locks, [input, ...path])];
    if (seen.has(JSON.stringify(keys))) continue;
    seen.add(JSON.stringify(keys));
    const [own, theirs] = [direct.locks.nodes[keys[0] ?? ""], wrapper.locks.nodes[keys[1] ?? ""]];
    const locked = keys[0] === direct.locks.root ? direct.locked : own?.locked;
    const [names = [], theirNames] = [own, theirs].map((node) => Object.keys(node?.inputs ?? {}).sort());
    const isSame = theirs && own?.flake === theirs.flake && isSameSource(locked, theirs.locked);
    if (!isSame || !isDeepStrictEqual(names, theirNames)) return path;
    queue.push(...names.map((name) => [...path, name]));
  }
  return undefined;
}

/** Nix gives these another `outPath` and `sourceInfo` when it locks them anew, and no lock file shows that. */
export function hasRelativeInputs({ locks }: Metadata): boolean {
  return Object.values(locks.nodes).some((node) => node?.parent);
}

/** A lock file in which `input` is the user's flake, with all its inputs just as Nix has locked them. */
export function lockAround({ locks, original, locked }: Metadata, input: string): object {
  const moved = Object.entries(locks.nodes).map(([key, node]) => {
    const inputs = Object.entries(node?.inputs ?? {}).map(([name, to]) => [
      name,
      typeof to === "string" ? to : [input, ...to],
    ]);
    const own = key === locks.root && { original, locked: { ...locked, __final: undefined } };
    return [
      key,
      { ...node, ...own, inputs: Object.fromEntries(inputs), parent: node?.parent && [input, ...node.parent] },
    ];
  });
  return {
    ...locks,
    root: input,
    nodes: { ...Object.fromEntries(moved), [input]: { inputs: { [input]: locks.root } } },
  };
}
