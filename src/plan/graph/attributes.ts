import type { Derivation } from "../../nix/derivation.js";

/** A derivation's attributes as text, alike with and without `__structuredAttrs`. Its own paths are left out. */
export function attributesOf(derivation: Derivation): Map<string, string> {
  const { env, structuredAttrs, args, builder, system, outputs } = derivation;
  const { env: exported, ...others } = structuredAttrs ?? {};
  const structured = Object.entries({ ...others, ...Object(exported) }).map(
    ([name, value]) => [name, asText(value)] as const,
  );
  const own = [...env].filter(([name]) => name !== "__json" && !outputs.has(name));
  return new Map([...own, ...structured, ["args", args.join(" ")], ["builder", builder], ["system", system]]);
}

function asText(value: unknown): string {
  if (typeof value !== "object") return String(value);
  const isWords = Array.isArray(value) && value.every((entry) => typeof entry !== "object");
  return isWords ? value.join(" ") : JSON.stringify(value);
}

/** The name may not end in a dot or a dash, which would be the sentence's. */
function storePathPattern(store: string): RegExp {
  return new RegExp(`${store.replace(/\W/g, "\\$&")}/[0-9a-z]{32}-([\\w+.?=-]*[\\w+])`, "g");
}

export function storePathsIn(text: string, store: string): string[] {
  return text.includes(store) ? (text.match(storePathPattern(store)) ?? []) : [];
}

/** `/nix/store/HASH-nginx-1.18.0/bin/nginx` becomes `<nginx>/bin/nginx`, which a rebuild or an upgrade leaves alone. */
export function withoutHashes(
  text: string,
  store: string,
  ownOutputs: readonly string[],
  nameOf: (path: string) => string | undefined,
): string {
  if (!text.includes(store)) return text;
  return text.replace(storePathPattern(store), (path: string, name: string) =>
    // A copy of `./.` has the hash of the flake's tree in its name.
    ownOutputs.includes(path) ? "$out" : `<${withoutRelease(nameOf(path) ?? name.replace(/^[0-9a-z]{32}-/, ""))}>`,
  );
}

/** NixOS names some generated derivations after its release or the kernel's, as in `initrd-linux-5.4.61`. */
export function withoutRelease(name: string): string {
  return name.replace(/-\d+\.\d[^-]*/, "");
}
