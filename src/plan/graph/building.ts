// What a derivation says about how it is built.
import type { Derivation, DerivationReader } from "../../nix/derivation.js";
import type { Step } from "./graph.js";

/** Nix writes `false` as an empty variable, and as itself among structured attributes. */
export function isOff(value: string | undefined): boolean {
  return value === "" || value === "false";
}

export function takenOutputs({ inputDrvs }: Derivation, files: DerivationReader): Step["takes"] {
  const taken = [...inputDrvs].flatMap(([input, names]) => {
    const outputs = files.read(input)?.outputs;
    return outputs && outputs.size > 1 ? names.flatMap((name) => outputs.get(name)?.path || []) : [];
  });
  return taken.length > 0 ? taken : undefined;
}

/** `isKnownPackage` holds for what has a version, or is an output of the flake. */
export function buildOf(attributes: ReadonlyMap<string, string>, isKnownPackage: boolean): Step["build"] {
  const hasSource = ["src", "srcs"].some((name) => (attributes.get(name) || "null") !== "null");
  // That is how nixpkgs marks wrappers, environments and generated files, and also some repackaged binaries.
  const isQuick = !isOff(attributes.get("preferLocalBuild") ?? "");
  if (isQuick ? !(isKnownPackage && hasSource) : !(isKnownPackage || hasSource)) return undefined;
  return attributes.get("requiredSystemFeatures")?.split(/\s+/).includes("big-parallel") ? "large" : "package";
}
