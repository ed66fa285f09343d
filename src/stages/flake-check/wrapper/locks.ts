import { isDeepStrictEqual } from "node:util";

export type Attributes = Readonly<Record<string, string | number | boolean>>;

interface LockNode {
  /** Each is a node's key, or the path from the root of the input that it follows. */
  readonly inputs?: Readonly<Record<string, string | readonly string[]>>;
  readonly locked?: Attributes;
  readonly flake?: boolean;
}

interface Locks {
  readonly root: string;
  readonly nodes: Readonly<Record<string, LockNode | undefined>>;
}

/** What `nix flake metadata --json` gives, after every flag has had its say. */
export interface Metadata {
  readonly locked?: Attributes;
  readonly locks: Locks;
}

export interface Difference {
  /** Of the input, from the user's flake. Empty for that flake itself. */
  readonly path: readonly string[];
  /** What it is locked to without a wrapper. */
  readonly locked?: Attributes;
}

function keyAt(locks: Locks, path: readonly string[], from = locks.root): string | undefined {
  const [name, ...rest] = path;
  if (name === undefined) return from;
  const input = locks.nodes[from]?.inputs?.[name];
  const key = typeof input === "object" ? keyAt(locks, input) : input;
  return key === undefined ? undefined : keyAt(locks, rest, key);
}

/** A lock file leaves out or adds attributes that others imply, so only those that both have can differ. */
function isSameSource(direct: Attributes = {}, wrapped: Attributes = {}): boolean {
  return Object.entries(direct).every(([name, value]) => (wrapped[name] ?? value) === value);
}

/** The inputs that the user's flake would get wrong as the input `input` of a wrapper. None below another. */
export function compareLocks(direct: Metadata, wrapper: Metadata, input: string): Difference[] {
  const differences: Difference[] = [];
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
    if (isSame && isDeepStrictEqual(names, theirNames)) queue.push(...names.map((name) => [...path, name]));
    else differences.push({ path, locked });
  }
  return differences;
}
