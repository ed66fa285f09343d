import type { Host } from "../host/host.js";
import type { StageLog } from "../host/log.js";
import type { Nix } from "../nix/nix.js";
import type { FileChange, Item, StageFinding } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import type { Workspace } from "../workspace/workspace.js";

export interface ShellCheck {
  readonly program: string;
  readonly version: string;
  /** For "Not checked", where the repository's workflow pins another version. */
  readonly difference?: string;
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

/** The stage fails when it has a finding that is not advisory, or an item that failed. */
export interface Checked {
  /** One line on what was checked, such as "12 checks, 3 cached". */
  readonly note: string;
  readonly items: readonly Item[];
  readonly findings: readonly StageFinding[];
  /** What was left unchecked, a sentence each. */
  readonly unchecked?: readonly string[];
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
  /** Advisory ones only, such as a hint at what the user may have meant to check. */
  readonly findings?: readonly StageFinding[];
}

export type StageResult = Checked | NotApplicable;

/** An error that a stage throws becomes its one finding. */
export type Stage = (context: StageContext) => Promise<StageResult>;
