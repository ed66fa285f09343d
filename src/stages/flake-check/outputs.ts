import { attributePath } from "../../nix/flake.js";
import type { NixPosition } from "../../nix/log/errors.js";

/** An attribute of the flake, such as `["checks", "x86_64-linux", "unit"]`. */
export type OutputPath = readonly string[];

/** One output that Nix looked at. */
export interface Output {
  readonly path: OutputPath;
  /** The attribute path as Nix prints it. */
  readonly name: string;
  /** What building it takes. Only an app can have none, or several. */
  derivations?: readonly string[];
  /** Whether this run is to build it, and not only to evaluate it. */
  wanted?: boolean;
  /** Where its attribute is defined, if Nix has told. */
  position?: NixPosition;
  /** Why it was left out. */
  skipped?: string;
  /** Nix gave up before it came to this one. */
  unreached?: boolean;
}

/** The part of an output that is built. */
export type Target = "itself" | "program" | "toplevel" | "activationPackage";

/** The kinds of output that can be built. */
export const kinds = {
  checks: { perSystem: true, target: "itself" },
  packages: { perSystem: true, target: "itself" },
  devShells: { perSystem: true, target: "itself" },
  apps: { perSystem: true, target: "program" },
  nixosConfigurations: { perSystem: false, target: "toplevel" },
  homeConfigurations: { perSystem: false, target: "activationPackage" },
  darwinConfigurations: { perSystem: false, target: "toplevel" },
} as const satisfies Record<string, { perSystem: boolean; target: Target }>;

/** The kinds whose members Nix checks one by one. Each has a row, also where the log does not name it. */
export const listedKinds: readonly KindName[] = ["checks", "packages", "devShells", "apps", "nixosConfigurations"];

export type KindName = keyof typeof kinds;

export function isKind(name: string | undefined): name is KindName {
  return name !== undefined && Object.hasOwn(kinds, name);
}

/** The set that holds the outputs of one kind. */
export function setOf(kind: KindName, system: string): OutputPath {
  return kinds[kind].perSystem ? [kind, system] : [kind];
}

/** The output that a step of Nix's log, or a frame of a trace, is about. */
export function outputNamedIn(text: string): OutputPath | undefined {
  const subject =
    /^(?:while )?checking (?:the )?(?:derivation|app(?: definition)?|overlay|NixOS \w+|Hydra job(?:set)?|template|bundler|flake output) (.+)$/s;
  const printed = subject.exec(text)?.[1]?.replace(/^'(.*)'$/s, "$1");
  if (printed === undefined) return undefined;
  // Some versions quote a name that holds a dot and some do not, so only the kind tells where the name starts.
  const [kind = "", ...rest] = printed.split(".");
  const system = isKind(kind) && kinds[kind].perSystem ? rest.splice(0, 1) : [];
  if (kind === "hydraJobs" || rest.length === 0) return [kind, ...system, ...rest];
  const name = rest.join(".");
  const quoted = /^"(.*)"$/s.exec(name)?.[1];
  return [kind, ...system, quoted?.replace(/\\(["\\$])/g, "$1") ?? name];
}

/** The outputs of one run, by name. */
export class Outputs {
  private readonly byName = new Map<string, Output>();
  private readonly expected = new Map<string, OutputPath>();

  /** Nix's log joins names with dots and no quotes, so only a path that is expected can be read back for sure. */
  expect(path: OutputPath): void {
    this.expected.set(path.join("."), path);
  }

  meantBy(path: OutputPath): OutputPath {
    return this.expected.get(path.join(".")) ?? path;
  }

  at(path: OutputPath): Output {
    const name = attributePath(path);
    const output = this.byName.get(name) ?? { path, name };
    this.byName.set(name, output);
    return output;
  }

  find(path: OutputPath): Output | undefined {
    return this.byName.get(attributePath(path));
  }

  all(): Output[] {
    return [...this.byName.values()];
  }
}
