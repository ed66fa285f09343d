import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isAtLeast, runNix } from "../../nix/nix.js";
import { sourcePathHash } from "../../nix/store-path.js";
import { forNixStore } from "../flags.js";
import type { NixTree } from "../tree.js";
import type { LockAttributes, Locks } from "./locks.js";

const asArchive = "«tarball+file://";

function storePathOf({ type, path, narHash }: LockAttributes = {}): string | undefined {
  const isAbsolute = type === "path" && String(path).startsWith("/") && String(narHash).startsWith("sha256-");
  return isAbsolute ? `/nix/store/${sourcePathHash(String(narHash))}-source` : undefined;
}

/**
 * Every Nix process copies and hashes a `path:` input again, which for nixpkgs takes as long as a host does. It trusts
 * the store for an archive with a locked hash, and that gives the flake the same source. So once such an input is in the
 * store, the wrappers' locks call it an archive.
 */
export class PathInputs {
  private readonly stored = new Set<string>();

  private constructor(
    private readonly tree: NixTree,
    private readonly locks: Locks,
    private readonly paths: readonly string[],
  ) {}

  /** Undefined if the flake has none, or this Nix has no such fault. */
  static of(tree: NixTree, locks: Locks): PathInputs | undefined {
    const { flavor, version } = tree.flake.nix;
    const paths = Object.values(locks.nodes).flatMap((node) => storePathOf(node?.locked) ?? []);
    return paths.length > 0 && flavor === "nix" && isAtLeast(version, "2.26")
      ? new PathInputs(tree, locks, paths)
      : undefined;
  }

  /** Learns which of them have come into the store. */
  async refresh(): Promise<void> {
    const { flake, flakeArgs } = this.tree;
    for (const path of this.paths.filter((each) => !this.stored.has(each) && existsSync(each))) {
      const args = ["path-info", path, ...forNixStore(flakeArgs), "--option", "substitute", "false"];
      if ((await runNix(flake.nix, args)).code === 0) this.stored.add(path);
    }
  }

  quickLocks(): Locks {
    const nodes = Object.entries(this.locks.nodes).map(([key, node]) => {
      if (!node?.locked || !this.stored.has(storePathOf(node.locked) ?? "")) return [key, node];
      const { path, ...rest } = node.locked;
      return [key, { ...node, locked: { ...rest, type: "tarball", url: pathToFileURL(String(path)).href } }];
    });
    return { ...this.locks, nodes: Object.fromEntries(nodes) };
  }
}

/** Gives such an input its own name back in a message. */
export function withPathInputsNamed(text: string): string {
  return text.replaceAll(asArchive, "«path:");
}
