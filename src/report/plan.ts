import { attributeNames } from "../nix/flake.js";
import type { RiskKind } from "../settings/kinds.js";
import { count, firstOf } from "../system/text/wording.js";

/** What a change does to the outputs. It is the report's field `plan`. */
export interface Plan {
  /** The commit that the change is compared with, or null if there is none. */
  readonly base: string | null;
  /** What a reader must know about the comparison itself, such as why there is no base. */
  readonly notes: readonly string[];
  /** The flake reads its commit's revision or date, and both sides were given the same. */
  readonly ignoresStamps?: true;
  /** Reasons for a person to look before the change merges. None means that it is routine. */
  readonly risks: readonly Risk[];
  /** The outputs that `skip` leaves out. */
  readonly skipped?: readonly string[];
  /** The outputs that may hold machines, in a form that is not known. */
  readonly uncompared?: readonly string[];
  readonly inputs: readonly InputChange[];
  readonly outputs: readonly OutputChange[];
  /** Where a large rebuild starts. */
  readonly cause?: RebuildCause;
}

export interface Risk {
  readonly kind: RiskKind;
  /** One sentence on the consequence. */
  readonly message: string;
  /** The full names of the outputs that have it. */
  readonly outputs: readonly string[];
  /** The line of the change that causes it, where that is known. */
  readonly file?: string;
  readonly line?: number;
  /** That line is only the likeliest. */
  readonly isPlaceUnsure?: true;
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
  /** The other outputs that are this same machine. They have no entries of their own. */
  readonly aliases?: readonly string[];
  /** For a host that is removed under one name and added under another. The added one has the differences. */
  readonly renamedFrom?: string;
  readonly renamedTo?: string;
  /** What a machine that has the base must build for the change, the heaviest first. Absent where that is unknown. */
  readonly compiles?: readonly CompiledPackage[];
  /** What such a machine must download. */
  readonly downloadBytes?: number;
}

/** A package that no binary cache has, with the line of the change that causes it. */
export interface CompiledPackage extends Pick<Risk, "file" | "line" | "isPlaceUnsure"> {
  readonly name: string;
  /** Empty if it has none. */
  readonly version: string;
  /** Set where the line is this input's in flake.lock. */
  readonly input?: string;
  /** It came from a cache on the base, and is not the repository's own. */
  readonly isRisk?: true;
}

/** A container, a home-manager user or a specialisation inside a host. */
export interface InnerChange extends Pick<ChangeDetails, "effects" | "packages" | "texts"> {
  readonly type: "container" | "home" | "specialisation";
  readonly name: string;
  readonly change: "changed" | "added" | "removed";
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
  readonly machines?: readonly InnerChange[];
  /** The changed hosts that it takes in whole, as a deploy's check does. Their changes are told only of them. */
  readonly takesIn?: readonly string[];
  /** What could not be read of a host, and why. */
  readonly unknownFacts?: readonly { readonly about: string; readonly reason: string }[];
  /** If nothing else tells why it differs: the names of the derivations at which that starts. */
  readonly startsAt?: readonly string[];
}

/** In the order of their risk. */
export const effectTopics = ["network", "access", "boot", "storage", "units", "packages"] as const;

/** It reads as a sentence: "opens", "UDP 51820", "on wg0". */
export interface HostEffect {
  /** Names the kind of effect. Unlike the words, it stays the same in every release. */
  readonly id: string;
  readonly topic: (typeof effectTopics)[number];
  readonly action: string;
  readonly subject: string;
  readonly detail?: string | undefined;
  readonly needsReboot?: true;
  /** It is about a unit that every such system has, and not one of a service that the configuration enables. */
  readonly isSystem?: true | undefined;
}

export interface PackageChange {
  readonly name: string;
  /** `altered` has the same version, and another source, patch or recipe. `changed` has versions with no order. */
  readonly change: "added" | "removed" | "upgraded" | "downgraded" | "changed" | "altered";
  /** It comes with the system, and the configuration does not name it. */
  readonly isSystem?: true;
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
  /** Those of the lines that most likely come from lines of the change itself. */
  readonly ownLines?: readonly string[];
  /** An effect says the same. */
  readonly isTold?: true;
}

/** The kinds of risk that were found, sorted. */
export function riskKindsOf({ risks }: Plan): RiskKind[] {
  return [...new Set(risks.map(({ kind }) => kind))].sort();
}

export function isMachine({ kind }: OutputChange): boolean {
  return kind === "host" || kind === "home configuration";
}

export function needsReboot({ effects = [] }: OutputChange): boolean {
  return effects.some((effect) => effect.needsReboot);
}

/** Such as `web1`, also for `deploy.nodes.web1.profiles.system.path`. */
export function machineName(output: string): string {
  const names = attributeNames(output);
  return (names[0] === "deploy" ? names[2] : names.at(-1)) ?? "";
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
