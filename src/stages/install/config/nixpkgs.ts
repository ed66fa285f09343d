import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isAtLeast, type Nix, runNix } from "../../../nix/nix.js";

interface LockNode {
  /** A node's name, or the path of input names that it follows. */
  readonly inputs?: Readonly<Record<string, string | readonly string[]>>;
  readonly locked?: Locked;
  /** For a relative path: the input whose folder it is relative to. */
  readonly parent?: readonly string[];
}

type Locked = Readonly<Record<string, string | number | boolean>>;

interface LockFile {
  readonly root: string;
  readonly nodes: Readonly<Record<string, LockNode>>;
}

/** Where the flake's locked nixpkgs is, as an entry of Nix's search path. If it can be, it is fetched on first use. */
export async function lockedNixpkgs(nix: Nix, directory: string): Promise<string | undefined> {
  const node = lockedInput(directory, "nixpkgs");
  if (!node?.locked || node.parent?.length) return undefined;
  const { locked } = node;
  if (locked.type === "path") return resolve(directory, String(locked.path), String(locked.dir ?? ""));
  // Nix downloads the flake registry to look any reference up, which a source on this disk should not need.
  if (locked.dir || String(locked.url).startsWith("file:")) return fetchNow(nix, locked);
  return (isAtLeast(nix.version, "2.13") ? flakeReference(locked) : archiveUrl(locked)) ?? fetchNow(nix, locked);
}

function lockedInput(directory: string, name: string): LockNode | undefined {
  try {
    const { root, nodes }: LockFile = JSON.parse(readFileSync(join(directory, "flake.lock"), "utf8"));
    const follow = (path: readonly string[]): string =>
      path.reduce((node, input) => {
        const next = nodes[node]?.inputs?.[input] ?? "";
        return typeof next === "string" ? next : follow(next);
      }, root);
    return nodes[follow([name])];
  } catch {
    // A lock that is absent or broken is for the flake check to report.
    return undefined;
  }
}

function flakeReference(locked: Locked): string | undefined {
  const withQuery = (base: string, ...names: string[]): string => {
    const text = (value: Locked[string]): string => encodeURIComponent(value === true ? 1 : value);
    const query = names.flatMap((name) => (locked[name] ? [`${name}=${text(locked[name])}`] : [])).join("&");
    return `flake:${base}${query && (base.includes("?") ? "&" : "?")}${query}`;
  };
  const { type, owner, repo, rev, url } = locked;
  if (owner && repo && rev) return withQuery(`${type}:${owner}/${repo}/${rev}`, "host", "narHash");
  if (type === "git" && rev) return withQuery(`git+${url}`, "ref", "rev", "shallow", "submodules");
  return type === "tarball" ? withQuery(`tarball+${url}`, "narHash") : undefined;
}

function archiveUrl({ type, host, owner, repo, rev }: Locked): string | undefined {
  return type === "github" && !host ? `https://github.com/${owner}/${repo}/archive/${rev}.tar.gz` : undefined;
}

async function fetchNow(nix: Nix, { dir = "", ...source }: Locked): Promise<string | undefined> {
  const expression = '(builtins.fetchTree (builtins.fromJSON (builtins.getEnv "NIXGATE_SOURCE"))).outPath';
  const env = { NIXGATE_SOURCE: JSON.stringify(source) };
  const { code, stdout } = await runNix(nix, ["eval", "--raw", "--impure", "--expr", expression], { env });
  return code === 0 ? join(stdout, String(dir)) : undefined;
}
