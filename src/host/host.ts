import type { Baseline } from "../workspace/baseline.js";
import type { Workspace } from "../workspace/workspace.js";
import type { GateCache } from "./cache.js";
import type { Display } from "./log.js";

/** What differs between the action and the command. */
export interface Host {
  readonly display: Display;
  /** Where scripts' standard output goes: `--json` keeps ours for the report. */
  readonly scriptOutput: "stdout" | "stderr";
  /** Present in a workflow, where what we set up is for later steps too. */
  readonly job?: Job;
  readonly cache?: GateCache;
  /** Present in a workflow. */
  readonly repository?: Repository;
  /** What to check, where it is not the whole working directory as it stands. */
  readonly workspace?: Workspace;
  /** The tree before the change, or the one that `base` names. Asked for once. */
  baseline(workspace: Workspace): Promise<Baseline>;
}

export interface Repository {
  /** Also where the event does not say. */
  readonly isPublic: boolean;
  /** The run is for a branch's own commit, which later changes may build on, and not for a pull request. */
  readonly isBranch: boolean;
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
