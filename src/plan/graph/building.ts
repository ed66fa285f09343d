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

interface Looks {
  /** The derivation's whole name has a version, or it is an output of the flake. */
  readonly isNamedAsPackage: boolean;
  readonly takesDownload: boolean;
}

export function buildOf(attributes: ReadonlyMap<string, string>, looks: Looks): Step["build"] {
  const hasSource = ["src", "srcs"].some((name) => (attributes.get(name) || "null") !== "null");
  // That is how nixpkgs marks wrappers, environments and generated files, and also some repackaged binaries.
  const isQuick = !isOff(attributes.get("preferLocalBuild") ?? "");
  // What has neither a source nor a version of its own only unpacks its download, as for a Rust crate.
  const isPackage = hasSource
    ? !isQuick || attributes.has("version")
    : !isQuick && looks.isNamedAsPackage && (attributes.has("version") || !looks.takesDownload);
  if (!isPackage) return undefined;
  return attributes.get("requiredSystemFeatures")?.split(/\s+/).includes("big-parallel") ? "large" : "package";
}
