/** An attribute of the flake, such as `["checks", "x86_64-linux", "unit"]`. */
export type OutputPath = readonly string[];

/** The part of an output that is built. */
export type BuildTarget = "itself" | "program" | "toplevel" | "activationPackage" | "machine";

/** The kinds of output that can be built. */
export const kinds = {
  checks: { perSystem: true, target: "itself" },
  packages: { perSystem: true, target: "itself" },
  devShells: { perSystem: true, target: "itself" },
  apps: { perSystem: true, target: "program" },
  nixosConfigurations: { perSystem: false, target: "toplevel" },
  homeConfigurations: { perSystem: false, target: "activationPackage" },
  darwinConfigurations: { perSystem: false, target: "toplevel" },
} as const satisfies Record<string, { perSystem: boolean; target: BuildTarget }>;

/** The kinds whose members Nix checks one by one. Each has a row, also where the log does not name it. */
export const listedKinds: readonly KindName[] = ["checks", "packages", "devShells", "apps", "nixosConfigurations"];

/** Colmena's hosts are two levels down in this output. */
export const hive = "colmenaHive";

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

/** Whether `nix flake check` looks at it on its own, and it may take long. */
export function isMember(path: OutputPath): boolean {
  const [kind] = path;
  return isKind(kind) && listedKinds.includes(kind) && path.length === (kinds[kind].perSystem ? 3 : 2);
}

/** The system of a check, package, dev shell or app, or of a set of them. */
export function systemOf([kind, system]: OutputPath): string | undefined {
  return isKind(kind) && kinds[kind].perSystem ? system : undefined;
}

/** Whether it is a machine's or a user's whole configuration. */
export function isHost(path: OutputPath): boolean {
  const [kind] = path;
  return kind === hive ? path.length === 3 : isKind(kind) && !kinds[kind].perSystem && path.length === 2;
}

/** The part of the output that has its derivation. */
export function targetOf(path: OutputPath): BuildTarget {
  const [kind, set] = path;
  if (kind === hive && set === "nodes" && path.length === 3) return "toplevel";
  return isKind(kind) && path.length === setOf(kind, "").length + 1 ? kinds[kind].target : "itself";
}
