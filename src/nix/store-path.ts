import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";

const nixAlphabet = "0123456789abcdfghijklmnpqrsvwxyz";
/** In bytes. */
const largestText = 200_000;

/** Nix's own base 32, which starts from the last byte. */
export function toNix32(bytes: Uint8Array): string {
  const digits = Array.from({ length: Math.ceil((bytes.length * 8) / 5) }, (_, at) => {
    const [byte, shift] = [(at * 5) >> 3, (at * 5) & 7];
    return nixAlphabet[(((bytes[byte] ?? 0) | ((bytes[byte + 1] ?? 0) << 8)) >> shift) & 31];
  });
  return digits.reverse().join("");
}

/**
 * The text of a store path that `builtins.toFile` made. Undefined for any other, such as the copy of a file.
 * Nix derives the two kinds of path in different ways, so deriving it again tells which it is.
 */
export function writtenText(path: string): string | undefined {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isFile() || status.size > largestText) return undefined;
  const [store, content] = [dirname(path), readFileSync(path)];
  const [, hash, name] = /^([0-9a-z]{32})-(.*)$/.exec(basename(path)) ?? [];
  const mentions = content.toString().match(/\/[0-9a-z]{32}-[\w+.?=-]*[\w+]/g) ?? [];
  const references = [...new Set(mentions)].sort().map((mention) => store + mention);
  const contentHash = createHash("sha256").update(content).digest("hex");
  return pathHash(["text", ...references], contentHash, store, name ?? "") === hash ? content.toString() : undefined;
}

/** The hash in the store path of a flake input, from the `narHash` that it is locked to. */
export function sourcePathHash(narHash: string): string {
  return pathHash(
    ["source"],
    Buffer.from(narHash.replace("sha256-", ""), "base64").toString("hex"),
    "/nix/store",
    "source",
  );
}

function pathHash(type: readonly string[], contentHash: string, store: string, name: string): string {
  const digest = createHash("sha256")
    .update([...type, "sha256", contentHash, store, name].join(":"))
    .digest();
  return toNix32(digest.subarray(0, 20).map((byte, at) => byte ^ (digest[at + 20] ?? 0)));
}
