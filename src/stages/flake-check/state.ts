import type { Evaluations } from "../../evaluator/evaluation.js";
import { Pool, workersForMachine } from "../../evaluator/pool.js";
import type { Selection } from "../../evaluator/selection/selection.js";
import type { NixTree } from "../../evaluator/tree.js";
import type { Stamps } from "../../evaluator/wrapper/wrappers.js";
import type { Planned } from "../../plan/planned.js";
import type { StageFinding } from "../../report/report.js";
import type { Settings } from "../../settings/settings.js";
import { Builder } from "./build/builder.js";
import type { CheckLog } from "./log.js";

/** What the check knows so far. The verdict can be made from it at any time, as after a signal. */
export class Check {
  selection: Selection = { units: [], skipped: [], hosts: [] };
  /** The plan's questions are among them, and have no say in the verdict. */
  allRecords: Evaluations = new Map();
  /** What Nix said of the flake's lock outside of any check. */
  lockWarnings: readonly string[] = [];
  /** What the flake says of its commit, for evaluating an edited copy of it. */
  stamps: Stamps | undefined;
  planned: Planned | undefined;
  /** The outputs that `only-changed` leaves unbuilt. */
  unchanged: ReadonlySet<string> = new Set();
  /** Set if the builds were called off. */
  whyUnbuilt: string | undefined;
  /** Those that do not come from Nix's errors. */
  readonly findings: StageFinding[] = [];
  readonly unchecked: string[] = [];
  readonly builder: Builder;
  readonly pool: Pool;

  constructor(
    readonly tree: NixTree,
    readonly log: CheckLog,
    evalJobs: Settings["evalJobs"],
  ) {
    const isParallel = tree.flake.nix.flavor === "determinate";
    this.pool = new Pool(isParallel ? 1 : evalJobs === "auto" ? workersForMachine() : evalJobs);
    this.builder = new Builder(tree, log);
  }

  records(): Evaluations {
    return new Map([...this.allRecords].filter(([, { isQuestion }]) => !isQuestion));
  }

  /** The derivations of the outputs that are to be built. */
  wanted(): string[] {
    const units = this.selection.units.filter(({ key, wanted }) => wanted && !this.unchanged.has(key));
    const records = units.flatMap(({ key }) => this.allRecords.get(key) ?? []);
    return records.flatMap(({ status, derivations = [] }) => (status === "evaluated" ? derivations : []));
  }

  /** Imports from derivations fail as builds do, and are not tried again. */
  learnFailedImports(): void {
    for (const { problems } of this.records().values()) this.builder.learn(problems.filter(({ build }) => build));
  }
}
