import { workersForMachine } from "../../evaluator/capacity.js";
import type { Evaluations } from "../../evaluator/evaluation.js";
import { Pool } from "../../evaluator/pool.js";
import type { Selection } from "../../evaluator/selection/selection.js";
import type { NixTree } from "../../evaluator/tree.js";
import type { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import type { Planned } from "../../plan/planned.js";
import type { StageFinding } from "../../report/report.js";
import type { Settings } from "../../settings/settings.js";
import { Builder } from "./build/builder.js";
import type { EarlyBuilds } from "./build/early.js";
import type { CheckLog } from "./log.js";

/** What the check knows so far. The verdict can be made from it at any time, as after a signal. */
export class Check {
  selection: Selection = { units: [], skipped: [], hosts: [] };
  /** The plan's questions are among them, and have no say in the verdict. */
  allRecords: Evaluations = new Map();
  /** Absent under the bare command. */
  wrappers: Wrappers | undefined;
  early: EarlyBuilds | undefined;
  planned: Planned | undefined;
  /** The outputs that `only-changed` leaves unbuilt. */
  unchanged: ReadonlySet<string> = new Set();
  /** Those of them that no run is known to have seen pass. */
  unproven: ReadonlySet<string> = new Set();
  /** By an output's name: what stands for it in the record of what has passed, stamps aside. */
  identities: ReadonlyMap<string, string> = new Map();
  /** Why `only-changed` left nothing out. */
  whyAllBuilt: string | undefined;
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
    this.pool = new Pool(evalJobs === "auto" ? workersForMachine() : evalJobs);
    this.builder = new Builder(tree, log);
  }

  records(): Evaluations {
    return new Map([...this.allRecords].filter(([, { isQuestion }]) => !isQuestion));
  }

  /** By name: the outputs that are to be built, with their derivations. */
  wantedOutputs(): Map<string, readonly string[]> {
    const evaluated = this.selection.units.flatMap(({ key, wanted }) => {
      const { status, derivations = [] } = this.allRecords.get(key) ?? {};
      return wanted && status === "evaluated" ? [[key, derivations] as const] : [];
    });
    return new Map(evaluated);
  }

  /** The derivations of those that `only-changed` has not left out. */
  wanted(): string[] {
    return [...this.wantedOutputs()].flatMap(([name, derivations]) => (this.unchanged.has(name) ? [] : derivations));
  }

  /** Imports from derivations fail as builds do, and are not tried again. */
  learnFailedImports(): void {
    for (const { problems } of this.records().values()) this.builder.learn(problems.filter(({ build }) => build));
  }
}
