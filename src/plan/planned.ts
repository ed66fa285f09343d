import type { Evaluator } from "../evaluator/evaluator.js";
import { isHost, type OutputPath } from "../evaluator/outputs.js";
import type { Pool } from "../evaluator/pool.js";
import type { Selection } from "../evaluator/selection/selection.js";
import type { Unit } from "../evaluator/units.js";
import type { Host } from "../host/host.js";
import { attributePath } from "../nix/flake.js";
import { nothingCompared, type OutputKind, type Plan, type RebuildCause } from "../report/plan.js";
import type { Settings } from "../settings/settings.js";
import type { Workspace } from "../workspace/workspace.js";

export interface PlanContext {
  readonly settings: Settings;
  readonly workspace: Workspace;
  readonly host: Host;
}

/** The change's evaluation, which has begun. */
export interface Evaluating {
  readonly evaluator: Evaluator;
  readonly selection: Selection;
  /** The outputs that are compared, and the questions about their facts. */
  readonly subjects: readonly Unit[];
  /** The base is evaluated on it too. */
  readonly pool: Pool;
  /** Resolves once the records are there. */
  readonly evaluated: Promise<void>;
  /** Puts what is waited for on the progress line. */
  showWait(text: string): void;
}

/** Tells a fault that the base has too from one that the change brings. */
export interface OnBase {
  /** Whether the base has this derivation, stamps aside. */
  has(derivation: string): boolean;
  /** Whether the base is known to have the output, and to evaluate it. */
  evaluates(output: OutputPath): boolean;
  /** Whether the output fails to evaluate on both sides, with the same error. */
  failsAlike(output: OutputPath): boolean;
}

/** A download with a hash that the base had too, and that may now fetch something else. */
export interface StaleDownload {
  readonly derivation: string;
  readonly name: string;
  /** The system that it is fetched on. */
  readonly system: string;
  /** The base is known to fetch it from elsewhere. */
  readonly isRepointed: boolean;
}

/** The plan, with what the flake check needs of the comparison. */
export interface Planned {
  readonly plan: Plan;
  /** Set if nothing could be compared. */
  readonly whyNoBase?: string;
  /** The outputs that are changed, added or unknown, sorted. */
  readonly changed: readonly string[];
  /** The outputs that are the same on the base. */
  readonly unchanged: readonly string[];
  /** Tells one of the change's derivations from every other, stamps aside. */
  readonly identityOf: (derivation: string) => string;
  readonly onBase?: OnBase;
  readonly staleDownloads: readonly StaleDownload[];
  readonly baseWarnings?: readonly string[];
  /** Where the change starts, among these derivations. */
  readonly causeAmong: (derivations: ReadonlySet<string>) => Promise<RebuildCause | undefined>;
}

/** The plan for outputs that cannot be compared. */
export function planWithoutBase(
  paths: readonly OutputPath[],
  reason: string,
  isFile: boolean,
  known?: Partial<Plan>,
): Planned {
  const outputs = paths.map((path) => ({
    name: attributePath(path),
    kind: kindOf(path, isFile),
    change: "unknown" as const,
  }));
  const message = `${nothingCompared.toLowerCase()}, as ${reason}`;
  const changed = outputs.map(({ name }) => name).sort();
  const risks = [{ kind: "unknown" as const, message, outputs: changed }];
  return {
    plan: {
      base: null,
      inputs: [],
      ...known,
      notes: [`${nothingCompared}, as ${reason}${reason.endsWith("?") ? "" : "."}`],
      risks,
      outputs,
    },
    changed,
    whyNoBase: reason,
    unchanged: [],
    identityOf: (path) => path,
    staleDownloads: [],
    causeAmong: causeWithoutBase,
  };
}

export async function causeWithoutBase(toBuild: ReadonlySet<string>): Promise<RebuildCause | undefined> {
  return (await import("./compare/cause.js")).findCauseInStore(toBuild);
}

export function wantsPlan({ plan, onlyChanged }: Settings): boolean {
  return plan !== "false" || onlyChanged;
}

const kindNames: Readonly<Record<string, OutputKind>> = {
  checks: "check",
  packages: "package",
  devShells: "dev shell",
};

export function kindOf(path: OutputPath, isFile: boolean): OutputKind {
  if (isFile) return "package";
  if (isHost(path)) return path[0] === "homeConfigurations" ? "home configuration" : "host";
  return (path.length === 3 && kindNames[path[0] ?? ""]) || "other output";
}
