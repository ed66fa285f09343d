import { attributeNames, attributePath } from "../../../nix/flake.js";
import { mayBeSecret } from "../secrets.js";
import type { Command } from "../steps/doings.js";

/** What the new workflow does on one system. */
export interface GateJob {
  readonly system: string;
  readonly runner: string;
  /** Patterns for `build`, without the hosts. */
  readonly builds: Set<string>;
  readonly hosts: Set<string>;
  readonly commands: Command[];
}

export type Target =
  | { readonly kind: "host" | "output"; readonly pattern: string }
  /** The flake check builds it unasked. */
  | { readonly kind: "check" }
  | { readonly kind: "refused"; readonly what: string };

const hostSet = /^(?:nixos|darwin|home)Configurations$/;
const wholeHost =
  /^(?:|config\.system\.build\.toplevel|system|activationPackage|activation-script|config\.home\.activationPackage)$/;

/** What `build` calls the attribute of a `nix build` on `system`. */
export function targetOf(attribute: string, system: string): Target {
  if (!/^[\w.@"+-]*$/.test(attribute) || mayBeSecret(attribute))
    return { kind: "refused", what: "builds an output with an unusual name" };
  const names = attributeNames(attribute);
  const foreign = names.find(
    (name) => /^(?:x86_64|aarch64|i686|riscv64|armv\dl)-(?:linux|darwin)$/.test(name) && name !== system,
  );
  const [kind = "default", ...below] = names.filter((name, at) => at !== 1 || name !== system);
  if (hostSet.test(kind) && below.length > 0) {
    const isWhole = wholeHost.test(below.slice(1).join("."));
    return { kind: "host", pattern: attributePath(isWhole ? names.slice(0, 2) : names) };
  }
  if (foreign && foreign === names[1]) return { kind: "refused", what: `builds for ${foreign} on another system` };
  if (kind === "checks") return { kind: "check" };
  if (kind === "default" || kind === "defaultPackage") return { kind: "output", pattern: "." };
  if (kind === "colmenaHive" || hostSet.test(kind)) return { kind: "host", pattern: attributePath(names) };
  const isSet = below.length === 0 && /^(?:packages|devShells)$/.test(kind);
  return { kind: "output", pattern: isSet ? `${kind}.*` : attributePath([kind, ...below]) };
}
