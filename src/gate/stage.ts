import type { Nix } from "../nix/nix.js";
import type { Baseline } from "./baseline.js";
import type { GateCache } from "./cache.js";
import type { Display, StageLog } from "./log.js";
import type { FileChange, Finding, Item } from "./report.js";
import type { Settings } from "./settings.js";
import type { Workspace } from "./workspace.js";

/** What differs between the action and the command. */
export interface Host {
  readonly display: Display;
  /** Where scripts' standard output goes: `--json` keeps ours for the report. */
  readonly scriptOutput: "stdout" | "stderr";
  /** Present in a workflow, where what we set up is for later steps too. */
  readonly job?: Job;
  readonly cache?: GateCache;
  /** The tree before the change, for `only-new-findings`. Asked for once. */
  baseline(workspace: Workspace): Promise<Baseline>;
}

export interface Job {
  /** Private, and kept until the post step removes it. */
  readonly folder: string;
  /** A throwaway machine of GitHub's, whose system settings we may change. */
  readonly hosted: boolean;
  /** The GitHub server that the token belongs to. */
  readonly serverUrl: string;
  addPath(folder: string): void;
  setVariable(name: string, value: string): void;
}

export interface ShellCheck {
  readonly program: string;
  readonly version: string;
}

export interface Tools {
  /** Resolves once Nix is installed and configured, and its cache restored. */
  nix(): Promise<Nix>;
  /** Finds or installs ShellCheck on first use. */
  shellcheck(): Promise<ShellCheck>;
}

export interface StageContext {
  readonly settings: Settings;
  readonly workspace: Workspace;
  readonly tools: Tools;
  readonly host: Host;
  readonly log: StageLog;
}

/** The gate adds the stage's name. */
export type StageFinding = Omit<Finding, "stage">;

/** The stage fails when it has a finding that is not advisory, or an item that failed. */
export interface Checked {
  /** One line on what was checked, such as "12 checks, 3 cached". */
  readonly note: string;
  readonly items: readonly Item[];
  readonly findings: readonly StageFinding[];
  readonly changes?: readonly FileChange[];
  readonly hidden?: number;
  readonly fixed?: number;
  /** Sensitive findings that are left out of the report. Their lines must still not be quoted. */
  readonly hiddenSecrets?: readonly StageFinding[];
}

/** Skipped under `auto`, and a failure under `true`. */
export interface NotApplicable {
  /** Such as "there is no flake.nix". */
  readonly notApplicable: string;
}

export type StageResult = Checked | NotApplicable;

/** An error that a stage throws becomes its one finding. */
export type Stage = (context: StageContext) => Promise<StageResult>;
