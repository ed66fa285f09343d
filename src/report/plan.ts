import { count, firstOf } from "../system/text/wording.js";

/** What a change does to the outputs. It is the report's field `plan`. */
export interface Plan {
  /** The commit that the change is compared with, or null if there is none. */
  readonly base: string | null;
  /** What a reader must know about the comparison itself, such as why there is no base. */
  readonly notes: readonly string[];
  /** The flake reads its commit's revision or date, and both sides were given the same. */
  readonly ignoresStamps?: true;
  readonly inputs: readonly InputChange[];
  readonly outputs: readonly OutputChange[];
  /** Where a large rebuild starts. */
  readonly cause?: RebuildCause;
}

export interface RebuildCause {
  /** The name of the changed derivation that most others wait for. */
  readonly name: string;
  /** How many of the others need it. */
  readonly dependents: number;
  /** The repository's files that changed it, as far as that is known. */
  readonly files: readonly string[];
}

export interface LockedInput {
  /** Where it comes from, such as `github:NixOS/nixpkgs`. */
  readonly source: string;
  /** The branch or tag that it follows. */
  readonly ref?: string;
  readonly rev?: string;
  readonly narHash?: string;
  readonly lastModified?: number;
}

export interface InputChange {
  /** Such as `nixpkgs`, or `home-manager/nixpkgs` for an input's input. */
  readonly name: string;
  /** Absent for a new input. */
  readonly from?: LockedInput;
  /** Absent for one that is gone. */
  readonly to?: LockedInput;
  /** It now comes from another owner or URL. */
  readonly isRepointed?: true;
  readonly compareUrl?: string;
}

export type OutputKind = "host" | "home configuration" | "check" | "package" | "dev shell" | "other output";

export interface OutputChange extends Partial<ChangeDetails> {
  readonly name: string;
  readonly kind: OutputKind;
  /** `unknown` when either side did not evaluate. */
  readonly change: "changed" | "unchanged" | "added" | "removed" | "unknown";
  readonly note?: string;
  readonly derivation?: string;
  readonly baseDerivation?: string;
}

export interface ChangeDetails {
  /** How many derivations it needs that the base did not. A binary cache may well have some. */
  readonly rebuilds: number;
  /** What an operator must know about a host, the riskiest first. */
  readonly effects: readonly HostEffect[];
  /** The packages that the output names itself. */
  readonly packages: readonly PackageChange[];
  /** The packages that only building those takes. */
  readonly dependencies: readonly PackageChange[];
  readonly texts: readonly TextChange[];
  /** The downloads that the change points elsewhere while it keeps their hash. */
  readonly downloads: readonly string[];
  /** The repository's changed files that are copied into it. */
  readonly files: readonly string[];
  /** It takes in the whole repository, as with `src = ./.`. */
  readonly readsWholeRepository: boolean;
}

/** In the order of their risk. */
export const effectTopics = ["network", "access", "boot", "storage", "units"] as const;

/** It reads as a sentence: "opens", "UDP 51820", "on wg0". */
export interface HostEffect {
  readonly topic: (typeof effectTopics)[number];
  readonly action: string;
  readonly subject: string;
  readonly detail?: string;
}

export interface PackageChange {
  readonly name: string;
  /** `altered` has the same version, and another source, patch or recipe. */
  readonly change: "added" | "removed" | "upgraded" | "downgraded" | "altered";
  /** Several versions at once are joined by commas. */
  readonly from?: string;
  readonly to?: string;
}

export interface TextChange {
  /** Such as `/etc/hosts`, `nginx.service` or `nginx.conf`. */
  readonly name: string;
  readonly change: "added" | "removed" | "changed";
  /** Each starts with `+`, `-`, or a space for the line that a block is in. Absent where the text is not quoted. */
  readonly lines?: readonly string[];
}

/** The outputs to build or deploy, sorted. */
export function changedOutputs({ outputs }: Plan): string[] {
  const names = outputs.flatMap(({ name, change }) => (change === "unchanged" || change === "removed" ? [] : name));
  return names.sort();
}

/** Starts the note of a plan that has no base, or whose change does not evaluate. */
export const nothingCompared = "Nothing could be compared";

/** From this many derivations on, a reader wants to know why. */
export const largeRebuild = 20;

export function describeCause({ name, dependents, files }: RebuildCause): string {
  const origin = files.length > 0 ? ` (changed by ${firstOf(files, 3)})` : "";
  const needs =
    dependents > 0 ? `, which ${count(dependents, "other derivation needs", "other derivations need")}` : "";
  return `The rebuild starts at ${name}${origin}${needs}.`;
}
